import { Line, type LineName } from "../../../src/bus/port.ts";
import { advise } from "../../../src/capture/doubt.ts";
import { Replay } from "../../../src/capture/replay.ts";
import { quote, refuse } from "../../../src/check.ts";
import { formatNs } from "../../../src/sim/violations.ts";
import type { Job, Report } from "../messages.ts";
import { PANEL_ADVICE } from "./capture_advice.ts";
import { Recorder } from "./recorder.ts";

const READ_BYTES = 1 << 18;
/** The header may change the simulator, whose first edges a larger step would hide. */
const STEP_BYTES = 64;

function parsePins(list: string): Record<string, string> {
  const pins = new Map<string, string>();
  for (const item of list.split(/[,;]/).filter((item) => item.trim())) {
    const [, line, channel] = /^\s*([^=:]+?)\s*[=:]\s*(.+?)\s*$/.exec(item) ??
      refuse("replay", `${quote(item)} is not LINE=CHANNEL, such as E=D1`);
    if (pins.has(line)) refuse("replay", `${quote(line)} is given twice`);
    pins.set(line, channel);
  }
  return Object.fromEntries(pins);
}

/** Plays a capture into a module, and reports as it goes. */
export async function replay(
  { moduleId, file, pins, running }: Job & { type: "replay" },
  report: (news: Report) => void,
): Promise<void> {
  const player = new Replay(moduleId, { pins: parsePins(pins), running });
  let recorder = new Recorder(player.sim, player.sim.port.lines);
  for (let at = 0; at < file.size; at += READ_BYTES) {
    if (at) report({ snapshot: recorder.snapshot() });
    const bytes = new Uint8Array(await file.slice(at, at + READ_BYTES).arrayBuffer());
    for (let i = 0, step = at ? READ_BYTES : STEP_BYTES; i < bytes.length; i += step) {
      player.push(bytes.subarray(i, i + step));
      if (player.sim !== recorder.sim) recorder = new Recorder(player.sim, recorder.lines);
    }
  }
  const summary = player.end();
  const fed = Object.entries(summary.pins).filter(([, source]) => !/^(low|high)$/.test(source));
  recorder.lines = fed.reduce((sum, [line]) => sum | Line[line as LineName], 0);
  const output = [
    `${summary.format.toUpperCase()}: ${summary.changes} changes in ${
      formatNs(summary.durationNs)
    }`,
    `Channels: ${Object.entries(summary.pins).map((pair) => pair.join("=")).join(", ")}`,
    `Tolerance: ${formatNs(summary.toleranceNs)}`,
    ...summary.doubts.map((doubt) => `Note: ${advise(doubt, PANEL_ADVICE)}`),
  ].join("\n");
  report({ snapshot: recorder.snapshot(), output: `${output}\n`, ended: true });
}
