import { checkNumber, checkSwitch, quote, refuse } from "../../../src/check.ts";
import type { ChipSelects } from "../../../src/modules/abg128064a15.ts";
import { selectCodes, selectLineNames } from "../../../src/modules/chip_selects.ts";
import type { Pin } from "../globals.ts";
import { pinChecker, type PinWiring } from "./pins.ts";

/** How a graphic module is wired to the board. */
export interface GraphicPins {
  readonly rs: Pin;
  readonly e: Pin;
  readonly cs1: Pin;
  readonly cs2: Pin;
  /** For a module with three selects. */
  readonly cs3?: Pin;
  /** DB0 first. */
  readonly data: readonly Pin[];
  /** Leave it out where R/W is tied low. */
  readonly rw?: Pin;
  /** Leave it out where RST is tied high. */
  readonly rst?: Pin;
  /** Default `active-high`. */
  readonly selects?: ChipSelects;
  /** The wait after each transfer. Default 12. */
  readonly busyUs?: number;
  /** Whether to use the native kernel where the board can run it. Default true. */
  readonly native?: boolean;
}

/** The same, checked. */
export interface GraphicWiring extends PinWiring {
  /** The select levels of each chip from the left. */
  readonly codes: readonly number[];
  readonly rw?: Pin;
  readonly rst?: Pin;
}

/** Checks a user's wiring. Moves no pin. */
export function checkGraphicPins(pins: GraphicPins): GraphicWiring {
  if (!pins) refuse("connect", "the pins are missing");
  if (!pins.data || pins.data.length != 8) {
    refuse("connect", `data ${quote(pins.data)} is not eight pins`);
  }
  const codes = selectCodes(pins.selects ?? [1, 2]);
  const check = pinChecker(pins.rw === undefined);
  const selects = [pins.cs1, pins.cs2, pins.cs3];
  return {
    e: check(pins.e),
    rs: check(pins.rs),
    data: pins.data.map(check),
    selects: selectLineNames(codes).map((_, i) => check(selects[i])),
    rw: pins.rw === undefined ? undefined : check(pins.rw),
    rst: pins.rst === undefined ? undefined : check(pins.rst),
    codes,
    busyUs: checkNumber("connect", "busyUs", pins.busyUs ?? 12, 0, 1000),
    native: checkSwitch("connect", pins.native ?? true),
  };
}
