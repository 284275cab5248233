// Espruino reads one byte in place of each keyword and long operator, which saves room and time.
import { MODULE_NAMES } from "../../bundler/names.ts";
import { tokenize } from "../../script/tokens.ts";
import { toBytes } from "../../script/text.ts";

/** In the order of their codes, which Espruino promises to keep (`LEX_TYPES` in its jslex.h). */
const WORDS = `== === != !== <= << <<= >= >> >>> >>= >>>= += -= ++ -- *= /= %= &= && |= || ^= =>
  if else do while for break continue function return var let const this throw try catch finally
  true false null undefined new in instanceof switch case default delete typeof void debugger class
  extends super static of`.split(/\s+/);
const FIRST_CODE = 138;

/** The byte for each word. */
export const CODES: ReadonlyMap<string, string> = new Map(
  WORDS.map((word, i) => [word, String.fromCharCode(FIRST_CODE + i)]),
);

/** Whether two tokens would run together as one with no space between them. */
function wouldJoin(left: string, right: string): boolean {
  return /^([\w$.][\w$.]|\+\+|--|\/[/*\w])$/.test(left.slice(-1) + right[0]);
}

/** Minified code with no templates, as bytes that every Espruino runs. */
export function pretokenise(code: string): string {
  let bytes = "";
  let done = 0;
  for (const { kind, text, start, end } of tokenize(code)) {
    const token = kind === "other" && CODES.get(text) || toBytes(text);
    bytes += start > done && wouldJoin(bytes, token) ? ` ${token}` : token;
    done = end;
  }
  return bytes;
}

/** Some of a module's code as the board is to hold it. A user's own module stays as written. */
export function packCode(module: string, code: string): string {
  return MODULE_NAMES.includes(module) ? pretokenise(code) : toBytes(code.replace(/\r\n?/g, "\n"));
}
