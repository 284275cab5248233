import { transform } from "esbuild";
import { CharacterSimulator, i2cBackpack } from "../src/sim/mod.ts";
import type { Board } from "../workbench/emulator/board.ts";
import { bundleModule } from "../workbench/bundler/module.ts";

/** The time of each call that the stock module has, in ms. */
export interface CallTimes {
  print16: number;
  print1: number;
  write: number;
  instruction: number;
  setCursor: number;
  cursor: number;
  createChar: number;
  clear: number;
}

/** One driver on one board. Times are the board's own, in ms. */
export interface Figures {
  bytes: number;
  blocks: number;
  connect: number;
  redraw: number;
  oneCell: number;
  unchanged: number;
  calls: CallTimes;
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
const [TOP, BOTTOM] = ["0123456789abcdef", "Sixteen_new_ones"];

/** Times a driver on an HY-1602F at 190 kHz, the slowest chip. `call` is how it connects. */
export function measureDriver(board: Board, { source, redraw }: Driver, call = PINS): Figures {
  const sim = new CharacterSimulator("HY-1602F", { clock: board.clock, oscillatorKhz: 190 });
  const low = call.includes("D9") ? { DB0: 6, DB1: 7, DB2: 8, DB3: 9 } : {};
  if (call.includes("I2C1")) board.connectI2c(i2cBackpack(sim), { sda: 12, scl: 13 });
  else board.connect(sim.port, { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5, ...low });
  const usage = () => board.evaluate("process.memory().usage") as number;
  const timed = (code: string, top = TOP) =>
    board.evaluate(`(function(a,b,t){t=getTime();${code};return getTime()-t})
      ("${top}","${BOTTOM}")`) as number * 1e3;
  const emptyMs = timed("");
  const ms = (code: string, top?: string) => timed(code, top) - emptyMs;
  // The stock module does not wait for the chip to power up.
  board.run(50);
  const before = usage();
  board.addModule("Driver", source);
  const connect = ms(`lcd=require("Driver").${call}`);
  const blocks = usage() - before;
  board.run(50);
  timed(`a=b="${"-".repeat(16)}";${redraw}`);
  const screens = {
    redraw: ms(redraw),
    unchanged: ms(redraw),
    oneCell: ms(redraw, TOP.replace("7", "!")),
  };
  const isStockFace = board.evaluate("!!lcd.cursor");
  const setCursor = ms("lcd.setCursor(0,0)");
  const print16 = ms("lcd.print(b)");
  timed("lcd.setCursor(0,0)");
  const print1 = ms('lcd.print("S")');
  const write = ms("lcd.write(105)");
  const isRight = sim.text().every((row) => row === BOTTOM);
  const createChar = ms("lcd.createChar(1,[1,2,3,4,5,6,7,8])");
  const instruction = ms(isStockFace ? "lcd.write(0x0c,1)" : "lcd.command(0x0c)");
  const cursor = ms(isStockFace ? "lcd.cursor(true)" : 'lcd.setCursorStyle("both")');
  const clear = ms("lcd.clear()");
  timed('lcd.clear();lcd.print("AB")');
  const calls = { print16, print1, write, instruction, setCursor, cursor, createChar, clear };
  const violations = sim.log.count;
  return { bytes: source.length, blocks, connect, ...screens, calls, isRight, violations };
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
