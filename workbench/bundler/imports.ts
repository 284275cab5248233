import { keepLines } from "./lower.ts";
import { resolve } from "./scopes.ts";
import { child, items, type Node, rewrite } from "./syntax.ts";

/** `import a, { b as c } from "M"` as `var a = require("M"), c = require("M").b`. */
function importToVar(node: Node): string {
  const module = `require(${child(node, "String")!.text})`;
  const whole = node.children.filter(({ type }) => type === "VariableDefinition");
  const group = child(node, "ImportGroup");
  const named = (group ? items(group) : []).flatMap((word, i, words) => {
    if (word.type !== "VariableDefinition") return [];
    const key = words[i - 1]?.type === "as" ? words[i - 2].text : word.text;
    return `${word.text} = ${module}${key === "default" ? "" : `.${key}`}`;
  });
  const parts = [...whole.map(({ text }) => `${text} = ${module}`), ...named];
  return parts.length ? `var ${parts.join(", ")};` : `${module};`;
}

/** Turns an ES module from esbuild into a script that uses the board's `require`. No line moves. */
export function toScript(root: Node): string {
  const edits = new Map<Node, string>();
  for (const [name, uses] of resolve(root).uses) {
    // esbuild's substitute for `require` in an ES module.
    if (name.text !== "__require" || name.parent!.parent !== root) continue;
    edits.set(name.parent!, keepLines(name.parent!, ""));
    for (const use of uses) edits.set(use, "  require");
  }
  for (const node of root.children) {
    if (node.type === "ImportDeclaration") edits.set(node, keepLines(node, importToVar(node)));
    if (node.type === "ExportDeclaration") edits.set(node, keepLines(node, ""));
  }
  return rewrite(root, (node) => edits.get(node));
}
