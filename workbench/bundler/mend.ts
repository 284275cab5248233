// Mends what is valid JavaScript, and what a minifier writes, but Espruino or its tools misread.
import { isFunction, isKey } from "../script/scopes.ts";
import {
  descend,
  isPattern,
  isString,
  keepLines,
  type Node,
  type NodeOf,
  parse,
  type Print,
  printParts,
  rewrite,
  textBetween,
} from "../script/syntax.ts";
import { bytesLiteral } from "../script/text.ts";
import { KEYWORDS } from "./keywords.ts";

/** After `++`, a brace or a keyword, Espruino takes a slash for the start of a pattern. */
function isMisreadDividend(node: Node): boolean {
  const parent = node.parent!;
  if (!("operator" in parent && "left" in parent) || parent.left !== node) return false;
  if (!parent.operator.startsWith("/") || textBetween(node, parent.right).includes(")")) {
    return false;
  }
  const lastWord = /[\w$]*$/.exec(node.text)![0];
  return /(\+\+|--|\})$/.test(node.text) || KEYWORDS.has(lastWord);
}

/** After most other signs, Espruino or its upload tool takes a pattern's slash for a division. */
function isMisreadPattern(node: Node, code: string): boolean {
  return isPattern(node) && /([)|^~]|\bof)\s*$/.test(code.slice(0, node.start).slice(-80));
}

function needsBrackets(node: Node, code: string): boolean {
  const parent = node.parent!;
  // An index cannot hold a comma.
  if (node.type === "SequenceExpression" && parent.type === "MemberExpression") {
    return parent.property === node && !textBetween(parent.object, node).endsWith("(");
  }
  return isMisreadDividend(node) || isMisreadPattern(node, code);
}

/** A minifier takes the quotes from a key whose bytes happen to be letters in Latin-1. */
function isUnquotedBytes(node: Node): node is NodeOf<"Identifier"> {
  return node.type === "Identifier" && isKey(node) && /[\x80-\xff]/.test(node.name);
}

/** The console acts on control bytes, and some builds take `\u00e9` for two bytes. */
function mendBytes(node: Node, print: Print): string | undefined {
  if (isString(node) && /[^ -~]|\\u/.test(node.text)) {
    return keepLines(node, bytesLiteral(node.value));
  }
  if (isUnquotedBytes(node)) return bytesLiteral(node.name);
  if (node.type === "MemberExpression" && isUnquotedBytes(node.property)) {
    return printParts(node, (part) => part === node.object ? print(part) : "").slice(0, -1) +
      `[${print(node.property)}]`;
  }
}

/** Small builds have no block scope, so a `let` in a loop would keep its value from the last turn. */
function toVar(node: NodeOf<"VariableDeclaration">, print: Print): string {
  const block = node.parent!;
  const isInBlock = block.parent !== undefined && !isFunction(block.parent);
  const isReset = node.kind === "let" && isInBlock && !("left" in block && block.left === node);
  const text = printParts(node, (part) => {
    const isUnset = part.type === "VariableDeclarator" && !part.init;
    return isReset && isUnset ? `${part.text}=void 0` : print(part);
  });
  return `var${text.slice(node.kind.length)}`;
}

/** Before the first semicolon of a `for`, Espruino takes any `in` for that of a `for...in`. */
function mendLoopStart(node: NodeOf<"ForStatement">, print: Print): string | undefined {
  const isIn = (part: Node) => part.type === "BinaryExpression" && part.operator === "in";
  const { init } = node;
  if (!init || !descend(init).some(isIn)) return;
  return `{${print(init)};${printParts(node, (part) => part === init ? "" : print(part))}}`;
}

/** Mends code whose strings hold bytes. No line moves. */
export function mend(code: string, small: boolean): string {
  const mendNode = (node: Node, print: Print): string | undefined => {
    if (node.type === "ReturnStatement" && node.text === "return") return "return;";
    if (node.type === "VariableDeclaration" && small) return toVar(node, print);
    if (node.type === "ForStatement") return mendLoopStart(node, print);
    return mendBytes(node, print);
  };
  return rewrite(parse(code), (node, print) => {
    const mended = mendNode(node, print);
    if (!node.parent || !needsBrackets(node, code)) return mended;
    return `(${mended ?? printParts(node, print)})`;
  });
}
