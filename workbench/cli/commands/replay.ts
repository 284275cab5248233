import process from "node:process";
import { advise } from "../../../src/capture/doubt.ts";
import { type CaptureSummary, Replay, type ReplayOptions } from "../../../src/capture/replay.ts";
import { parseRateHz } from "../../../src/capture/units.ts";
import { quote, refuse } from "../../../src/check.ts";
import { printable } from "../../../src/render/printable.ts";
import type { BusEvent } from "../../../src/sim/simulated_module.ts";
import { formatNs } from "../../../src/sim/violations.ts";
import { FLAG_ADVICE } from "../capture_advice.ts";
import type { Command, Flags } from "../command.ts";
import { checkOutputs } from "../files.ts";
import { moduleFlag, pairsFlag, textFlag } from "../flags.ts";
import { say } from "../output.ts";
import { readChunks } from "../read_chunks.ts";
import { PICTURE_FLAGS, PICTURE_HELP, savePictures, show, summary } from "../show.ts";
import { VARIANT_FLAGS, VARIANT_HELP, variantOptions } from "../variant_flags.ts";

const help = `Usage: lcd replay FILE --module ID [flags]

Plays a logic analyser's VCD or CSV file (sigrok, PulseView, Saleae) into a simulated
module, then shows the glass and every departure from the datasheet. FILE may be - for
standard input. Exits 0 with no violation, 1 with any, 2 on bad input.

  --module ID         The module that was on the wires
  --pins LIST         LINE=CHANNEL pairs for unusual names; LINE=low or high ties a line
  --sample-rate RATE  Such as 24MHz, or "exact". Default: what the file shows
  --running           The capture began after the module was set up
  --decode            List every transfer
  --json              Print the dots, text and violations as one JSON object
${PICTURE_HELP}
${VARIANT_HELP}

Examples:
  lcd replay hello.vcd --module BC-1602B --decode
  lcd replay digital.csv --module HY-1602F --pins RS=D0,E=D1,DB4=D2,DB5=D3,DB6=D4,DB7=D5`;

function pinsFlag(flags: Flags): ReplayOptions["pins"] {
  const pins = new Map<string, string>();
  for (const [line, channel] of pairsFlag(flags, "pins", "E=D1")) {
    if (pins.has(line)) refuse("use --pins", `${line} is named twice`);
    pins.set(line, channel);
  }
  return Object.fromEntries(pins);
}

function rateFlag(flags: Flags): number | undefined {
  const text = textFlag(flags, "sample-rate");
  if (text === undefined) return undefined;
  const hz = text.toLowerCase() === "exact" ? Infinity : parseRateHz(text);
  return hz >= 1 ? hz : refuse("run", `--sample-rate ${quote(text)} is not a rate such as 24MHz`);
}

/** Prints decoded transfers as they come: as lines, or as the first member of the JSON object. */
class EventList {
  readonly #json: boolean;
  #pending = "";
  #count = 0;

  constructor(json: boolean) {
    this.#json = json;
  }

  get isEmpty(): boolean {
    return !this.#pending;
  }

  add(event: BusEvent): void {
    this.#pending += this.#json
      ? `${this.#count++ ? "," : '{\n  "events": ['}\n    ${JSON.stringify(event)}`
      : `${(event.timeNs / 1e6).toFixed(6).padStart(14)} ms  ${event.text}\n`;
  }

  /** Waits until the text is taken, so that a slow reader cannot make it pile up. */
  async flush(): Promise<void> {
    const text = printable(this.#pending);
    this.#pending = "";
    if (text) await new Promise((done) => process.stdout.write(text, done));
  }

  /** Ends the JSON object with the members of `rest`. */
  close(rest: object): void {
    say(`${this.#count ? "\n  " : '{\n  "events": ['}],${JSON.stringify(rest, null, 2).slice(1)}`);
  }
}

/** A summary as the command prints it: its notes advise on flags. */
type Printed = Omit<CaptureSummary, "doubts">;

function withFlagAdvice({ doubts, ...capture }: CaptureSummary): Printed {
  return { ...capture, notes: doubts.map((doubt) => advise(doubt, FLAG_ADVICE)) };
}

function describe(capture: Printed, hasViolations: boolean): string[] {
  const { format, changes, durationNs, toleranceNs, toleranceFrom, pins, notes } = capture;
  const source = {
    stated: toleranceNs ? "the sample period" : "times are exact",
    inferred: "the sample period, inferred from the times",
    resolution: hasViolations
      ? "if an analyser sampled this, give --sample-rate"
      : "no sample rate",
  }[toleranceFrom];
  const names = Object.entries(pins).map(([line, name]) =>
    line === name ? line : `${line}=${name}`
  );
  return [
    `${format.toUpperCase()}: ${changes} changes in ${formatNs(durationNs)} on ${names.join(" ")}`,
    `Tolerance: ${formatNs(toleranceNs)} (${source})`,
    ...notes.map((note) => `Note: ${note}`),
  ];
}

export const command: Command = {
  help,
  flags: {
    module: "string",
    pins: "string",
    "sample-rate": "string",
    running: "boolean",
    decode: "boolean",
    json: "boolean",
    ...PICTURE_FLAGS,
    ...VARIANT_FLAGS,
  },
  maxArguments: 1,
  async run([path], flags) {
    if (path === undefined) refuse("replay", "no capture file is named; try --help");
    const module = moduleFlag(flags);
    checkOutputs(flags, [path]);
    const events = new EventList(flags.json === true);
    const replay = new Replay(module, {
      ...variantOptions(module, flags),
      pins: pinsFlag(flags),
      sampleRateHz: rateFlag(flags),
      running: flags.running === true,
      onEvent: flags.decode ? (event) => events.add(event) : undefined,
    });
    await readChunks(path, (chunk, progress) => {
      replay.push(chunk);
      if (!events.isEmpty && process.stdout.isTTY) progress.clear();
      return events.flush();
    });
    const capture = withFlagAdvice(replay.end());
    const { sim } = replay;
    await events.flush();
    savePictures(sim.frame(), flags);
    if (!flags.json) say(describe(capture, sim.log.count > 0).join("\n"));
    if (!flags.json || !flags.decode) return show(sim, { json: flags.json }, { capture });
    events.close({ ...summary(sim), capture });
    return sim.log.count ? 1 : 0;
  },
};
