// Writes the npm package's JavaScript to dist/lib and its types to dist/types.
import { rmSync } from "node:fs";
import { TWINS } from "../workbench/bundler/module.ts";
import { deno } from "./deno.ts";
import { entryPoints } from "./entry_points.ts";
import { sourcesIn, writeText } from "./files.ts";
import { importGraph } from "./import_graph.ts";

// The types are apart from the code because tsc would take a board module's source, which the
// bundler reads from dist/lib, in place of a declaration beside it.
const [LIB, TYPES] = ["dist/lib", "dist/types"];
const COMMAND = `${LIB}/workbench/cli/lcd.js`;

// `deno transpile` cannot emit declarations for files that use the DOM. This is not among
// deno.json's imports, which every first `deno task` downloads.
const TSC = ["run", "-A", "--quiet", "--no-config", "npm:typescript@5.9.3/tsc"];
const OPTIONS = [
  ...["--noCheck", "--strict", "--target", "es2023", "--module", "nodenext", "--newLine", "lf"],
  ...["--verbatimModuleSyntax", "--rewriteRelativeImportExtensions", "--rootDir", "."],
  ...["--outDir", LIB, "--declaration", "--declarationDir", TYPES],
];

function edit(file: string, change: (text: string) => string): void {
  Deno.writeTextFileSync(file, change(Deno.readTextFileSync(file)));
}

/** A declaration that needs no setting in its user's tsconfig.json. */
function portable(text: string): string {
  const library = /\bDisposable\b/.test(text) ? '/// <reference lib="esnext.disposable" />\n' : "";
  // tsc rewrites the extensions in code alone.
  return library + text.replace(/("\.{1,2}\/[^"]*)\.ts"/g, '$1.js"');
}

const entries = Object.values(entryPoints());
for (const folder of [LIB, TYPES]) rmSync(folder, { recursive: true, force: true });
deno([...TSC, ...OPTIONS, ...entries]);
edit(COMMAND, (text) => `#!/usr/bin/env node\n${text}`);
for (const file of sourcesIn(TYPES)) edit(file, portable);

// `lcd run`, `lcd flash` and `bundleModule` bundle the board modules from their sources.
const boardEntries = [...sourcesIn("targets/espruino/modules"), ...TWINS];
// The emulated STM32 compiles its plugin when it first runs.
const PLUGIN = "workbench/emulator/stm32/bridge.c";
for (const file of [...importGraph(boardEntries).keys(), PLUGIN]) {
  writeText(LIB, file, Deno.readTextFileSync(file));
}
console.log(`${LIB}/ and ${TYPES}/`.padEnd(32) + `${entries.length} entry points`);
