import { type Buffers, type CharacterTransport, DATA } from "../../../src/bus/transport.ts";
import { byteByByte, rowMoves } from "./portable/rows.ts";
import { pause } from "./timing.ts";

/** Sends a byte as two nibbles: as data if `isCommand` is undefined, or else as an instruction. */
export type Writer = (byte: number, isCommand?: number) => void;

/** The transport for a user's own function. That cannot make a single pulse, so they go in pairs. */
export function characterWriter(
  write: Writer,
  buffers: Buffers,
  busyUs: number,
): CharacterTransport {
  let firstPulse: number | undefined;
  /** The wait that was asked for after a pulse which had not gone yet. Each pair is given it. */
  let owedUs = 0;

  function send(transfer: number): void {
    write(transfer & 0xff, transfer & DATA ? undefined : 1);
    pause(busyUs);
  }

  function pulse(code: number): void {
    const first = firstPulse;
    firstPulse = first === undefined ? code : undefined;
    if (first === undefined) return;
    send(first & 0xf0 | code >> 4);
    pause(owedUs);
  }

  return Object.assign(rowMoves(buffers, byteByByte(send)), {
    isWide: false,
    open() {
      firstPulse = undefined;
    },
    send,
    pulse,
    wait(us: number) {
      if (firstPulse === undefined) pause(us);
      else owedUs = us;
    },
  });
}
