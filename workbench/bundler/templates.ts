import { child, items, type Node } from "./syntax.ts";

/**
 * The parts of `"a".concat(b, "c")`, which is what esbuild makes of a template. They are joined
 * with `+` instead, since `concat` is slower and small builds lack it.
 */
export function joinedParts(node: Node): Node[] | undefined {
  if (node.type === "String") return [node];
  const [callee, args] = node.children;
  if (node.type !== "CallExpression" || child(callee, "PropertyName")?.text !== "concat") return;
  const start = joinedParts(callee.children[0]);
  return start && [...start, ...items(args)];
}
