/**
 * The AFS480234TG TFT: its registers, its video timing, and encoders for every mode.
 *
 * @module
 */
export type { TftBuses } from "./connect.ts";
export type { TftController } from "./controller.ts";
export { type EncoderOptions, VideoEncoder } from "./encoder.ts";
export type { TftField } from "./fields.ts";
export { drawTestCard } from "./test_card.ts";
export { TftLcd, type TftLcdOptions } from "./tft_lcd.ts";
export { type TimingOptions, videoTiming } from "./timing.ts";
