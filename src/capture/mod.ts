/**
 * Logic analyser files: play a VCD or CSV into a simulated module, or record a simulator as VCD.
 *
 * @module
 */
export { CaptureError, type Doubt, type DoubtKind } from "./doubt.ts";
export { recordVcd } from "./record_vcd.ts";
export { type CaptureSummary, Replay, type ReplayOptions } from "./replay.ts";
