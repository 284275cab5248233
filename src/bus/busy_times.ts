import type { ExecutionTimes } from "../modules/character.ts";

/** How long to allow a chip, in whole nanoseconds, at the slowest that its oscillator may run. */
export interface BusyTimes {
  readonly clearNs: number;
  readonly commandNs: number;
  readonly dataNs: number;
  /** From the busy flag falling to a valid address counter. */
  readonly addressNs: number;
  /** From a polled busy flag falling to the next transfer. */
  readonly afterPollNs: number;
}

/** Scales a sheet's execution times to an oscillator. */
export function busyTimes(sheet: ExecutionTimes, oscillatorKhz: number): BusyTimes {
  const scale = (ns: number) => Math.ceil(ns * sheet.oscillatorKhz.typ / oscillatorKhz) | 0;
  const clocks = (count: number) => Math.ceil(count * 1e6 / oscillatorKhz) | 0;
  return {
    clearNs: scale(sheet.clearNs),
    commandNs: scale(sheet.commandNs),
    dataNs: scale(sheet.dataNs),
    addressNs: clocks(sheet.addressDelayClocks),
    afterPollNs: clocks(sheet.pollDelayClocks),
  };
}
