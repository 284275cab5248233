import { type Node, rewrite } from "../script/syntax.ts";
import type { Names } from "./tailor.ts";

/** Turns the export clause of an ES module from esbuild into assignments to `exports`, for those named. */
export function assignExports(root: Node, isNamed: Names): string {
  return rewrite(root, (node) => {
    if (node.type !== "ExportNamedDeclaration") return;
    return node.specifiers.filter(({ exported }) => isNamed(exported.text)).map((
      { exported, local },
    ) => `exports.${exported.text}=${local.text};`)
      .join("");
  });
}
