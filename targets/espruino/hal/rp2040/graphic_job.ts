// Checks a graphic module's wiring against what PIO can do, and sets graphic.pio up for it.
import { DATA, SELECT_SHIFT } from "../../../../src/bus/transport.ts";
import { checkNumber, refuse } from "../../../../src/check.ts";
import { selectCodes, selectLineNames } from "../../../../src/modules/chip_selects.ts";
import type { GraphicPins } from "../graphic_pins.ts";
import { checkChip } from "./chip.ts";
import type { Job } from "./claim.ts";
import { SET_PINS } from "./instructions.ts";
import { checkFree, takeData, takePin } from "./pins.ts";
import { GRAPHIC_AT, GRAPHIC_CODE } from "./programs.gen.ts";
import * as R from "./registers.ts";

/** A graphic module on GPIOs that one state machine can drive. */
export interface PioWiring {
  readonly e: number;
  readonly rs: number;
  readonly selects: readonly number[];
  /** The lowest of those of RS and the selects. */
  readonly firstAddress: number;
  /** All that the state machine drives, DB0 first. */
  readonly gpios: readonly number[];
  readonly chips: number;
  readonly busyUs: number;
}

/** The most pins that a `set` instruction reaches. */
const SET_COUNT = 5;
/** Two cycles cover E's 450 ns high, and five its 1000 ns cycle (section 10). */
const SHORTEST_CYCLE_US = 0.23;
/** The cycles for which E stays low, unless the chips are quicker than that many short ones. */
const BUSY_CYCLES = 49;
/** Of which these are there whatever the program's delay. */
const FIXED_CYCLES = 5;

/** Checks all of the wiring that can be checked with no pin moved. */
export function checkPioWiring(pins: GraphicPins): PioWiring {
  if (!pins) refuse("connect", "the pins are missing");
  const codes = selectCodes(pins.selects ?? [1, 2]);
  const busyUs = checkNumber("connect", "busyUs", pins.busyUs ?? 12, 0, 1000);
  const used = takeData(pins.data);
  const e = takePin(used, "e", pins.e);
  const rs = takePin(used, "rs", pins.rs);
  const given = [pins.cs1, pins.cs2, pins.cs3];
  const selects = selectLineNames(codes).map((_, i) => takePin(used, `cs${i + 1}`, given[i]));
  const gpios = used.slice();
  const address = gpios.slice(gpios.indexOf(rs));
  const firstAddress = Math.min.apply(null, address);
  if (Math.max.apply(null, address) >= firstAddress + SET_COUNT) {
    const names = "D" + address.join(", D");
    refuse("connect", `rs and the selects are ${names}; PIO needs them in 5 consecutive pins`);
  }
  if (pins.rw !== undefined) takePin(used, "rw", pins.rw);
  if (pins.rst !== undefined) takePin(used, "rst", pins.rst);
  checkChip();
  used.forEach(checkFree);
  return { e, rs, selects, firstAddress, gpios, chips: codes.length, busyUs };
}

/** The word that opens a run of `count` bytes at the levels of `transfer`. */
export function opening(wiring: PioWiring, transfer: number, count: number): number {
  let word = SET_PINS | count - 1 << 16;
  if (transfer & DATA) word |= 1 << wiring.rs - wiring.firstAddress;
  wiring.selects.forEach((gpio, i) => {
    word |= (transfer >> SELECT_SHIFT + i & 1) << gpio - wiring.firstAddress;
  });
  return word;
}

/** The state machine's job, at the present clock. */
export function graphicJob(
  wiring: PioWiring,
  channelCount: number,
  buffers: readonly ArrayBuffer[],
): Job {
  const mhz = checkChip() / 1e6;
  const clocks = Math.ceil(mhz * Math.max(SHORTEST_CYCLE_US, wiring.busyUs / BUSY_CYCLES));
  const busyCycles = wiring.busyUs * mhz / clocks;
  const code = GRAPHIC_CODE.slice();
  code[GRAPHIC_AT.pulse] |= Math.max(Math.ceil((busyCycles - FIXED_CYCLES) / 2), 0);
  return {
    code,
    divider: clocks * 256,
    shiftControl: 0,
    pinControl: 1 << R.PIO_SM0_PINCTRL_SIDESET_COUNT_LSB |
      SET_COUNT << R.PIO_SM0_PINCTRL_SET_COUNT_LSB | 8 << R.PIO_SM0_PINCTRL_OUT_COUNT_LSB |
      wiring.e << R.PIO_SM0_PINCTRL_SIDESET_BASE_LSB |
      wiring.firstAddress << R.PIO_SM0_PINCTRL_SET_BASE_LSB |
      wiring.gpios[0] << R.PIO_SM0_PINCTRL_OUT_BASE_LSB,
    gpios: wiring.gpios,
    inverted: 0,
    channelCount,
    buffers,
  };
}
