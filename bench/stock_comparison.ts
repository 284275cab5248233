import { transform } from "esbuild";
import { CharacterSimulator, i2cBackpack } from "../src/sim/mod.ts";
import type { Board } from "../workbench/emulator/board.ts";
import { bundleModule } from "../workbench/bundler/module.ts";

/** One driver on one board, in the board's own time. */
export interface Figures {
  bytes: number;
  blocks: number;
  connectMs: number;
  redrawMs: number;
  unchangedMs: number;
  setCursorMs: number;
  printMs: number;
  printOneMs: number;
  /** Whether the screen showed what was sent. */
  isRight: boolean;
  violations: number;
}

/** A driver to measure. */
export interface Driver {
  readonly source: string;
  /** The code that redraws the screen with the rows `a` and `b`. */
  readonly redraw: string;
}

const PINS = "connect(D0,D1,D2,D3,D4,D5)";

/** Times a driver on an HY-1602F at 190 kHz, the slowest chip. `call` is how it connects. */
export function measureDriver(board: Board, { source, redraw }: Driver, call = PINS): Figures {
  const sim = new CharacterSimulator("HY-1602F", { clock: board.clock, oscillatorKhz: 190 });
  const low = call.includes("D9") ? { DB0: 6, DB1: 7, DB2: 8, DB3: 9 } : {};
  if (call.includes("I2C1")) board.connectI2c(i2cBackpack(sim), { sda: 12, scl: 13 });
  else board.connect(sim.port, { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5, ...low });
  const usage = () => board.evaluate("process.memory().usage") as number;
  const timed = (code: string) =>
    board.evaluate(`(function(a,b,t){t=getTime();${code};return getTime()-t})(
      "0123456789abcdef","Sixteen new ones")`) as number * 1e3;
  const emptyMs = timed("");
  const ms = (code: string) => timed(code) - emptyMs;
  // The stock module does not wait for the chip to power up.
  board.run(50);
  const before = usage();
  board.addModule("Driver", source);
  const connectMs = ms(`lcd=require("Driver").${call}`);
  const blocks = usage() - before;
  board.run(50);
  timed(`a=b="-";${redraw}`);
  const figures = {
    redrawMs: ms(redraw),
    unchangedMs: ms(redraw),
    setCursorMs: ms("lcd.setCursor(0,0)"),
    printMs: ms("lcd.print(b)"),
  };
  timed("lcd.setCursor(0,0)");
  const printOneMs = ms('lcd.print("S")');
  const isRight = sim.text().every((row) => row === "Sixteen new ones");
  timed('lcd.clear();lcd.print("AB")');
  const violations = sim.log.count;
  return { bytes: source.length, blocks, connectMs, ...figures, printOneMs, isRight, violations };
}

/** One of the Dotglass modules. */
export async function ownDriver(name: string): Promise<Driver> {
  return { source: await bundleModule(name), redraw: "lcd.show([a,b])" };
}

/** Espruino's HD44780 module, minified as its tools send it. */
export async function stockDriver(source: string): Promise<Driver> {
  // esbuild would wrap a file that names `exports`.
  const hidden = source.replaceAll("exports.", "$exports.");
  const { code } = await transform(hidden, { minify: true, format: "esm" });
  return {
    source: code.trim().replaceAll("$exports.", "exports."),
    redraw: "lcd.setCursor(0,0);lcd.print(a);lcd.setCursor(0,1);lcd.print(b)",
  };
}
