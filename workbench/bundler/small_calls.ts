// terser weighs a function by its text alone. On Espruino it also costs about eight memory blocks,
// and each call about 100 µs, so more functions are worth dissolving than terser would choose.
import { type FunctionNode, isFunction, type Name, resolve } from "../script/scopes.ts";
import { descend, isCalled, isString, type Node, parse, rewrite } from "../script/syntax.ts";

/** Copies of this many syntax nodes take about the memory that a function's own blocks do. */
const SPARE_NODES = 40;

function functionNamed(name: Name): FunctionNode | undefined {
  const parent = name.parent!;
  if (parent.type === "FunctionDeclaration" && parent.id === name) return parent;
  const value = parent.type === "VariableDeclarator" && parent.init;
  return value && isFunction(value) ? value : undefined;
}

/** The body of a function that is one expression. */
function onlyExpression({ body }: FunctionNode): Node | undefined {
  if (body.type !== "BlockStatement") return body;
  const [statement, another] = body.body;
  if (!statement || another || "directive" in statement) return;
  return /^(Return|Expression)Statement$/.test(statement.type) ? statement.children[0] : undefined;
}

/** Whether a call words a message. Such code is seldom run, and is best kept short to skip over. */
function isWording(call: Node): boolean {
  let whole = call;
  while (whole.parent!.type === "BinaryExpression") whole = whole.parent!;
  return descend(whole).some(isString);
}

function isWorthDissolving(name: Name, uses: readonly Name[]): boolean {
  const fn = functionNamed(name);
  const expression = fn && onlyExpression(fn);
  if (!expression || !uses.every(isCalled)) return false;
  if (uses.some((use) => isWording(use.parent!))) return false;
  const nodes = descend(expression);
  const needsOwnCall = (node: Node) =>
    isFunction(node) || ["this", "arguments", name.text].includes(node.text);
  return !nodes.some(needsOwnCall) && nodes.length * (uses.length - 1) <= SPARE_NODES;
}

/** Puts a copy of a small function at each of its calls, where terser then dissolves it. */
export function copySmallFunctions(code: string): string {
  const root = parse(code);
  const functions = new Map<Node, FunctionNode>();
  for (const [name, uses] of resolve(root).uses) {
    if (!isWorthDissolving(name, uses)) continue;
    for (const use of uses) functions.set(use, functionNamed(name)!);
  }
  const copy = (whole: Node, within: readonly Node[]): string =>
    rewrite(whole, (node) => {
      const fn = functions.get(node);
      return fn && !within.includes(fn) ? `(${copy(fn, [...within, fn])})` : undefined;
    });
  return copy(root, []);
}
