import type { Fault } from "../display.ts";

/**
 * What a character display's self-test found.
 *
 * @deprecated Use `Fault`.
 */
export type CharacterFault = Fault;

/**
 * What a graphic display's self-test found.
 *
 * @deprecated Use `Fault`.
 */
export type WiringFault = Fault;
