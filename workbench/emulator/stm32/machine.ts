import type { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import { BoardError } from "../board_error.ts";
import { type Flash, FLASH_BYTES, FLASH_START } from "./flash.ts";
import { type Peripheral, PERIPHERAL_BYTES } from "./peripheral.ts";
import { Qemu, type QemuEvent, type Reading } from "./qemu.ts";

/** QEMU reports at least this often, so that a long run is not taken for a hang. */
const LONGEST_SLICE_INSTRUCTIONS = 10e6;
/**
 * And twice in each period of SysTick. If QEMU has no timer due before the next tick, it moves a
 * sleeping processor on to that one before it has delivered this one, and `getTime` falls behind.
 */
const LONGEST_SLICE_NS = 50e6;

/** One step that falls due in the board's time. */
export interface Timer {
  /** Replaces the pending step, if there is one. */
  start(delayNs: number, step: () => void): void;
  stop(): void;
}

interface Alarm {
  dueNs: number;
  step?: () => void;
}

/** The bits of a register that an access covers, from the bottom. */
const maskOf = (size: number) => 2 ** (8 * size) - 1;

/** QEMU's processor with peripherals on its bus, from one power-on until it is closed or reset. */
export class Machine {
  /** Set by the processor or the watchdog, after which this machine runs no more. */
  wantsReset = false;
  readonly #qemu: Qemu;
  readonly #clock: VirtualClock;
  readonly #flash: Flash;
  readonly #poweredNs: number;
  readonly #peripherals = new Map<number, Peripheral>();
  readonly #alarms: Alarm[] = [];
  readonly #raised = new Set<number>();
  #nowNs = 0;
  #reading: Reading | undefined;

  /** `clock` follows the emulated time, from where it is now. */
  constructor(clock: VirtualClock, flash: Flash, readonly instructionNs: number) {
    this.#clock = clock;
    this.#flash = flash;
    this.#poweredNs = clock.nowNs();
    this.#qemu = new Qemu(instructionNs);
    flash.powerOn((offset, bytes) => this.#qemu.loadFlash(offset, bytes));
  }

  /** The emulated time since power-on. */
  get nowNs(): number {
    return this.#nowNs;
  }

  map(address: number, peripheral: Peripheral): void {
    this.#peripherals.set(address, peripheral);
  }

  /** Sets the level of one of the NVIC's lines. */
  interrupt(line: number, raised: boolean): void {
    if (raised === this.#raised.has(line)) return;
    if (raised) this.#raised.add(line);
    else this.#raised.delete(line);
    this.#qemu.interrupt(line, raised);
  }

  timer(): Timer {
    const alarm: Alarm = { dueNs: Infinity };
    this.#alarms.push(alarm);
    return {
      start: (delayNs, step) => void Object.assign(alarm, { dueNs: this.#nowNs + delayNs, step }),
      stop: () => void (alarm.dueNs = Infinity),
    };
  }

  /** Runs until `done`, a reset, or the end of `limitNs`. */
  runUntil(done: () => boolean, limitNs: number): void {
    const endNs = this.#nowNs + limitNs;
    const sliceNs = Math.min(LONGEST_SLICE_INSTRUCTIONS * this.instructionNs, LONGEST_SLICE_NS);
    let sliceEndNs = 0;
    while (this.#nowNs < endNs && !done() && !this.wantsReset) {
      if (sliceEndNs <= this.#nowNs) sliceEndNs = Math.min(endNs, this.#nowNs + sliceNs);
      this.#qemu.resume(Math.min(sliceEndNs, this.#firstAlarm().dueNs), this.#reading);
      this.#reading = undefined;
      let event: QemuEvent;
      do {
        event = this.#qemu.next();
        this.#handle(event);
      } while (event.kind === "posted-write");
    }
  }

  close(): void {
    this.#qemu.close();
  }

  #firstAlarm(): Alarm {
    return this.#alarms.reduce((a, b) => b.dueNs < a.dueNs ? b : a, { dueNs: Infinity });
  }

  #advanceTo(timeNs: number): void {
    this.#nowNs = timeNs;
    this.#clock.advanceTo(this.#poweredNs + timeNs);
  }

  #handle({ kind, timeNs, address, value, size }: QemuEvent): void {
    let stepped = false;
    for (let alarm = this.#firstAlarm(); alarm.dueNs <= timeNs; alarm = this.#firstAlarm()) {
      this.#advanceTo(alarm.dueNs);
      alarm.dueNs = Infinity;
      alarm.step?.();
      stepped = true;
    }
    this.#advanceTo(timeNs);
    if (kind === "reset") this.wantsReset = true;
    else if (kind === "read") this.#reading = this.#read(address, size, stepped);
    else if (kind !== "wake") this.#write(address, value, size);
  }

  /** The peripheral at an address, its register there, and the first bit of that which is meant. */
  #decode(address: number): { peripheral: Peripheral; offset: number; shift: number } {
    const peripheral = this.#peripherals.get(address - address % PERIPHERAL_BYTES);
    if (!peripheral) {
      const at = `0x${address.toString(16)}`;
      throw new BoardError(
        `Cannot go on: the STM32's peripheral at ${at} is not emulated`,
        undefined,
        "unsupported",
      );
    }
    return { peripheral, offset: address % PERIPHERAL_BYTES & ~3, shift: address % 4 * 8 };
  }

  /** A timer's step may have outdated QEMU's steady readings. One that is not steady drops them. */
  #read(address: number, size: number, stepped: boolean): Reading {
    const { peripheral, offset, shift } = this.#decode(address);
    const steady = !stepped && peripheral.isSteady(offset);
    return { value: peripheral.read(offset) >>> shift & maskOf(size), steady };
  }

  #write(address: number, value: number, size: number): void {
    if (address < FLASH_START + FLASH_BYTES) {
      return this.#flash.program(address - FLASH_START, value, size);
    }
    const { peripheral, offset, shift } = this.#decode(address);
    const mask = maskOf(size) << shift;
    peripheral.write(offset, peripheral.held(offset) & ~mask | value << shift & mask);
  }
}
