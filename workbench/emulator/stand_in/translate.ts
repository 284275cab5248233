// Rewrites board code so that the host's engine treats it as Espruino would. No line moves.
import { isFunction } from "../../script/scopes.ts";
import {
  descend,
  isCalled,
  isPattern,
  isString,
  memberName,
  type Node,
  type NodeOf,
  parse,
  type Print,
  printParts,
  rewrite,
} from "../../script/syntax.ts";
import { toBytes } from "../../script/text.ts";

const EVENT_METHOD = /^(on|emit|prependListener|removeListener|removeAllListeners)$/;

/** A string holds bytes: source text is UTF-8, and `\u03a9` keeps its low byte. */
function eightBit(literal: string): string {
  return toBytes(literal).replace(/\\(?:u[\da-f]{2}([\da-f]{2})|[^])/gi, (escape, low) => {
    return low ? `\\x${low}` : escape;
  });
}

/** Every object is an event emitter on Espruino. */
function isEmitter(node: Node): boolean {
  const member = node.parent;
  return member?.type === "MemberExpression" && member.object === node && node.type !== "Super" &&
    isCalled(member) && EVENT_METHOD.test(memberName(member) ?? "");
}

/** Charges for each turn of a loop, which also stops an endless one. */
function chargeLoop(
  loop: NodeOf<"ForStatement" | "WhileStatement" | "DoWhileStatement">,
  print: Print,
): string {
  const charged = loop.test ?? loop.body;
  return printParts(loop, (part) => {
    if (part !== charged) return print(part);
    return part === loop.test ? `$$.step(),${print(part)}` : `{$$.step();${print(part)}}`;
  });
}

/** A pin is a number to `typeof`, and the board's globals throw when a missing one is read. */
function typeOf(node: NodeOf<"UnaryExpression">, print: Print): string {
  const operand = printParts(node, print).slice("typeof".length);
  const isName = node.argument.type === "Identifier";
  return ` $$.${isName ? "typeOfName(()=>" : "typeOf("}${operand})`;
}

function translateNode(node: Node, print: Print): string | undefined {
  if (isString(node) || node.type === "TemplateElement") return eightBit(node.text);
  if (isPattern(node)) return toBytes(node.text);
  switch (node.type) {
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return chargeLoop(node, print);
    case "UnaryExpression":
      return node.operator === "typeof" ? typeOf(node, print) : undefined;
  }
}

/** Makes a top-level declaration an assignment to the board's globals, which is not hoisted. */
function toGlobal(node: Node, print: Print, repeated: ReadonlySet<string>): string | undefined {
  if (node.type === "VariableDeclaration") {
    return `var${printParts(node, print).slice(node.kind.length)}`;
  }
  if (node.type !== "FunctionDeclaration" && node.type !== "ClassDeclaration") return;
  const name = node.id!.name;
  const value = printParts(node, print);
  const isReplaced = node.type === "FunctionDeclaration" && repeated.has(name);
  return `var ${name}=${isReplaced ? `$$.declare("${name}",${value})` : value};`;
}

/** The names of the functions that the top level declares more than once. */
function repeatedFunctions(root: Node): Set<string> {
  const names = root.children.flatMap((node) =>
    node.type === "FunctionDeclaration" ? node.id!.name : []
  );
  return new Set(names.filter((name, i) => names.indexOf(name) < i));
}

/** The top-level variables that are declared with no value. */
function unsetVariables(root: Node): string[] {
  return descend(root, (node) => !isFunction(node)).flatMap((node) => {
    if (node.type !== "VariableDeclaration" || node.kind !== "var" && node.parent !== root) {
      return [];
    }
    return node.declarations.flatMap(({ id, init }) => init ? [] : id.text);
  });
}

/** Code for the host, and the globals that it declares without giving them a value. */
export interface Translation {
  readonly code: string;
  readonly declared: readonly string[];
}

/** With `isGlobal`, top-level declarations become assignments to the board's globals. */
export function translate(source: string, isGlobal: boolean): Translation {
  const root = parse(source);
  const repeated = repeatedFunctions(root);
  const code = rewrite(root, (node, print) => {
    const global = isGlobal && node.parent === root ? toGlobal(node, print, repeated) : undefined;
    const text = global ?? translateNode(node, print);
    return isEmitter(node) ? ` $$.events((${text ?? printParts(node, print)}))` : text;
  });
  return { code, declared: isGlobal ? unsetVariables(root) : [] };
}
