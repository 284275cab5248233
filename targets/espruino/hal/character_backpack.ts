import {
  lampState,
  portBit,
  pulseStates,
  restingState,
} from "../../../src/bus/backpack_waveform.ts";
import { type Buffers, type CharacterTransport, DATA } from "../../../src/bus/transport.ts";
import { rethrowFromBus } from "../../../src/errors.ts";
import type { Backpack } from "../../../src/modules/backpacks.ts";
import type { Bytes, Utilities } from "../globals.ts";
import { translate } from "./portable/each.ts";
import { byteByByte, rowMoves, RUN_BYTES } from "./portable/rows.ts";
import { measureUs, pause } from "./timing.ts";

declare const E: Utilities;

/** The way to a backpack's port. */
export interface BackpackLink {
  readonly map: Backpack;
  /** Sets the chip up and lowers E. Default: as a PCF8574 that has just powered up needs. */
  readonly open?: () => void;
  /** Puts states on the port in turn, in one transaction. */
  readonly write: (first: Bytes, rest: Bytes) => void;
}

const TIMED_STATES = 16;

/** Half a line. An nRF52 cuts a transaction of more than 255 states short, and says nothing. */
const MOST_BYTES = RUN_BYTES / 2;

/** A bit for each of the states in a word. */
const EACH_STATE = 0x01010101;

/**
 * The transport for a character module behind a backpack. A table has the states of each nibble as
 * one word, so a run takes two native calls: look up, then write. The busy time passes in the state
 * between two pulses, or from about 150 kHz in three. Past 450 kHz each byte goes by itself.
 */
export function characterBackpack(
  link: BackpackLink,
  buffers: Buffers,
  busyUs: number,
): CharacterTransport {
  const map = link.map;
  const transmit = link.write;
  const rs = restingState(map, DATA);
  let lamp = lampState(map, true);

  function write(states: Bytes): void {
    try {
      transmit(states, []);
    } catch (error) {
      rethrowFromBus(error);
    }
  }

  function open(): void {
    if (link.open) return link.open();
    // Every pin starts high, so E falls alone. One byte also fails soonest, if nothing answers.
    write(~portBit(map.e) & ~portBit(map.backlight) | lamp);
    write(lamp);
  }

  open();
  const timeUs = (count: number) => measureUs(() => write({ data: lamp, count }));
  const stateUs = (timeUs(1 + TIMED_STATES) - timeUs(1)) / TIMED_STATES;
  const isTooQuick = 3 * stateUs <= busyUs;
  const Words = stateUs > busyUs ? Uint16Array : Uint32Array;
  const byteStates = stateUs > busyUs ? 4 : 8;
  const words = new Words(2 * MOST_BYTES);
  const room = words.buffer;
  const table: number[] = [];
  for (let nibble = 0; nibble < 16; nibble++) {
    const states = pulseStates(map, DATA | nibble << 4);
    // In a wider word, the last state is repeated.
    table.push(states | (states >> 8) * 0x01010000 | lamp * EACH_STATE);
  }

  /** The states of a transfer's two pulses. */
  function pulsesOf(transfer: number): Bytes {
    const lowered = transfer & DATA ? 0 : rs * EACH_STATE;
    return new Words([table[transfer >> 4 & 0x0f] ^ lowered, table[transfer & 0x0f] ^ lowered])
      .buffer;
  }

  function send(transfer: number): void {
    write([transfer & DATA ? lamp | rs : lamp, pulsesOf(transfer)]);
    if (isTooQuick) pause(busyUs);
  }

  function pulse(code: number): void {
    const states = pulseStates(map, code);
    write([lamp, states | lamp, states >> 8 | lamp]);
    pause(busyUs);
  }

  function prepareHalves(at: number, bytes: Uint8Array): () => void {
    const restAt = at + MOST_BYTES;
    const first = prepareRun(at, new Uint8Array(bytes.buffer, at, MOST_BYTES));
    const rest = prepareRun(
      restAt,
      new Uint8Array(bytes.buffer, restAt, bytes.length - MOST_BYTES),
    );
    return () => {
      first();
      rest();
    };
  }

  function prepareRun(at: number, bytes: Uint8Array): () => void {
    const count = bytes.length;
    if (count > MOST_BYTES) return prepareHalves(at, bytes);
    const head = E.toUint8Array(lamp, pulsesOf(at), lamp | rs);
    const body = new Uint8Array(room, 0, count * byteStates);
    return () => {
      translate(bytes, words, table, 4);
      try {
        transmit(head, body);
      } catch (error) {
        rethrowFromBus(error);
      }
    };
  }

  const runs = rowMoves(buffers, isTooQuick ? byteByByte(send) : prepareRun);

  function light(on: boolean): void {
    const change = lamp ^ lampState(map, on);
    lamp ^= change;
    for (let nibble = 0; nibble < 16; nibble++) table[nibble] ^= change * EACH_STATE;
    runs.prepareRows();
    write(lamp);
  }

  return Object.assign(runs, {
    isWide: false,
    open,
    send,
    pulse,
    wait: pause,
    light: map.backlight === undefined ? undefined : light,
  });
}
