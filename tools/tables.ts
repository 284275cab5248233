// Writes the generated tables. With --check, fails if any is out of date.
import { execFileSync } from "node:child_process";
import { cgromTables } from "./tables/cgrom.ts";
import { kernelTables } from "./tables/kernel.ts";
import { pioTables } from "./tables/pio.ts";
import { unicodeTables } from "./tables/unicode.ts";

const HEADER = "// Generated from data/ by `deno task tables`. Do not edit.\n";
const checking = Deno.args.includes("--check");

const tables = { ...cgromTables(), ...kernelTables(), ...pioTables(), ...unicodeTables() };
for (const [path, source] of Object.entries(tables)) {
  const url = new URL(`../${path}`, import.meta.url);
  const input = HEADER + source;
  const text = execFileSync(Deno.execPath(), ["fmt", "-"], { input, encoding: "utf8" });
  if (!checking) Deno.writeTextFileSync(url, text);
  else if (Deno.readTextFileSync(url).replaceAll("\r\n", "\n") !== text) {
    console.error(`${path} is out of date: run \`deno task tables\``);
    Deno.exitCode = 1;
  }
}
