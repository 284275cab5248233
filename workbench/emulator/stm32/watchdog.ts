import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";

const KR = 0x00;
const PR = 0x04;
const RLR = 0x08;
const KEY_RELOAD = 0xaaaa;
const KEY_START = 0xcccc;
/** A cycle of the 32 kHz internal oscillator. */
const CYCLE_NS = 31_250;

/** The independent watchdog (21.4), which `E.enableWatchdog` starts. */
export class Watchdog extends Peripheral {
  readonly #machine: Machine;
  readonly #timer: Timer;
  #started = false;

  constructor(machine: Machine) {
    super();
    this.#machine = machine;
    this.#timer = machine.timer();
    this.hold(RLR, 0xfff);
  }

  override write(offset: number, value: number): void {
    if (offset !== KR) return this.hold(offset, value);
    this.#started ||= value === KEY_START;
    if (!this.#started || value !== KEY_START && value !== KEY_RELOAD) return;
    const cycles = (4 << this.held(PR)) * (this.held(RLR) + 1);
    this.#timer.start(cycles * CYCLE_NS, () => this.#machine.wantsReset = true);
  }
}
