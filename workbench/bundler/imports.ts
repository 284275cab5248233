import { resolve } from "../script/scopes.ts";
import { keepLines, type Node, type NodeOf, rewrite } from "../script/syntax.ts";

/** `import a, { b as c } from "M"` as `var a = require("M"), c = require("M").b`. */
function importToVar({ source, specifiers }: NodeOf<"ImportDeclaration">): string {
  const module = `require(${source.text})`;
  const parts = specifiers.map((specifier) => {
    const key = specifier.type === "ImportSpecifier" ? specifier.imported.text : "default";
    return `${specifier.local.text} = ${module}${key === "default" ? "" : `.${key}`}`;
  });
  return parts.length ? `var ${parts.join(", ")};` : `${module};`;
}

/** Turns an ES module from esbuild into a script that uses the board's `require`. No line moves. */
export function toScript(root: Node): string {
  const edits = new Map<Node, string>();
  for (const [name, uses] of resolve(root).uses) {
    // esbuild's substitute for `require` in an ES module.
    const statement = name.parent!.parent!;
    if (name.text !== "__require" || statement.parent !== root) continue;
    edits.set(statement, keepLines(statement, ""));
    for (const use of uses) edits.set(use, "  require");
  }
  for (const node of root.children) {
    if (node.type === "ImportDeclaration") edits.set(node, keepLines(node, importToVar(node)));
    if (node.type.startsWith("Export")) edits.set(node, keepLines(node, ""));
  }
  return rewrite(root, (node) => edits.get(node));
}
