import type { PinState } from "../board.ts";
import type { Header } from "../header.ts";
import { PIN_NAMES } from "./pin_names.ts";
import type { Timeline } from "./timeline.ts";

/** What a pin does in each mode while its output latch is 0 and 1. */
const MODES: Readonly<Record<string, readonly [PinState, PinState]>> = {
  analog: ["floating", "floating"],
  input: ["floating", "floating"],
  input_pullup: ["pull-up", "pull-up"],
  input_pulldown: ["pull-down", "pull-down"],
  output: [0, 1],
  opendrain: [0, "floating"],
  opendrain_pullup: [0, "pull-up"],
  af_output: [0, 1],
  af_opendrain: [0, "floating"],
};

/** On the Pico a pin of `digitalWrite`, whose mode is set too, takes 14 times one of `shiftOut`. */
const MODE_WRITES = 13;

/** The stand-in's pins from the inside: a mode and an output latch for each. */
export class Pads {
  /** Told after a pin has changed. */
  onChange: () => void = () => {};
  readonly #pads = PIN_NAMES.map(() => ({ mode: "input", latch: 0, manual: false }));

  constructor(readonly header: Header, readonly time: Timeline, readonly pinNs: number) {}

  /** The number of a pin given as a `Pin`, a number or a name, if it is one. */
  find(pin: unknown): number | undefined {
    const index = typeof pin === "number" ? pin : PIN_NAMES.indexOf(`${pin}`);
    return this.#pads[index] && index;
  }

  /** The same, for a pin that has to be there. */
  need(pin: unknown): number {
    const index = this.find(pin);
    if (index === undefined) throw new Error("Invalid pin");
    return index;
  }

  mode(pin: number): string {
    return this.#pads[pin].mode;
  }

  /** `pinMode`: fixes the mode unless it is `automatic`. */
  fixMode(pin: number, mode: unknown, automatic: unknown): void {
    const known = typeof mode === "string" && Object.hasOwn(MODES, mode);
    this.#pads[pin].manual = known && !automatic;
    if (known) this.setMode(pin, mode);
    else if (mode !== undefined && mode !== "auto") throw new Error("Unknown pin mode");
  }

  setMode(pin: number, mode: string): void {
    this.#pads[pin].mode = mode;
    this.setNow(pin, this.#pads[pin].latch);
    this.time.spend(this.pinNs * MODE_WRITES);
  }

  /** Sets the mode that a call needs, unless `pinMode` has fixed it. */
  autoMode(pin: number, mode: string): void {
    if (this.#pads[pin].manual) this.time.spend(this.pinNs);
    else this.setMode(pin, mode);
  }

  /** Sets the latch in no time, as a peripheral does. */
  setNow(pin: number, bit: number): void {
    const pad = this.#pads[pin];
    pad.latch = bit;
    this.header.set(pin, MODES[pad.mode][bit]);
    this.time.busy();
    this.onChange();
  }

  /** Sets the latch, if there is a pin. */
  set(pin: number | undefined, bit: number): void {
    if (pin === undefined) return;
    this.time.spend(this.pinNs);
    this.setNow(pin, bit);
  }

  write(pin: number, bit: number): void {
    this.set(pin, bit);
    this.autoMode(pin, "output");
  }

  read(pin: number): number {
    this.autoMode(pin, "input");
    return this.header.sample(pin);
  }
}
