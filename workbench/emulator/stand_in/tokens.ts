const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'`])(?:(?!\1)[^\\]|\\[^])*\1?|[\w$]+|\+\+|--|=>|[^]/y;
const PATTERN = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\]?)+\/\w*/y;
const ENDS_OPERAND =
  /^(?!(?:return|typeof|case|in|of|else|do|void|throw|new|delete)$)[\w$"'`)\]]|^(\+\+|--|\/.+\/)/;

/** A token, with the white space and comments before it. */
export interface Token {
  before: string;
  text: string;
  /** How many brackets are open around it. */
  readonly depth: number;
  /** For a bracket, the index of its other half. */
  partner?: number;
}

/** Whether an operand can end with this text, so that `(`, `[` or `/` after it goes on from it. */
export function endsOperand(text: string): boolean {
  return ENDS_OPERAND.test(text);
}

/** Splits JavaScript into tokens. The last has no text. Faulty code is split without complaint. */
export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  const open: number[] = [];
  let before = "";
  for (let at = 0; at < code.length;) {
    TOKEN.lastIndex = PATTERN.lastIndex = at;
    let text = TOKEN.exec(code)![0];
    if (text === "/" && !endsOperand(tokens.at(-1)?.text ?? "")) {
      text = PATTERN.exec(code)?.[0] ?? text;
    }
    at += text.length;
    if (/^(\s|\/[/*])/.test(text)) {
      before += text;
      continue;
    }
    const partner = /^[)\]}]$/.test(text) ? open.pop() : undefined;
    if (partner !== undefined) tokens[partner].partner = tokens.length;
    tokens.push({ before, text, depth: open.length, partner });
    if (/^[([{]$/.test(text)) open.push(tokens.length - 1);
    before = "";
  }
  tokens.push({ before, text: "", depth: 0 });
  return tokens;
}
