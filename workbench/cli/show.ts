// What every command that simulates has in common: showing the glass and the violations, and
// writing them to files.
import process from "node:process";
import { recordVcd } from "../../src/capture/record_vcd.ts";
import type { Frame } from "../../src/render/frame.ts";
import { renderPng } from "../../src/render/png.ts";
import { renderSvg } from "../../src/render/svg.ts";
import { renderTerminal, type TerminalOptions } from "../../src/render/terminal.ts";
import type { SimulatedModule } from "../../src/sim/simulated_module.ts";
import { formatNs, type Violation } from "../../src/sim/violations.ts";
import type { Command, Flags } from "./command.ts";
import { openOutput, writeOutput } from "./files.ts";
import { numberFlag, textFlag } from "./flags.ts";
import { say, sayJson } from "./output.ts";

/** The flags that {@linkcode savePictures} reads. */
export const PICTURE_FLAGS: Command["flags"] = {
  png: "string",
  svg: "string",
  scale: "string",
  mix: "boolean",
};

/** Help lines for {@linkcode PICTURE_FLAGS}. */
export const PICTURE_HELP = `  --png FILE          Save the glass as a PNG
  --svg FILE          Save the glass as a life-size SVG
  --scale N           Pixels from one dot to the next in the PNG
  --mix               Mix the TFT's red, green and blue dots as the eye does`;

/** The flags that {@linkcode startVcd} and {@linkcode show} read. */
export const SHOW_FLAGS: Command["flags"] = { ...PICTURE_FLAGS, vcd: "string", json: "boolean" };

/** Help lines for {@linkcode SHOW_FLAGS}. */
export const SHOW_HELP = `${PICTURE_HELP}
  --vcd FILE          Save every pin change as a VCD
  --json              Print the dots, text and violations as one JSON object`;

function terminalColour(): TerminalOptions["colour"] {
  const { NO_COLOR, FORCE_COLOR, COLORTERM = "", TERM } = process.env;
  if (NO_COLOR || FORCE_COLOR === "0") return "none";
  if (!FORCE_COLOR && (!process.stdout.isTTY || TERM === "dumb")) return "none";
  return /truecolor|24bit/i.test(COLORTERM) || FORCE_COLOR === "3" ? "rgb" : "256";
}

/** A frame as text that suits standard output, leaving `spareRows` of a terminal for other lines. */
export function glassText(frame: Frame, spareRows = 2): string {
  const { isTTY, columns, rows } = process.stdout;
  return renderTerminal(frame, {
    colour: terminalColour(),
    columns: isTTY && columns ? Math.max(8, columns) : undefined,
    rows: isTTY && rows ? Math.max(3, rows - spareRows) : undefined,
  });
}

/** Prints a frame. */
export function showGlass(frame: Frame): void {
  process.stdout.write(glassText(frame) + "\n");
}

/** Writes the files that `--png` and `--svg` name. */
export function savePictures(frame: Frame, flags: Flags): void {
  const options = { scale: numberFlag(flags, "scale", 1, 1000), mix: flags.mix === true };
  for (const [flag, render] of [["png", renderPng], ["svg", renderSvg]] as const) {
    const path = textFlag(flags, flag);
    if (path === undefined) continue;
    writeOutput(path, render(frame, options));
  }
}

/** Starts the recording that `--vcd` asks for, if any. Returns the call that ends it. */
export function startVcd(sim: SimulatedModule, flags: Flags): () => void {
  const path = textFlag(flags, "vcd");
  if (path === undefined) return () => {};
  const output = openOutput(path);
  const stop = recordVcd(sim, output.write);
  return () => {
    stop();
    output.close();
  };
}

const LISTED = 10;

/** Prints the first few violations of `count`, or that there are none. */
export function showViolations(violations: readonly Violation[], count: number): void {
  say(count ? `${count} violation${count > 1 ? "s" : ""}:` : "No violations.");
  for (const { timeNs, rule, message } of violations.slice(0, LISTED)) {
    say(`  ${formatNs(timeNs)}  ${rule}: ${message}`);
  }
  if (count > LISTED) {
    say(`  ... and ${count - LISTED} more. Mend the first; others may follow from it.`);
  }
}

/** What `--json` prints of a simulator. */
export function summary(sim: SimulatedModule): Record<string, unknown> {
  const text = (sim as { text?(): string[] }).text?.();
  const { module, violations, log } = sim;
  return { module: module.id, dots: sim.dots(), text, violations, violationCount: log.count };
}

/**
 * Saves the pictures, then prints the glass and the violations, or with `--json` the summary and
 * anything in `extra`. Returns the exit code: 1 if there is a violation.
 */
export function show(sim: SimulatedModule, flags: Flags, extra: object = {}): number {
  savePictures(sim.frame(), flags);
  if (flags.json) sayJson({ ...summary(sim), ...extra });
  else {
    showGlass(sim.frame());
    showViolations(sim.violations, sim.log.count);
  }
  return sim.log.count ? 1 : 0;
}
