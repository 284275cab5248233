// Rewrites that esbuild does not have, or has only with helpers. None moves code to another line.
import {
  keepLines,
  type Node,
  type NodeOf,
  type Print,
  printParts,
  rewrite,
} from "../script/syntax.ts";
import { joinedParts } from "./templates.ts";

/** Espruino's own templates misread `\${`, and a brace in a string within one. */
function lowerTemplate(node: NodeOf<"TemplateLiteral">, print: Print): string {
  const parts = node.children.map((part) =>
    part.type === "TemplateElement"
      ? keepLines(part, JSON.stringify(part.value.cooked))
      : `(${print(part)})`
  );
  // A bracket here would join a statement that has no semicolon to the next.
  const isWhole = /Statement$/.test(node.parent!.type) || node.expressions.length === 0;
  const joined = keepLines(node, parts.join("+"));
  return isWhole ? joined : `(${joined})`;
}

/** esbuild names a class that refers to itself, and Espruino does not bind such a name. */
function lowerClass(node: NodeOf<"ClassExpression">, print: Print): string | undefined {
  const { id, parent } = node;
  if (!id || parent?.type !== "VariableDeclarator") return;
  const body = printParts(node, (part) => part === id ? "" : print(part));
  const variable = parent.id.text;
  return id.name === variable ? body : `void 0,${id.name}=${body};${variable}=${id.name}`;
}

/** Lowers templates, `**` and named class expressions, and for `small` builds object methods. */
export function lower(root: Node, small: boolean): string {
  return rewrite(root, (node, print) => {
    switch (node.type) {
      case "TemplateLiteral":
        return lowerTemplate(node, print);
      case "CallExpression": {
        const parts = joinedParts(node)?.map((part) => `(${print(part)})`);
        return parts && `(${keepLines(node, parts.join("+"))})`;
      }
      case "BinaryExpression":
        if (node.operator !== "**") return;
        return keepLines(node, `Math.pow((${print(node.left)}),(${print(node.right)}))`);
      case "ClassExpression":
        return lowerClass(node, print);
      case "Property":
        if (!small || !node.method) return;
        return `${print(node.key)}:function${print(node.value)}`;
    }
  });
}
