import { type ImportGraph, reach } from "../import_graph.ts";

/** Chains of imports that end where they start. Everything that is in a circle is in one of them. */
export function findCircles(graph: ImportGraph): string[][] {
  const circles: string[][] = [];
  for (const [start, imports] of graph) {
    if (circles.some((circle) => circle.includes(start))) continue;
    const wayBack = reach(graph, imports).get(start);
    if (wayBack) circles.push([start, ...wayBack]);
  }
  return circles;
}
