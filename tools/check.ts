// Runs the static checks on the project in the working folder. Arguments name the ones to run.
import { checkGlobals } from "./check/globals.ts";
import { checkImports } from "./check/imports.ts";
import { checkTypes } from "./check/types.ts";
import { checkWords } from "./check/words.ts";
import { deno } from "./deno.ts";
import { entryPoints } from "./entry_points.ts";

const CHECKS: Readonly<Record<string, () => unknown>> = {
  format: () => deno(["fmt", "--check"]),
  lint: () => deno(["lint", "--quiet"]),
  types: checkTypes,
  docs: () => deno(["doc", "--lint", "--quiet", ...Object.values(entryPoints())]),
  tables: () => deno(["task", "--quiet", "tables", "--check"]),
  globals: checkGlobals,
  imports: checkImports,
  words: checkWords,
};

const names = Object.keys(CHECKS);
const unknown = Deno.args.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`Cannot check ${JSON.stringify(unknown)}: it is not one of ${names.join(", ")}`);
  Deno.exit(2);
}
for (const name of Deno.args.length ? Deno.args : names) {
  try {
    CHECKS[name]();
    console.log(`${name}: ok`);
  } catch (error) {
    console.error(`${(error as Error).message}\n${name}: FAILED`);
    Deno.exitCode = 1;
  }
}
