import { bundleModule } from "@dotglass/lcd/board";
import { CharacterSimulator, GraphicSimulator, i2cBackpack } from "@dotglass/lcd/sim";
import { assertEquals } from "@std/assert";
import { assertLegal } from "../screens.ts";

const sources = new Map();

/** Gives a board these modules. Returns a function that runs statements on it. */
export async function load(board, ...names) {
  for (const name of names) {
    if (!sources.has(name)) sources.set(name, await bundleModule(name));
    board.addModule(name, sources.get(name));
  }
  return (code) => board.evaluate(`${code};0`);
}

/** `{ DB0: first, DB1: first + 1 }` and so on. */
export function dataLines(first) {
  return Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, first + bit]));
}

export const FOUR_BIT = { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 };
export const EIGHT_BIT = { ...FOUR_BIT, DB0: 6, DB1: 7, DB2: 8, DB3: 9 };
export const I2C_SETUP = "I2C1.setup({ sda: D12, scl: D13 })";

/** A character module with the slowest oscillator: on `pins`, or behind an I2C `backpack`. */
export function characterOn(board, { pins = FOUR_BIT, backpack, address, ...options } = {}) {
  const { clock } = board;
  const sim = new CharacterSimulator("HY-1602F", { clock, oscillatorKhz: 190, ...options });
  if (backpack) board.connectI2c(i2cBackpack(sim, backpack, address), { sda: 12, scl: 13 });
  else if (pins) board.connect(sim.port, pins);
  return sim;
}

export const GRAPHIC_PINS =
  "data: [D0, D1, D2, D3, D4, D5, D6, D7], rs: D8, e: D9, cs1: D10, cs2: D11";

/** A graphic module on `GRAPHIC_PINS`, and on any further `pins`. */
export function graphicOn(board, { pins, ...options } = {}) {
  const sim = new GraphicSimulator("ABG128064A15", { clock: board.clock, ...options });
  board.connect(sim.port, { ...dataLines(0), RS: 8, E: 9, CS1: 10, CS2: 11, ...pins });
  return sim;
}

/** Fails unless the glass has this text, less trailing spaces, and nothing was illegal. */
export function assertRows(sim, rows, message) {
  assertEquals(sim.text().map((row) => row.trimEnd()), rows, message);
  assertLegal(sim);
}

/** The dots in the top left corner of the glass. */
export function corner(sim, width, height) {
  return sim.dots().slice(0, height).map((row) => row.slice(0, width));
}

export const ARROW = [4, 14, 21, 4, 4, 4, 4, 0];
export const ARROW_DOTS = "..#.. .###. #.#.# ..#.. ..#.. ..#.. ..#.. .....".split(" ");

/** Puts a lamp on a pin. Returns a function that tells whether it is lit. */
export function lampOn(board, pin) {
  let lit = false;
  board.connectAnalog({ drive: (_, state) => lit = state === 1, measure: () => 0 }, [pin]);
  return () => lit;
}
