import type { Advice } from "../../../src/capture/doubt.ts";

const PINS_FIELD = '"Channels with unusual names"';
const IF_FAST = " If it polls a chip that is faster than its sheet, try `lcd replay` with";

/** The controls of the Capture tab that settle each doubt, or the command where it has none. */
export const PANEL_ADVICE: Advice = {
  "missing-lines": (lines) =>
    `; add ${lines.map((line) => `${line}=NAME`).join(", ")} to ${PINS_FIELD}`,
  "ambiguous-line": ([line]) => `; choose with ${line}=NAME in ${PINS_FIELD}`,
  "no-sample-rate": () => "; give it to `lcd replay` with --sample-rate",
  "fast-oscillator": () => `${IF_FAST} a higher --oscillator.`,
  "short-busy-time": () => `${IF_FAST} a smaller --busy-us.`,
  "display-off": () => " If the capture began after the set-up, tick the box that says so.",
};
