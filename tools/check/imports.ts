import { existsSync } from "node:fs";
import { posix } from "node:path";
import { entryPoints } from "../entry_points.ts";
import { sourcesIn } from "../files.ts";
import { type ImportGraph, importGraph, reach } from "../import_graph.ts";
import { findCircles } from "./circles.ts";

/** The contracts and the checks of their arguments, which lie among the drivers' files. */
const CONTRACT = /^src\/(bus\/(check_\w+|clock|i2c|port|spi|video)|touch\/contracts)\.ts$/;
const DRIVER = /^(src\/(bus|character|graphic|tft|touch)|targets\/espruino\/(hal|modules))\//;
const MODEL = /^(src\/sim|workbench\/emulator\/pico)\//;

const isDriver = (file: string) => DRIVER.test(file) && !CONTRACT.test(file);
const isModel = (file: string) => MODEL.test(file);

/** A file may import from its own layer and from those before it. */
const LAYERS = ["src", "mod.ts", "targets", "workbench"];
const FOR_DEVELOPERS = ["tools", "bench", "tests"];

/** As in `targets/deno`. */
const topFolder = (file: string) => file.split("/").slice(0, 2).join("/");

/** The imports of every file, with the package's own name, as examples write it, resolved. */
function projectGraph(): ImportGraph {
  const { name } = JSON.parse(Deno.readTextFileSync("deno.json"));
  const subpaths = new Map(
    Object.entries(entryPoints()).map((
      [subpath, file],
    ) => [posix.join(name, subpath), posix.normalize(file)]),
  );
  const folders = [...LAYERS, ...FOR_DEVELOPERS].filter((layer) => layer !== "mod.ts");
  const files = [...sourcesIn(...folders), ...["mod.ts"].filter((file) => existsSync(file))];
  const graph = importGraph(files);
  return new Map(files.map((file) => [file, graph.get(file)!.map((to) => subpaths.get(to) ?? to)]));
}

function brokenDirection(file: string, to: string): string | undefined {
  const [fromLayer, toLayer] = [file, to].map((path) => path.split("/")[0]);
  if (fromLayer === "src") return toLayer === "src" ? undefined : "src/ may have no dependency";
  if (!LAYERS.includes(fromLayer)) return;
  if (FOR_DEVELOPERS.includes(toLayer)) return `What is shipped may not import ${toLayer}/`;
  if (LAYERS.indexOf(toLayer) > LAYERS.indexOf(fromLayer)) {
    return "Imports run from workbench/ to targets/ to src/";
  }
  if (fromLayer === "targets" && toLayer === "targets" && topFolder(file) !== topFolder(to)) {
    return "One target may not import another";
  }
}

function directionProblems(graph: ImportGraph): string[] {
  return [...graph].flatMap(([file, imports]) =>
    imports.flatMap((to) => {
      const rule = brokenDirection(file, to);
      return rule ? `${rule}: ${file} imports ${to}` : [];
    })
  );
}

/** A driver and a chip model may not reach each other: one mistake could then pass in both. */
function sharingProblems(graph: ImportGraph): string[] {
  const forbid = (rule: string, isFrom: typeof isDriver, isTo: typeof isDriver) =>
    [...reach(graph, [...graph.keys()].filter(isFrom))]
      .filter(([file, chain]) => isTo(file) && !isTo(chain.at(-2)!))
      .map(([, chain]) => `${rule}: ${chain.join(" -> ")}`);
  return [
    ...forbid("A driver may not import a chip model", isDriver, isModel),
    ...forbid("A chip model may not import a driver", isModel, isDriver),
  ];
}

function fileCircles(graph: ImportGraph): string[] {
  return findCircles(graph).map((circle) => `Files import in a circle: ${circle.join(" -> ")}`);
}

/** Names one import for each step of a circle between the top folders of workbench/. */
function workbenchCircles(graph: ImportGraph): string[] {
  const crossings = [...graph]
    .flatMap(([file, imports]) => imports.map((to) => [file, to]))
    .filter((ends) => ends.every((end) => end.startsWith("workbench/")))
    .filter(([file, to]) => topFolder(file) !== topFolder(to));
  const folders = new Map<string, string[]>();
  for (const [from, to] of crossings.map((ends) => ends.map(topFolder))) {
    folders.set(from, [...folders.get(from) ?? [], to]);
  }
  const example = (from: string, to: string) =>
    crossings.find((ends) => topFolder(ends[0]) === from && topFolder(ends[1]) === to)!;
  return findCircles(folders).map((circle) => {
    const steps = circle.slice(1).map((to, i) => `\n  ${example(circle[i], to).join(" imports ")}`);
    return `Folders import in a circle: ${circle.join(" -> ")}${steps.join("")}`;
  });
}

/** Throws if an import, even of a type, runs the wrong way or in a circle. */
export function checkImports(): void {
  const graph = projectGraph();
  const problems = [directionProblems, sharingProblems, fileCircles, workbenchCircles]
    .flatMap((findProblems) => findProblems(graph));
  if (problems.length) throw new Error(problems.join("\n"));
}
