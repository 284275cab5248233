// A board's strings hold bytes. Text in a program goes as UTF-8, and `\xdf` stays one byte.
import { isPattern, isString, keepLines, type Node, parse, rewrite } from "../script/syntax.ts";
import { bytesLiteral, escapeByte, toBytes } from "../script/text.ts";
import { toByteRanges } from "./patterns.ts";

/** A byte from 0x80 passes through the bundler as this plus its value: half a surrogate pair. */
const MARK = 0xdc00;
const MARKED_OR_TEXT = /([\udc80-\udcff])|[^\udc80-\udcff]+/gu;

const SURROGATE_PAIR = /\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}/.source;
const ESCAPE = new RegExp(
  String.raw`${SURROGATE_PAIR}|\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]+\}|[0-3][0-7]{2}|[^])`,
  "gi",
);

/** The code that an escape such as `\xe9`, `\u00e9` or `\351` names. `\n` and its like give NaN. */
function codeOf(escape: string): number {
  const hex = /^\\[xu]\{?([\da-fA-F]+)\}?$/.exec(escape)?.[1];
  return hex ? parseInt(hex, 16) : parseInt(escape.slice(1), 8);
}

/** Marks the escapes of single bytes in a source file, since a parser makes `é` and `\xe9` alike. */
export function markBytes(source: string): string {
  return source.replace(ESCAPE, (escape) => {
    const code = codeOf(escape);
    return code >= 0x80 && code <= 0xff ? `\\u${(MARK + code).toString(16)}` : escape;
  });
}

function bytesOf(marked: string): string {
  return marked.replace(
    MARKED_OR_TEXT,
    (text, mark) => mark ? String.fromCharCode(mark.charCodeAt(0) - MARK) : toBytes(text),
  );
}

const PATTERN_PART = /\\u[\da-fA-F]{4}|\\c[a-zA-Z]|\\0[0-7]{1,2}|\\[1-3][0-7]{2}|\\[^]|[^]/g;

/** The character that part of a pattern stands for, if Espruino would not read it as it is. */
function misreadInPattern(part: string): string | undefined {
  if (/^\\c./.test(part)) return String.fromCharCode(part.charCodeAt(2) % 32);
  if (/^\\[u0-3]./.test(part)) return String.fromCharCode(codeOf(part));
  // Espruino ends a pattern at a slash even within [...].
  return part === "/" || /[^ -~]/.test(part) ? part.at(-1) : undefined;
}

/** Escapes whole runs, so that the halves of a surrogate pair stay together. */
function encodePattern(pattern: string): string {
  let encoded = "";
  let run = "";
  for (const part of [...pattern.match(PATTERN_PART)!, ""]) {
    const character = misreadInPattern(part);
    if (character !== undefined) run += character;
    else {
      encoded += Array.from(bytesOf(run), escapeByte).join("") + part;
      run = "";
    }
  }
  return encoded;
}

function encodeNode(node: Node): string | undefined {
  if (isPattern(node)) {
    return `/${encodePattern(toByteRanges(node.regex.pattern))}/${node.regex.flags}`;
  }
  if (isString(node) && /[^\0-\x7f]/.test(node.value)) {
    return keepLines(node, bytesLiteral(bytesOf(node.value)));
  }
}

/** Writes the strings and patterns of marked code as bytes, in printable ASCII. No line moves. */
export function encodeText(code: string): string {
  return rewrite(parse(code), encodeNode);
}
