import type { Buffers, CharacterTransport } from "../../../src/bus/transport.ts";
import type { DigitalWrite } from "../globals.ts";
import { nativeMoves } from "./native/kernel.ts";
import { type PinWiring, takeLines } from "./pins.ts";
import { characterMoves } from "./portable/character_moves.ts";
import { pause } from "./timing.ts";

declare const digitalWrite: DigitalWrite;

/** The transport for a character module on pins: by the kernel if it can be, with no reads. */
export function characterPins(wiring: PinWiring, buffers: Buffers): CharacterTransport {
  takeLines(wiring);
  return Object.assign(nativeMoves(wiring, buffers) || characterMoves(wiring, buffers), {
    isWide: wiring.data.length == 8,
    open: () => digitalWrite(wiring.e, 0),
    wait: pause,
  });
}
