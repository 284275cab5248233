// Rewrites board code so that the host's engine treats it as Espruino would. No line moves.
import { toBytes } from "../../script/text.ts";
import { endsOperand, type Token, tokenize } from "./tokens.ts";

const EVENT_METHOD = /^(on|emit|prependListener|removeListener|removeAllListeners)$/;
const NAME = /^[A-Za-z_$][\w$]*$/;

/** The index of the last token of the chain, such as `a.b[c](d)`, that starts at `i`. */
function chainEnd(tokens: readonly Token[], i: number): number {
  for (let end = tokens[i].partner ?? i;;) {
    const next = tokens[end + 1];
    if (next?.text === "." && tokens[end + 2]) end += 2;
    else if (next?.partner && /^[([]$/.test(next.text)) end = next.partner;
    else return end;
  }
}

/** The index of the first token of the chain that ends at `i`. */
function chainStart(tokens: readonly Token[], i: number): number {
  for (;;) {
    const { text, partner } = tokens[i];
    i = Math.min(partner ?? i, i);
    const previous = tokens[i - 1]?.text ?? "";
    if (previous === "." && i > 1) i -= 2;
    else if (/^[)\]]$/.test(text) && endsOperand(previous) && !opensStatement(tokens, i - 1)) i--;
    else return previous === "new" ? i - 1 : i;
  }
}

function opensStatement(tokens: readonly Token[], i: number): boolean {
  return tokens[i].text === ")" && /^(if|while|for)$/.test(tokens[tokens[i].partner! - 1]?.text);
}

/** A string holds bytes: source text is UTF-8, and `\u03a9` keeps its low byte. */
function eightBit(literal: string): string {
  return toBytes(literal).replace(/\\(?:u[\da-f]{2}([\da-f]{2})|[^])/gi, (escape, low) => {
    return low ? `\\x${low}` : escape;
  });
}

/** Code for the host, and the globals that it declares without giving them a value. */
export interface Translation {
  readonly code: string;
  readonly declared: readonly string[];
}

/** With `isGlobal`, top-level declarations become assignments to the board's globals. */
export function translate(source: string, isGlobal: boolean): Translation {
  const tokens = tokenize(source);
  const out = tokens.map(({ text }) => /^["'`]/.test(text) ? eightBit(text) : text);
  const declared: string[] = [];
  const find = (from: number, text: string, depth: number) => {
    while (tokens[from] && !(tokens[from].text === text && tokens[from].depth === depth)) from++;
    return from;
  };
  const wrap = (first: number, last: number, open: string, close: string) => {
    out[first] = open + out[first];
    out[last] += close;
  };
  tokens.forEach(({ text, depth, before }, i) => {
    const [previous = ";", next = "", after = ""] = [-1, 1, 2].map((d) => tokens[i + d]?.text);
    if (previous === ".") {
      if (!EVENT_METHOD.test(text) || next !== "(" || i < 2 || tokens[i - 2].text === "super") {
        return;
      }
      // Every object is an event emitter on Espruino.
      wrap(chainStart(tokens, i - 2), i - 2, " $$.events(", ")");
    } else if (text === "while" && next === "(") out[i + 1] += "$$.step(),";
    else if (text === "for" && next === "(") {
      const first = find(i, ";", depth + 1);
      if (first < tokens[i + 1].partner!) {
        out[first] += tokens[first + 1].text === ";" ? "$$.step()" : "$$.step(),";
      }
    } else if (text === "typeof" && (NAME.test(next) || /^[([]$/.test(next))) {
      if (/^(function|class|new|typeof|void)$/.test(next)) return;
      const end = chainEnd(tokens, i + 1);
      out[i] = end === i + 1 ? " $$.typeOfName(()=>" : " $$.typeOf(";
      out[end] += ")";
    } else if (isGlobal && depth === 0) {
      const starts = /^[;}]$/.test(previous) || before.includes("\n") && endsOperand(previous);
      if (/^(let|const)$/.test(text) && NAME.test(next)) out[i] = "var";
      else if (/^(var|let|,)$/.test(previous) && NAME.test(text) && !/^[=(.[]$/.test(next)) {
        declared.push(text);
      } else if (/^(function|class)$/.test(text) && starts && NAME.test(next) && after) {
        const end = tokens[find(i, "{", 0)]?.partner;
        if (end) wrap(i, end, `var ${next}=`, ";");
      }
    }
  });
  return { code: tokens.map(({ before }, i) => before + out[i]).join(""), declared };
}
