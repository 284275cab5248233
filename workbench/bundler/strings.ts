// A board's strings hold bytes. Text in a program goes as UTF-8, and `\xdf` stays one byte.
import { tokenize } from "../emulator/stand_in/tokens.ts";
import { toBytes } from "../emulator/text.ts";
import { parse, rewrite } from "./syntax.ts";

function escapeBytes(text: string): string {
  return toBytes(text).replace(/[\x80-\xff]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`);
}

/** Escapes the text in a source file's literals, before esbuild makes `é` and `\xe9` the same. */
export function encodeText(source: string): string {
  if (toBytes(source) === source) return source;
  return tokenize(source)
    .map(({ before, text }) => before + (/^["'`/]/.test(text) ? escapeBytes(text) : text))
    .join("");
}

/** Does the same for escapes such as `\u03a9`, of which Espruino would keep the low byte. */
export function encodeEscapes(code: string): string {
  const encode = (literal: string) =>
    literal.replace(
      /(?:\\u(?!00)[\da-f]{4})+|\\./gi,
      (run) => run.length > 2 ? escapeBytes(JSON.parse(`"${run}"`)) : run,
    );
  return rewrite(parse(code), ({ type, text }) => type === "String" ? encode(text) : undefined);
}
