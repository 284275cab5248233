// The one JavaScript parser of the bundler, the stand-in and the playground.
import * as acorn from "acorn";

interface Links {
  /** Its source, without any brackets round it. */
  readonly text: string;
  /** The node that it is part of. The root has none. */
  readonly parent?: Node;
  /** Its parts, in source order. */
  readonly children: readonly Node[];
}

type Linked<T> = T extends acorn.Node ? { readonly [K in keyof T]: Linked<T[K]> } & Links
  : T extends (infer Item)[] ? readonly Linked<Item>[]
  : T;

/** A node of an ESTree syntax tree, which also knows its text and its neighbours. */
export type Node = Linked<acorn.AnyNode>;

/** The nodes of one or more types. */
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

/** Code that is not JavaScript. */
export class ParseError extends SyntaxError {
  /** `line` counts from 1. */
  constructor(message: string, readonly line: number) {
    super(message);
  }
}

/** A script, a module's body and an ES module all parse. Their users refuse what they must. */
export const PARSER_OPTIONS: acorn.Options = {
  ecmaVersion: "latest",
  allowReturnOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
};

/** Espruino lets a name be declared again, and has no strict mode, so only the grammar counts. */
const LenientParser = acorn.Parser.extend((Base) =>
  class extends Base {
    raiseRecoverable(): void {}
  }
);

function isNode(value: unknown): value is acorn.AnyNode {
  return typeof value === "object" && value !== null && "type" in value;
}

function partsOf(node: acorn.AnyNode): acorn.AnyNode[] {
  // In `{ a }`, one word stands for two nodes. The variable is the one that is kept.
  if (node.type === "Property" && node.shorthand) return [node.value];
  if (node.type === "ImportSpecifier" && node.imported.end === node.end) return [node.local];
  if (node.type === "ExportSpecifier" && node.local.end === node.end) return [node.local];
  return Object.values(node).flat().filter(isNode).sort((a, b) => a.start - b.start);
}

function parseTree(source: string, exact: boolean): acorn.Program {
  try {
    return (exact ? acorn.Parser : LenientParser).parse(source, PARSER_OPTIONS);
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: acorn.Position };
    throw loc ? new ParseError(message.replace(/ \(\d+:\d+\)$/, ""), loc.line) : error;
  }
}

/**
 * Parses JavaScript, or throws a `ParseError`. The root spans the whole source. With `exact`, all
 * that the standard forbids is an error, such as a second `let a`.
 */
export function parse(source: string, { exact = false } = {}): NodeOf<"Program"> {
  const root = Object.assign(parseTree(source, exact), { start: 0, end: source.length });
  const left: [acorn.AnyNode, acorn.AnyNode?][] = [[root]];
  while (left.length) {
    const [node, parent] = left.pop()!;
    const children = partsOf(node);
    Object.assign(node, { text: source.slice(node.start, node.end), parent, children });
    for (const part of children) left.push([part, node]);
  }
  return root as acorn.Node as NodeOf<"Program">;
}

/** The line of an offset in some text, from 1. */
export function lineAt(text: string, offset: number): number {
  return acorn.getLineInfo(text, offset).line;
}

/** `root` and all below it in source order, but nothing below a node that `enters` turns down. */
export function descend(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  for (const left = [root]; left.length;) {
    const node = left.pop()!;
    found.push(node);
    if (node !== root && !enters(node)) continue;
    for (let i = node.children.length - 1; i >= 0; i--) left.push(node.children[i]);
  }
  return found;
}

/** The nearest node above `node` that passes `test`. */
export function above(node: Node, test: (node: Node) => boolean): Node | undefined {
  let at = node.parent;
  while (at && !test(at)) at = at.parent;
  return at;
}

/** Whether `node` is a string in quotes. */
export function isString(node?: Node | null): node is NodeOf<"Literal"> & { value: string } {
  return node?.type === "Literal" && typeof node.value === "string";
}

/** Whether `node` is a regular expression. */
export function isPattern(
  node: Node,
): node is NodeOf<"Literal"> & Required<Pick<acorn.Literal, "regex">> {
  return node.type === "Literal" && node.regex !== undefined;
}

/** Whether `node` is what a call calls. */
export function isCalled(node: Node): boolean {
  return node.parent?.type === "CallExpression" && node.parent.callee === node;
}

/** The `b` of `a.b`. */
export function memberName(node: Node): string | undefined {
  return node.type === "MemberExpression" && !node.computed ? node.property.text : undefined;
}

/** The source between two of a node's parts, such as an operator with its brackets. */
export function textBetween(first: Node, second: Node): string {
  const { text, start } = first.parent!;
  return text.slice(first.end - start, second.start - start);
}

/** Gives the new text of a node. */
export type Print = (node: Node) => string;

/** Gives a node's new text, or nothing to keep it. `print` gives the new text of other nodes. */
export type Rule = (node: Node, print: Print) => string | undefined;

/** The source of `root` with `rule` applied throughout. */
export function rewrite(root: Node, rule: Rule): string {
  const print = (node: Node): string => rule(node, print) ?? printParts(node, print);
  return print(root);
}

/** The text of `node` with each child replaced by what `print` gives for it. */
export function printParts(node: Node, print: Print): string {
  let text = "";
  let done = 0;
  for (const part of node.children) {
    text += node.text.slice(done, part.start - node.start) + print(part);
    done = part.end - node.start;
  }
  return text + node.text.slice(done);
}

/** `text`, with the line breaks of `node` that it has lost added to its end. */
export function keepLines(node: Node, text: string): string {
  const lost = node.text.split("\n").length - text.split("\n").length;
  return text + "\n".repeat(Math.max(lost, 0));
}
