import { sourcesIn } from "../files.ts";
import { importGraph, reach } from "../import_graph.ts";

/** The contracts and the checks of their arguments, which lie among the drivers' files. */
const CONTRACT = /^src\/(bus\/(check_\w+|clock|i2c|port|spi|video)|touch\/contracts)\.ts$/;
const DRIVER = /^(src\/(bus|character|graphic|tft|touch)|targets\/espruino\/(hal|modules))\//;
const MODEL = /^(src\/sim|workbench\/emulator\/pico)\//;

const isDriver = (file: string) => DRIVER.test(file) && !CONTRACT.test(file);
const isModel = (file: string) => MODEL.test(file);

/**
 * Throws if src/ imports anything from outside itself, or if a driver and a chip model reach each
 * other, even for a type or by way of a helper: one mistake could then pass in both.
 */
export function checkImports(): void {
  const files = sourcesIn("src", "targets/espruino", "workbench/emulator");
  const graph = importGraph(files);
  const problems = files.filter((file) => file.startsWith("src/")).flatMap((file) =>
    graph.get(file)!.filter((to) => !to.startsWith("src/"))
      .map((to) => `src/ may have no dependency: ${file} imports ${to}`)
  );
  const forbid = (rule: string, isFrom: typeof isDriver, isTo: typeof isDriver) => {
    for (const [file, chain] of reach(graph, files.filter(isFrom))) {
      if (isTo(file) && !isTo(chain.at(-2)!)) problems.push(`${rule}: ${chain.join(" -> ")}`);
    }
  };
  forbid("A driver may not import a chip model", isDriver, isModel);
  forbid("A chip model may not import a driver", isModel, isDriver);
  if (problems.length) throw new Error(problems.join("\n"));
}
