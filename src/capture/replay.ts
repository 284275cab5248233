import { Line } from "../bus/port.ts";
import { checkNumber, checkObject, checkType, quote, refuseType } from "../check.ts";
import { fail } from "../errors.ts";
import type { LcdModule } from "../modules/find.ts";
import { simulate, type SimulateOptions, type SimulatorFor } from "../sim/simulate.ts";
import type { BusEvent } from "../sim/simulated_module.ts";
import { advise, type Doubt, OPTION_ADVICE } from "./doubt.ts";
import { CaptureFileReader } from "./file_reader.ts";
import { lesserDoubts } from "./lesser_doubts.ts";
import { CaptureClock, Player } from "./player.ts";
import type { Channel, Timebase } from "./sink.ts";
import { ToleranceGate } from "./tolerance.ts";
import { wire, type Wiring } from "./wiring.ts";

/** Options of a {@linkcode Replay}, with those of the module's simulator. */
export interface ReplayOptions
  extends Omit<SimulateOptions, "clock" | "powered" | "toleranceNs" | "straps"> {
  /** The channel for each line whose name is not a usual one, or `"low"` or `"high"` to tie it. */
  readonly pins?: Readonly<Record<string, string>>;
  /** The analyser's sample rate, or `Infinity` for exact times. Default: what the file shows. */
  readonly sampleRateHz?: number;
  /** The capture began after the module was set up and switched on. Default: it was just reset. */
  readonly running?: boolean;
  /** Told of each decoded transfer. */
  readonly onEvent?: (event: BusEvent) => void;
}

/** How a capture was read. */
export interface CaptureSummary {
  /** The kind of file. */
  readonly format: "vcd" | "csv";
  /** The channel that fed each line. */
  readonly pins: Readonly<Record<string, string>>;
  /** From its first time to its last. */
  readonly durationNs: number;
  /** How many times the lines changed. */
  readonly changes: number;
  /** A time that fell short by less than this passed. */
  readonly toleranceNs: number;
  /** Whether that is a stated sample period, one inferred from the times, or their resolution. */
  readonly toleranceFrom: "stated" | "inferred" | "resolution";
  /** Reasons to doubt the result, as sentences. */
  readonly notes: readonly string[];
  /** The same reasons, as data. */
  readonly doubts: readonly Doubt[];
}

/** Chunks are decoded in steps this small so that little text outlives a garbage collection. */
const STEP = 1 << 10;

/**
 * Plays a logic analyser's VCD or CSV file into a simulated module, in constant memory. Push the
 * file in chunks of any size, then call `end`. A bad file throws an error with its line number.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Replay } from "@dotglass/lcd/capture";
 *
 * const replay = new Replay("BC-1602B", { pins: { E: "strobe line" } });
 * replay.push("Time [ns],RS,strobe line,D4,D5,D6,D7\n0,0,0,1,1,0,0\n");
 * replay.push("1000,0,1,1,1,0,0\n1100,0,0,1,1,0,0\n");
 * assertEquals(replay.end().format, "csv");
 * assertEquals(replay.sim.violations.map((v) => [v.rule, v.timeNs]), [["e-high", 1100]]);
 * ```
 */
export class Replay<Module extends string | LcdModule = string | LcdModule> {
  readonly #options: ReplayOptions;
  readonly #clock = new CaptureClock();
  readonly #reader: CaptureFileReader;
  readonly #gate: ToleranceGate;
  #sim: SimulatorFor<string>;
  #wiring: Wiring | undefined;
  #player: Player | undefined;
  #open = true;

  /** Takes a module's id or its data. */
  constructor(module: Module, options: ReplayOptions = {}) {
    this.#options = checkObject("replay", "options", options);
    const { sampleRateHz: rateHz, pins = {}, onEvent } = options;
    if (rateHz !== undefined) checkNumber("replay", "sampleRateHz", rateHz, 1, Infinity);
    if (onEvent !== undefined) checkType("replay", "onEvent", onEvent, "function");
    checkObject("replay", "pins", pins);
    this.#sim = this.#simulate(module);
    const timebase: Timebase = { rateHz, resolutionNs: 0, sampled: false };
    this.#gate = new ToleranceGate(timebase, (timeNs, levels, floating, toleranceNs) => {
      const { log } = this.#sim;
      if (log.toleranceNs !== toleranceNs) log.toleranceNs = toleranceNs;
      this.#player!.play(timeNs, levels, floating);
    });
    this.#reader = new CaptureFileReader({
      timebase,
      connect: (channels) => this.#connect(channels),
      sample: (timeNs, levels, floating) => this.#gate.sample(timeNs, levels, floating),
    });
  }

  /**
   * The module, with its glass and violations, on the capture's own times. Ask for it afresh after
   * a push: the file's header can call for another simulator.
   */
  get sim(): SimulatorFor<Module> {
    return this.#sim as SimulatorFor<Module>;
  }

  /** Takes the next part of the file, as bytes in any usual encoding or as text. */
  push(chunk: Uint8Array | string): void {
    if (typeof chunk !== "string" && !(chunk instanceof Uint8Array)) {
      refuseType("replay", `chunk ${quote(chunk)} is neither text nor a Uint8Array`);
    }
    this.#close();
    for (let at = 0; at < chunk.length; at += STEP) {
      this.#reader.push(
        typeof chunk === "string" ? chunk.slice(at, at + STEP) : chunk.subarray(at, at + STEP),
      );
    }
    this.#open = true;
  }

  /** Plays the rest, and says how the file was read. */
  end(): CaptureSummary {
    this.#close();
    this.#reader.end();
    this.#gate.release();
    const player = this.#player!;
    const pins = Array.from(this.#wiring!.pins, ([line, source]) => {
      return [line, typeof source === "string" ? source : source.name];
    });
    const doubts = lesserDoubts(this.#sim, player, this.#wiring!);
    return {
      format: this.#reader.format,
      pins: Object.fromEntries(pins),
      durationNs: this.#clock.nowNs() - player.startNs,
      changes: player.changes,
      toleranceNs: this.#gate.toleranceNs,
      toleranceFrom: this.#gate.source,
      notes: doubts.map((doubt) => advise(doubt, OPTION_ADVICE)),
      doubts,
    };
  }

  /** It stays closed if what follows throws, since a reader cannot go on from half a line. */
  #close(): void {
    if (!this.#open) {
      fail("bad-state", "replay", "this capture has ended or failed; start a new Replay");
    }
    this.#open = false;
  }

  #simulate(module: string | LcdModule, extra: SimulateOptions = {}): SimulatorFor<string> {
    const bench = { clock: this.#clock, powered: true, straps: {} };
    const sim = simulate(module, { ...extra, ...this.#options, ...bench });
    sim.onEvent = this.#options.onEvent;
    return sim;
  }

  #connect(channels: readonly Channel[]): number[] {
    const { pins = {}, running } = this.#options;
    const { module, port } = this.#sim;
    const wiring = this.#wiring = wire(module, port.lines, channels, pins);
    // Without the register writes, the TFT's input format can only be told from the video itself.
    if (module.kind === "tft" && (running || !(wiring.captured & Line.SCL))) {
      this.#sim = this.#simulate(module, { detectMode: true });
    }
    if (running) assumeRunning(this.#sim, (wiring.captured & 0x0f) === 0x0f);
    this.#player = new Player(this.#sim, this.#clock, wiring);
    const lines = new Map<unknown, number>();
    for (const [line, source] of wiring.pins) lines.set(source, Line[line]);
    return channels.map((channel) => lines.get(channel) ?? 0);
  }
}

/** Puts the controllers in the state that a driver's set-up leaves. */
function assumeRunning(sim: SimulatorFor<string>, eightBit: boolean): void {
  if (!("controllers" in sim)) return;
  for (const chip of sim.controllers) chip.display = true;
  if (!("text" in sim)) return;
  for (const chip of sim.controllers) {
    chip.eightBit = eightBit;
    chip.twoLine = sim.module.geometry.twoLine;
  }
}
