import { type Node, rewrite } from "../script/syntax.ts";

/** Turns the export clause of an ES module from esbuild into assignments to `exports`. */
export function assignExports(root: Node): string {
  return rewrite(root, (node) => {
    if (node.type !== "ExportNamedDeclaration") return;
    return node.specifiers.map(({ exported, local }) => `exports.${exported.text}=${local.text};`)
      .join("");
  });
}
