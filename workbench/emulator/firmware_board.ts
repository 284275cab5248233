import { checkNumber, checkType, refuse } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";
import type { Board } from "./board.ts";
import { BoardError, unfinished } from "./board_error.ts";
import { lineOf } from "./stack.ts";
import { bytesLiteral, toBytes } from "../script/text.ts";
import { WiredBoard } from "./wired_board.ts";

/** Starts a line of the console that is for the harness and not part of `output`. */
const MARK = "\x1b_dotglass";
const reply = (kind: string, fields: string) =>
  `print(${bytesLiteral(MARK)}+JSON.stringify({${kind}:${fields}}))`;
const ERROR = '[""+e,e&&e.stack]';

/** A file is written in pieces, so that it need not fit in memory. */
const PIECE_BYTES = 512;

/** Code that makes the firmware report errors. A program that listens itself has dealt with them. */
export const SET_UP = `echo(0);process.on("uncaughtException",function(e){` +
  `if(process["#onuncaughtException"].length<2)${reply("uncaught", ERROR)}})`;

/** What the boards with real firmware share: they are driven by typing at Espruino's console. */
export abstract class FirmwareBoard extends WiredBoard implements Board {
  #line = "";
  #stuck = false;
  #value: unknown;
  #uncaught: [message: string, stack: unknown] | undefined;
  #code = "";

  /** Makes `require(name)` give the exports of `source`. */
  addModule(name: string, source: string): void {
    checkType("add a module", "name", name, "string");
    checkType("add a module", "source", source, "string");
    const [key, code] = [name, source].map((text) => bytesLiteral(toBytes(text)));
    this.#ask(`Modules.addCached(${key},${code})`, 10_000);
  }

  /** Writes a file to Storage: a module under its own name, or a saved program as `.bootcde`. */
  store(name: string, text: string): void {
    const file = bytesLiteral(toBytes(checkType("store a file", "name", name, "string")));
    const bytes = toBytes(checkType("store a file", "text", text, "string"));
    if (bytes === "") refuse("store a file", "text is empty");
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      const piece = bytesLiteral(bytes.slice(at, at + PIECE_BYTES));
      this.#ask(`require("Storage").write(${file},${piece},${at},${bytes.length})`, 10_000);
    }
  }

  /** Runs `code` at global scope and returns its last value by way of JSON. */
  evaluate(code: string, limitMs: number = 10_000): unknown {
    checkType("evaluate", "code", code, "string");
    checkNumber("evaluate", "limitMs", limitMs, 0, 1e9);
    // A timer that a program set may throw during a later one-line question.
    if (code.includes("\n")) this.#code = code;
    return this.#ask(`eval(${bytesLiteral(toBytes(code))})`, limitMs);
  }

  /**
   * Types `keys` at the prompt as they are, a byte for each character, and waits until the last line
   * has run. An upload then costs the memory that it would on a board; `evaluate` adds a copy.
   */
  type(keys: string, limitMs: number = 10_000): void {
    checkType("type", "keys", keys, "string");
    checkNumber("type", "limitMs", limitMs, 0, 1e9);
    if (/[^\0-\xff]/.test(keys)) refuse("type", "keys has a character that is not a byte");
    this.#enter("type", keys, limitMs);
  }

  /** Lets `ms` of the board's time pass, with timers running. Throws what they throw. */
  run(ms: number): void {
    this.runUntil(() => this.#uncaught !== undefined, checkNumber("run", "ms", ms, 0, 1e9));
    this.#throwUncaught();
  }

  /** Queues text for the console. */
  protected abstract send(text: string): void;

  /** The longest that the firmware takes to receive and parse `count` characters. */
  protected abstract typingMs(count: number): number;

  /** Runs until `done`, for `limitMs` at most. Returns whether it is done. */
  protected abstract runUntil(done: () => boolean, limitMs: number): boolean;

  /** Takes what the console prints. */
  protected receive(text: string): void {
    const lines = (this.#line + text).split("\r\n");
    this.#line = lines.pop()!;
    for (const line of lines) this.receiveLine(line);
  }

  /** Takes one whole line of it. */
  protected receiveLine(line: string): void {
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

  /** Makes the call that is under way throw, as if the program had. */
  protected raise(message: string): void {
    this.#uncaught ??= [message, undefined];
  }

  /** The firmware has lost its power, so whatever it was running has ended. */
  protected forgetProgram(): void {
    this.#line = "";
    this.#stuck = false;
  }

  #ask(expression: string, limitMs: number): unknown {
    this.#value = undefined;
    // No try block: it would keep the code's `let` and `const` from the global scope.
    this.#enter("evaluate", `\x10${reply("value", expression)}`, limitMs);
    return this.#value;
  }

  #enter(action: string, keys: string, limitMs: number): void {
    if (this.#stuck) {
      fail("bad-state", action, "the board is still running code that did not finish");
    }
    this.send(`${keys}\n\x10${reply("done", "1")}\n`);
    this.#stuck = true;
    if (!this.runUntil(() => !this.#stuck, limitMs + this.typingMs(keys.length))) {
      throw unfinished(limitMs);
    }
    this.#throwUncaught();
  }

  #throwUncaught(): void {
    if (!this.#uncaught) return;
    const [message, stack] = this.#uncaught;
    this.#uncaught = undefined;
    throw new BoardError(message, lineOf(String(stack), toBytes(this.#code)));
  }
}
