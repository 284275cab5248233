import { checkNumber, checkType, refuse } from "../../src/check.ts";
import type { Board } from "./board.ts";
import { BoardError, unfinished } from "./board_error.ts";
import { BarePico } from "./pico/bare_pico.ts";
import { PIN_COUNT } from "./pico/gpio.ts";
import { lineOf } from "./pico/stack.ts";
import { bytesLiteral, toBytes } from "./text.ts";
import { headerOf, WiredBoard } from "./wired_board.ts";

/** What a {@linkcode Pico} boots. */
export interface PicoOptions {
  /** Espruino for the Raspberry Pi Pico, as a UF2 or bin file. */
  readonly firmware: Uint8Array;
  /** The RP2040's boot ROM, as 16 KB of binary or as text that lists its words in hex. */
  readonly bootRom: Uint8Array;
  /** How many times faster than 125 MHz the processor runs. Timers keep true time. Default 1. */
  readonly speed?: number;
}

/** Starts a line of the console that is for the harness and not part of `output`. */
const MARK = "\x1b_dotglass";
const reply = (kind: string, fields: string) =>
  `print(${bytesLiteral(MARK)}+JSON.stringify({${kind}:${fields}}))`;
const ERROR = '[""+e,e&&e.stack]';
// A program that listens for uncaught errors itself has dealt with them.
const SET_UP = `echo(0);process.on("uncaughtException",function(e){` +
  `if(process["#onuncaughtException"].length<2)${reply("uncaught", ERROR)}})`;

/** Real Espruino firmware on an emulated Raspberry Pi Pico. Its pins `D0` to `D29` are 0 to 29. */
export class Pico extends WiredBoard implements Board {
  readonly #pico: BarePico;
  #line = "";
  #stuck = false;
  #value: unknown;
  #uncaught: [message: string, stack: unknown] | undefined;
  #code = "";

  /** Boots the firmware. */
  constructor(options: PicoOptions) {
    super(PIN_COUNT);
    checkNumber("start the Pico", "speed", options?.speed ?? 1, 0.1, 100);
    this.#pico = new BarePico(options ?? {}, this.clock, headerOf(this), (text) => {
      const lines = (this.#line + text).split("\r\n");
      this.#line = lines.pop()!;
      for (const line of lines) this.#receive(line);
    });
    this.#pico.boot();
    this.#pico.runUntil(() => false, 50);
    this.evaluate(SET_UP);
    this.output = "";
  }

  /** Makes `require(name)` give the exports of `source`. */
  addModule(name: string, source: string): void {
    checkType("add a module", "name", name, "string");
    checkType("add a module", "source", source, "string");
    const [key, code] = [name, source].map((text) => bytesLiteral(toBytes(text)));
    this.#ask(`Modules.addCached(${key},${code})`, 10_000);
  }

  /** Runs `code` at global scope and returns its last value by way of JSON. */
  evaluate(code: string, limitMs: number = 10_000): unknown {
    checkType("evaluate", "code", code, "string");
    checkNumber("evaluate", "limitMs", limitMs, 0, 1e9);
    // A timer that a program set may throw during a later one-line question.
    if (code.includes("\n")) this.#code = code;
    return this.#ask(`eval(${bytesLiteral(toBytes(code))})`, limitMs);
  }

  /** Lets `ms` of the board's time pass, with timers running. Throws what they throw. */
  run(ms: number): void {
    this.#pico.runUntil(() => this.#uncaught !== undefined, checkNumber("run", "ms", ms, 0, 1e9));
    this.#throwUncaught();
  }

  #ask(expression: string, limitMs: number): unknown {
    if (this.#stuck) refuse("evaluate", "the board is still running code that did not finish");
    const pico = this.#pico;
    this.#value = undefined;
    this.#stuck = true;
    // No try block: it would keep the code's `let` and `const` from the global scope.
    pico.usb.send(`\x10${reply("value", expression)}\n\x10${reply("done", "1")}\n`);
    // Typing and parsing, at about 0.1 ms a character, are not the program's time.
    if (!pico.runUntil(() => !this.#stuck, limitMs + 10 + expression.length / 5)) {
      throw unfinished(limitMs);
    }
    this.#throwUncaught();
    return this.#value;
  }

  #receive(line: string): void {
    const at = line.indexOf(MARK);
    if (at < 0) return this.print(`${line}\n`);
    // Espruino's JSON has `undefined` for a function in an array.
    const json = line.slice(at + MARK.length)
      .replace(/"(?:[^"\\]|\\.)*"|undefined/g, (token) => token[0] === "u" ? "null" : token);
    const { done, uncaught, value } = JSON.parse(json);
    if (done) this.#stuck = false;
    else if (uncaught) this.#uncaught ??= uncaught;
    else this.#value = value;
  }

  #throwUncaught(): void {
    if (!this.#uncaught) return;
    const [message, stack] = this.#uncaught;
    this.#uncaught = undefined;
    throw new BoardError(message, lineOf(String(stack), toBytes(this.#code)));
  }
}
