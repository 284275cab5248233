// A minifier drops a function that nothing names, but never a method, since it cannot see who holds
// the object. With the whole program in hand, a method whose name nobody uses can go too.
import { isFunction, resolve } from "../script/scopes.ts";
import { descend, memberName, type Node, rewrite } from "../script/syntax.ts";
import type { Names } from "./tailor.ts";

/** Methods that the firmware calls by itself. */
const FIRMWARE_CALLS = ["constructor", "get", "set", "toString", "valueOf", "toJSON"];

function keyOf(node: Node): string | undefined {
  const isMember = node.type === "Property" || node.type === "MethodDefinition";
  return isMember && !node.computed && node.key.type === "Identifier" ? node.key.name : undefined;
}

/** The members that hold a function, and any others of the same names, which pass one on. */
function methodsIn(nodes: readonly Node[]): Node[] {
  const names = new Set(nodes.map((node) => {
    if (node.type === "FunctionDeclaration") return node.id?.text;
    return "value" in node && keyOf(node) && isFunction(node.value as Node)
      ? keyOf(node)
      : undefined;
  }));
  const passesOn = (node: Node) =>
    node.type === "MethodDefinition" || node.type === "Property" &&
      (isFunction(node.value) || node.value.type === "Identifier" ||
        memberName(node.value) === keyOf(node));
  return nodes.filter((node) => {
    const key = keyOf(node);
    return key && names.has(key) && !FIRMWARE_CALLS.includes(key) && passesOn(node);
  });
}

/** A linked module without the methods that neither it nor the program can call. */
export function dropUnusedCalls(root: Node, isNamed: Names): string {
  const nodes = descend(root);
  const { declarations } = resolve(root);
  const methods = methodsIn(nodes);
  const functions = nodes.filter(({ type }) => type === "FunctionDeclaration");
  const unused = new Set([...functions, ...methods.filter((method) => !isNamed(keyOf(method)!))]);
  for (let before = Infinity; unused.size < before;) {
    before = unused.size;
    const reached = descend(root, (node) => !unused.has(node)).filter((node) => !unused.has(node));
    const read = new Set(reached.map(memberName));
    for (const method of methods) if (read.has(keyOf(method))) unused.delete(method);
    for (const node of reached) unused.delete(declarations.get(node)?.parent!);
  }
  return rewrite(root, (node, print) => {
    if (node.type === "MethodDefinition") return unused.has(node) ? "" : undefined;
    if (node.type !== "ObjectExpression") return;
    return `{${node.properties.filter((each) => !unused.has(each)).map(print).join(",")}}`;
  });
}
