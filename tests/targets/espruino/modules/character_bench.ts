import { CharacterSimulator, i2cBackpack } from "../../../../mod.ts";
import { bundleModule } from "../../../../workbench/bundler/module.ts";

const NAMES = ["ST7066", "ST7066Small", "CharacterLcd", "LcdUnicode", "LcdWidgets"];
export const SOURCES = Object.fromEntries(
  await Promise.all(NAMES.map(async (name) => [name, await bundleModule(name)])),
);

/** Where each line is on the board. DB0 to DB3, R/W and E2 are wired only when asked for. */
export const PINS = { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 };
export const LOW_PINS = { DB0: 6, DB1: 7, DB2: 8, DB3: 9 };
export const CONNECT = "connect(D0, D1, D2, D3, D4, D5)";

/** A board with modules loaded and a slow module on it: on `pins`, or behind an I2C `backpack`. */
export function bench(
  board,
  { load = ["ST7066"], pins = PINS, backpack, id = "HY-1602F", ...options } = {},
) {
  const sim = new CharacterSimulator(id, { clock: board.clock, oscillatorKhz: 190, ...options });
  if (backpack) board.connectI2c(i2cBackpack(sim, backpack), { sda: 12, scl: 13 });
  else if (pins) board.connect(sim.port, pins);
  for (const name of load) board.addModule(name, SOURCES[name]);
  return { board, sim, run: (code) => board.evaluate(`${code};0`, 30_000) };
}

/** The stock module's source, and why its tests are skipped if they are. */
const stockPath = Deno.env.get("DOTGLASS_STOCK_HD44780");
export const STOCK = stockPath && Deno.readTextFileSync(stockPath);
export const NO_STOCK = STOCK ? undefined : "set DOTGLASS_STOCK_HD44780";
