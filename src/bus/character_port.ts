import type { ParallelTiming } from "../modules/types.ts";
import type { BusyTimes } from "./busy_times.ts";
import { portReads } from "./character_port_reads.ts";
import type { Clock } from "./clock.ts";
import { Line, type Port } from "./port.ts";
import { sendChanges, sendRun } from "./runs.ts";
import { Strobe } from "./strobe.ts";
import { type Buffers, type CharacterTransport, DATA, secondHalf } from "./transport.ts";

/** One controller on a parallel port. */
export interface PortWiring {
  readonly port: Port;
  readonly clock: Clock;
  readonly timing: ParallelTiming;
  readonly times: BusyTimes;
  /** `Line.E`, or `Line.E2` for the lower half of a 40x4. */
  readonly enable: number;
  /** Whether all eight data lines are wired. */
  readonly isWide: boolean;
  /** Whether R/W is wired. */
  readonly isReadable: boolean;
  /** How long to poll the busy flag before giving up, or 0 to wait blind. */
  readonly pollMs: number;
}

/** Bit-bangs a character module's transfers on a port. Moves no pin. */
export function characterPort(wiring: PortWiring, buffers: Buffers): CharacterTransport {
  const { port, clock, times, enable, isWide, pollMs } = wiring;
  const strobe = new Strobe(port, clock, wiring.timing);
  const dataLines = isWide ? 0xff : 0xf0;
  const reads = portReads({ port, clock, strobe, enable, dataLines });
  /** Whether the chip has work whose end is to be polled for. */
  let isPollOwed = false;
  /** Otherwise, how long its work may take. */
  let owedNs = 0;

  function allow(ns: number, mayPoll: boolean): void {
    isPollOwed = mayPoll && pollMs > 0;
    owedNs = isPollOwed ? 0 : ns;
    strobe.holdOff(owedNs);
  }

  function awaitReady(): void {
    if (!isPollOwed) return;
    reads.poll(pollMs);
    allow(times.afterPollNs, false);
  }

  function writePulse(transfer: number): void {
    const levels = transfer & 0xff | (transfer & DATA ? Line.RS : 0);
    strobe.write(enable, dataLines | Line.RS | Line.RW, levels);
  }

  function send(transfer: number): void {
    awaitReady();
    writePulse(transfer);
    if (!isWide) writePulse(secondHalf(transfer));
    allow(transfer & DATA ? times.dataNs : times.commandNs, true);
  }

  function read(transfer: number): number {
    const isData = (transfer & DATA) !== 0;
    awaitReady();
    // The address counter is updated a little after the chip is ready.
    if (!isData) strobe.holdOff(owedNs + times.addressNs);
    const byte = reads.readByte(isData);
    allow(isData ? times.dataNs : times.afterPollNs, isData);
    return byte;
  }

  return {
    isWide,
    open() {
      strobe.lower(enable);
      allow(0, false);
    },
    pulse(code) {
      if (isPollOwed) strobe.holdOff(times.clearNs);
      writePulse(code);
      // One who polls makes no promise of the oscillator's speed.
      allow(pollMs > 0 ? times.clearNs : times.dataNs, false);
    },
    send,
    sendRun: (at, count) => sendRun(buffers.held, send, at, count),
    sendChanges: (all) => sendChanges(buffers, send, all),
    wait(us) {
      if (!isPollOwed) allow(Math.max(owedNs, Math.ceil(us * 1000)), false);
    },
    ...wiring.isReadable && { read, probe: reads.probe },
  };
}
