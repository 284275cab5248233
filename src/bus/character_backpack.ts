import type { BackpackPort } from "./backpack_port.ts";
import { pulseStates, restingState } from "./backpack_waveform.ts";
import type { BusyTimes } from "./busy_times.ts";
import type { Clock } from "./clock.ts";
import { sendChanges, sendRun } from "./runs.ts";
import { StateQueue } from "./state_queue.ts";
import { type Buffers, type CharacterTransport, DATA, secondHalf } from "./transport.ts";

/** The most idle states worth sending after a byte. A quicker bus waits on the clock instead. */
const MOST_IDLE_STATES = 7;
/** One for RS to settle, and two for each nibble. */
const TRANSFER_STATES = 5;
/** An instruction and a line of 40. */
const QUEUED_TRANSFERS = 41;
/** Covers every AC figure, with two states to an E cycle. */
const SHORTEST_STATE_NS = 1000;

/**
 * A character module's transfers through a backpack. It times the bus when it opens, and sends a
 * run as one transaction with as many idle states as the busy time needs: none at 100 kHz, two at
 * 400 kHz.
 */
export function characterBackpack(
  port: BackpackPort,
  clock: Clock,
  times: BusyTimes,
  buffers: Buffers,
): CharacterTransport {
  const mostStates = TRANSFER_STATES + MOST_IDLE_STATES;
  const queue = new StateQueue(port.expander, clock, QUEUED_TRANSFERS * mostStates);
  let idleStates = 0;
  let isTooQuick = true;
  /** The RS level of the last transfer in the queue. */
  let queuedRs = 0;

  function push(state: number): void {
    queue.push(state | port.lamp);
    if (isTooQuick) queue.flush(SHORTEST_STATE_NS);
  }

  function queuePulse(transfer: number): void {
    const states = pulseStates(port.map, transfer);
    push(states & 0xff);
    push(states >> 8);
  }

  function queueTransfer(transfer: number): void {
    if (queue.room < mostStates) queue.flush(times.dataNs);
    const rs = transfer & DATA;
    // The state in which RS settles is also one of the idle ones.
    const rests = queue.isEmpty ? 1 : Math.max(idleStates, rs === queuedRs ? 0 : 1);
    for (let i = 0; i < rests; i++) push(restingState(port.map, rs));
    queuePulse(transfer);
    queuePulse(secondHalf(transfer));
    queuedRs = rs;
    if (isTooQuick) queue.holdOff(times.dataNs);
  }

  function read(transfer: number): number {
    queue.awaitReady();
    clock.delayNs(times.addressNs);
    const byte = port.read(transfer);
    queue.holdOff(times.dataNs);
    return byte;
  }

  return {
    isWide: false,
    open() {
      port.open();
      idleStates = Math.ceil(times.dataNs / queue.timeState(port.lamp)) - 1;
      isTooQuick = idleStates > MOST_IDLE_STATES;
    },
    pulse(code) {
      push(restingState(port.map, 0));
      queuePulse(code);
      queue.flush(times.dataNs);
    },
    send(transfer) {
      queueTransfer(transfer);
      queue.flush(times.dataNs);
    },
    sendRun(at, count) {
      sendRun(buffers.held, queueTransfer, at, count);
      queue.flush(times.dataNs);
    },
    sendChanges(all) {
      sendChanges(buffers, queueTransfer, all);
      if (!queue.isEmpty) queue.flush(times.dataNs);
    },
    wait: (us) => queue.holdOff(Math.ceil(us * 1000)),
    ...port.isReadable &&
      { read, probe: (mask: number, levels: number) => port.probe(mask, levels) },
    ...port.map.backlight !== undefined && { light: (on: boolean) => port.light(on) },
  };
}
