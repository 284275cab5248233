import { isString, memberName, type Node } from "../script/syntax.ts";

/**
 * The parts of `"a".concat(b, "c")`, which is what esbuild makes of a template. They are joined
 * with `+` instead, since `concat` is slower and small builds lack it.
 */
export function joinedParts(node: Node): Node[] | undefined {
  if (isString(node)) return [node];
  if (node.type !== "CallExpression" || memberName(node.callee) !== "concat") return;
  const start = joinedParts(node.callee.children[0]);
  return start && [...start, ...node.arguments];
}
