import { RP2040 } from "rp2040js";
import type { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import { BoardError } from "../board_error.ts";
import { emulateFlashWrites } from "./flash.ts";
import { FLASH_START } from "./images.ts";

/** One cycle of the 125 MHz system clock. */
export const CYCLE_NS = 8;

/** The part of rp2040js's SimulationClock, which it does not export, that is used here. */
interface EmulatedClock {
  readonly nanos: number;
  readonly nanosToNextAlarm: number;
  tick(ns: number): void;
}

/** Hardware that works beside the processor, such as a PIO block. */
export interface Coprocessor {
  /** Does all that falls due up to `timeNs`. */
  advanceTo(timeNs: number): void;
}

/** An RP2040 on its emulated clock. */
export class Machine {
  readonly chip: RP2040 = new RP2040();
  /** Brought up to the processor's time after each instruction. Add one only while it is running. */
  readonly coprocessors: Coprocessor[] = [];
  readonly #time = this.chip.clock as unknown as EmulatedClock;
  readonly #cycleNs: number;

  /** `clock` follows the emulated time. `speed` scales the processor alone. */
  constructor(readonly clock: VirtualClock, flash: Uint8Array, rom: Uint32Array, speed: number) {
    const { chip } = this;
    const quiet = () => {};
    const crash = (cause: string) => {
      throw new BoardError(`Cannot go on: the firmware crashed (${cause})`);
    };
    this.#cycleNs = CYCLE_NS / speed;
    chip.logger = { debug: quiet, info: quiet, warn: quiet, error: (_, cause) => crash(cause) };
    chip.onBreak = () => crash(`breakpoint at 0x${chip.core.PC.toString(16)}`);
    chip.loadBootrom(rom);
    chip.flash.set(flash);
    emulateFlashWrites(chip);
    chip.core.PC = FLASH_START;
  }

  /** The emulated time. */
  get nowNs(): number {
    return this.#time.nanos;
  }

  /** Brings the simulated parts' clock up to the emulated time. Call it before they are told. */
  sync(): void {
    this.clock.advanceTo(this.#time.nanos);
  }

  /** Makes the call that runs `step` after a delay of emulated time. One is pending at most. */
  timer(): (delayNs: number, step: () => void) => void {
    let next: () => void;
    const alarm = this.chip.clock.createAlarm(() => {
      this.sync();
      next();
    });
    return (delayNs, step) => {
      next = step;
      alarm.schedule(delayNs);
    };
  }

  /** Runs until `endNs`. */
  runTo(endNs: number): void {
    const { chip: { core }, coprocessors } = this;
    const time = this.#time;
    const cycleNs = this.#cycleNs;
    while (time.nanos < endNs) {
      const ns = core.waiting
        ? Math.min(time.nanosToNextAlarm || Infinity, endNs - time.nanos)
        : core.executeInstruction() * cycleNs;
      for (let i = 0; i < coprocessors.length; i++) coprocessors[i].advanceTo(time.nanos + ns);
      time.tick(ns);
    }
    this.sync();
  }
}
