import { lampState, pulseStates, restingState } from "../../../src/bus/backpack_waveform.ts";
import { type Buffers, type CharacterTransport, DATA } from "../../../src/bus/transport.ts";
import type { Backpack } from "../../../src/modules/backpacks.ts";
import type { Bytes } from "../globals.ts";
import { translate } from "./portable/each.ts";
import { byteByByte, rowMoves, RUN_BYTES } from "./portable/rows.ts";
import { measureUs, pause } from "./timing.ts";

/** The way to a backpack's port. */
export interface BackpackLink {
  readonly map: Backpack;
  /** Sets the chip up, and lowers E before any other line. `lamp` is the backlight's bit. */
  readonly open: (lamp: number) => void;
  /** Puts states on the port in turn, in one transaction. */
  readonly write: (states: Bytes) => void;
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
  const write = link.write;
  const rs = restingState(map, DATA);
  let lamp = lampState(map, true);
  link.open(lamp);
  const timeUs = (count: number) => measureUs(() => write({ data: lamp, count }));
  const stateUs = (timeUs(1 + TIMED_STATES) - timeUs(1)) / TIMED_STATES;
  const Words = stateUs > busyUs ? Uint16Array : Uint32Array;
  const byteStates = stateUs > busyUs ? 4 : 8;
  const table = new Words(16).map((_, nibble) => {
    const states = pulseStates(map, DATA | nibble << 4);
    // In a wider word, the last state is repeated.
    return states | (states >> 8) * 0x01010000 | lamp * EACH_STATE;
  });
  const isTooQuick = 3 * stateUs <= busyUs;
  const words = new Words(2 * MOST_BYTES);
  const room = words.buffer;

  /** A state in which RS settles, and then two pulses. */
  function statesOf(transfer: number): Bytes {
    const lowered = transfer & DATA ? 0 : rs * EACH_STATE;
    const pulses = [table[transfer >> 4 & 0x0f] ^ lowered, table[transfer & 0x0f] ^ lowered];
    return [lowered ? lamp : lamp | rs, new Words(pulses).buffer];
  }

  function send(transfer: number): void {
    write(statesOf(transfer));
    if (isTooQuick) pause(busyUs);
  }

  function pulse(code: number): void {
    const states = pulseStates(map, code);
    write([lamp, states | lamp, states >> 8 | lamp]);
    pause(busyUs);
  }

  function prepareHalves(at: number, bytes: Uint8Array): () => void {
    const first = prepareRun(at, new Uint8Array(bytes.buffer, at, MOST_BYTES));
    const restAt = at + MOST_BYTES;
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
    if (bytes.length > MOST_BYTES) return prepareHalves(at, bytes);
    const states = [statesOf(at), lamp | rs, new Uint8Array(room, 0, bytes.length * byteStates)];
    return () => {
      translate(bytes, words, table, 4);
      write(states);
    };
  }

  const runs = rowMoves(buffers, isTooQuick ? byteByByte(send) : prepareRun);

  function light(on: boolean): void {
    const change = lamp ^ lampState(map, on);
    lamp ^= change;
    table.set(table.map((states) => states ^ change * EACH_STATE));
    runs.prepareRows();
    write(lamp);
  }

  return Object.assign(runs, {
    isWide: false,
    open: () => link.open(lamp),
    send,
    pulse,
    wait: pause,
    light: map.backlight === undefined ? undefined : light,
  });
}
