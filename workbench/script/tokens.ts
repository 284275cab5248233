import { tokenizer, tokTypes } from "acorn";
import { PARSER_OPTIONS } from "./syntax.ts";

/** A token, and where it lies in the source. */
export interface Token {
  readonly kind: "string" | "template text" | "pattern" | "other";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const KINDS = new Map<unknown, Token["kind"]>([
  [tokTypes.string, "string"],
  [tokTypes.template, "template text"],
  [tokTypes.regexp, "pattern"],
]);

/** The tokens of code that may be half written, as far as the first that is faulty. */
export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  try {
    for (const { type, start, end } of tokenizer(code, PARSER_OPTIONS)) {
      tokens.push({ kind: KINDS.get(type) ?? "other", text: code.slice(start, end), start, end });
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return tokens;
}

/** `code` with some of its tokens, which are in source order, replaced. */
export function replaceTokens(
  code: string,
  tokens: readonly Token[],
  change: (token: Token) => string,
): string {
  let text = "";
  let done = 0;
  for (const token of tokens) {
    text += code.slice(done, token.start) + change(token);
    done = token.end;
  }
  return text + code.slice(done);
}
