import type { Advice } from "../../src/capture/doubt.ts";

const IF_FAST = " If it polls a chip that is faster than its sheet, try";

/** The flags of `lcd replay` that settle each doubt about a capture. */
export const FLAG_ADVICE: Advice = {
  "missing-lines": (lines) => `; add --pins ${lines.map((line) => `${line}=NAME`).join(",")}`,
  "ambiguous-line": ([line]) => `; choose with --pins ${line}=NAME`,
  "no-sample-rate": () => "; give it with --sample-rate",
  "fast-oscillator": () => `${IF_FAST} a higher --oscillator.`,
  "short-busy-time": () => `${IF_FAST} a smaller --busy-us.`,
  "display-off": () => " If the capture began after the set-up, add --running.",
};
