// Builds everything that is shipped ready-made into dist/, and prints each module's size.
import { fileURLToPath } from "node:url";
import { buildBrowser } from "../workbench/playground/build.ts";
import { MODULES } from "../workbench/bundler/module.ts";
import { MODULE_NAMES } from "../workbench/bundler/names.ts";
import { writeModule } from "./build/modules.ts";
import { writeTypes } from "./build/types.ts";

const OUT = fileURLToPath(new URL("../dist/espruino/", import.meta.url));

/** Runs one step and prints its result. A failure leaves the other steps to be tried. */
async function step(file: string, work: () => Promise<string> | string): Promise<void> {
  try {
    console.log(`dist/${file}`.padEnd(32) + await work());
  } catch (error) {
    console.error((error as Error).message);
    Deno.exitCode = 1;
  }
}

await Deno.mkdir(OUT, { recursive: true });
const names = [...Deno.readDirSync(MODULES)].flatMap(({ name }) =>
  name.match(/^\w+(?=\.ts$)/) ?? []
);
for (const name of names.sort()) {
  await step(`espruino/${name}.js`, () => {
    if (MODULE_NAMES.includes(name)) return writeModule(name, new URL(`${name}.ts`, MODULES), OUT);
    throw new Error(`Cannot build ${name}: add it to workbench/bundler/names.ts`);
  });
}
await step("espruino/*.d.ts", () => {
  writeTypes(names, OUT);
  return `types of ${names.length} modules`;
});
await step("browser/", () => buildBrowser());
