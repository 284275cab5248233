import { existsSync } from "node:fs";
import { deno } from "../deno.ts";
import { filesIn, sourcesIn } from "../files.ts";
import { importGraph, reach } from "../import_graph.ts";

/** Tests have no annotations, so a benchmark that borrows their helpers cannot be checked. */
function typedBenchmarks(): string[] {
  const files = sourcesIn("bench");
  const graph = importGraph(files);
  return files.filter((file) =>
    ![...reach(graph, [file]).keys()].some((path) => path.startsWith("tests/"))
  );
}

/** Throws if the source, or an example in its comments or in the manual, has a type error. */
export function checkTypes(): void {
  const roots = ["mod.ts", "src", "targets", "workbench", "tools", "README.md"].filter(existsSync);
  // Deno passes over the Markdown in a folder unless each file is named.
  const manual = filesIn(".md", "docs");
  deno(["check", "--quiet", "--doc", ...roots, ...manual, ...typedBenchmarks()]);
}
