// A backpack has no strobe of its own: each byte that it is sent is a state of its 8-bit port. A
// transfer is a state in which RS settles, if it changed, and then two states for each nibble.
import type { Backpack } from "../modules/backpacks.ts";
import { DATA } from "./transport.ts";

/** The port bit of a line, or 0 if it is not wired. */
export function portBit(index: number | undefined): number {
  return index === undefined ? 0 : 1 << index;
}

/** The state that has a transfer's RS and high nibble on the lines, and E low. */
export function restingState(map: Backpack, transfer: number): number {
  const data = map.data;
  return (transfer & DATA ? 1 << map.rs : 0) |
    (transfer >> 4 & 1) << data[0] | (transfer >> 5 & 1) << data[1] |
    (transfer >> 6 & 1) << data[2] | (transfer >> 7 & 1) << data[3];
}

/** The two states that pulse E over a transfer's high nibble. The first is the low byte. */
export function pulseStates(map: Backpack, transfer: number): number {
  const state = restingState(map, transfer);
  return state | 1 << map.e | state << 8;
}

/** The bit that every state must have for the backlight to be on, or off. */
export function lampState(map: Backpack, on: boolean): number {
  return on == !map.activeLow ? portBit(map.backlight) : 0;
}
