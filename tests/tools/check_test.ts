import { cpSync } from "node:fs";
import { join } from "node:path";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { writeText } from "../../tools/files.ts";
import { inTempDir, ROOT } from "../lcd.ts";
import { runTool } from "./project.ts";

const exports = { ".": "./mod.ts", "./cli": "./workbench/cli/main.ts" };
const config = { name: "@a/b", exports, tasks: { tables: "true" } };
const imports = (path) => `import "${path}";\n`;
const importsType = (path) => `import type {} from "${path}";\n`;
const MISTYPED = `export const n: number = "1";\n`;

/** A small project that passes, with all that the rules allow. */
const SOUND = {
  "deno.json": `${JSON.stringify(config, null, 2)}\n`,
  "mod.ts": "/** One. */\nexport const one: number = 1;\n",
  "src/bus/port.ts": "export type Port = number;\n",
  "src/bus/strobe.ts": imports("./port.ts"),
  "src/modules/data.ts": "export const last = [1].findLast(Boolean);\n",
  "src/character/driver.ts": imports("../bus/strobe.ts") + imports("../modules/data.ts"),
  "src/sim/chip.ts": imports("../bus/port.ts") + imports("../modules/data.ts") +
    "export type Chip = number;\n",
  "src/text/count.ts":
    "// deno-fmt-ignore\nexport const less = (count: number): number => --count;\n",
  "src/capture/replay.ts": imports("../sim/chip.ts"),
  "targets/deno/main.ts": "console.log(Deno.args);\n",
  "targets/deno/example.ts": imports("@a/b") + imports("./main.ts"),
  "workbench/cli/main.ts": imports("../../targets/deno/main.ts") + imports("../flash/tool.ts"),
  "workbench/flash/tool.ts": imports("../../src/bus/port.ts"),
  "tests/helper.ts": "export const untyped = (value) => value;\n",
  "bench/borrowing.ts": imports("../tests/helper.ts"),
};

function check(names, files) {
  return inTempDir((dir) => {
    for (const [file, text] of Object.entries({ ...SOUND, ...files })) writeText(dir, file, text);
    return runTool("tools/check.ts", names, dir);
  });
}

/** The check, what is wrong, the file that has it, that file's text, and part of the complaint. */
const FAULTS = [
  ["format", "an unformatted test", "tests/a_test.ts", "export  const a = 1\n", "a_test.ts"],
  ["lint", "an unused name in a test", "tests/a_test.ts", "const a = 1;\n", "no-unused-vars"],
  ...["src/a.ts", "targets/a.ts", "tools/a.ts", "bench/a.ts"].map((
    file,
  ) => ["types", `a wrong type in ${file}`, file, MISTYPED, "TS2322"]),
  ["types", "a wrong type in the manual", "docs/a.md", `\`\`\`ts\n${MISTYPED}\`\`\`\n`, "TS2322"],
  ["docs", "an export with no JSDoc", "mod.ts", "export const one: number = 1;\n", "missing-jsdoc"],
  ["globals", "a declared global", "src/a.ts", "declare const E: 1;\n", 'a.ts:1: "declare const"'],
  ["words", "a target in a comment", "src/a.ts", "// As on Espruino.\n", 'a.ts:1: "Espruino"'],
  ["words", "a target in a name", "src/a.ts", "export const onKaluma = 1;\n", '"Kaluma"'],
  ["words", "a flag in a message", "src/a.ts", 'Error("add --pins");\n', '"--pins"'],
  ["words", "the command in a comment", "src/a.ts", "/** For `lcd check`. */\n", "lcd check"],
  ["globals", "globalThis", "src/a.ts", "Object(globalThis).Deno;\n", '"globalThis"'],
  ["globals", "the DOM's types", "src/a.ts", '/// <reference lib="dom" />\n', "<reference"],
  ["globals", "a silenced error", "src/a.ts", "// @ts-ignore\nDeno;\n", '"@ts-"'],
  ["globals", "a method that Node 20 lacks", "src/a.ts", "Object.groupBy;\n", "groupBy"],
  ["imports", "a node: module", "src/a.ts", imports("node:fs"), "src/a.ts imports node:fs"],
  ["imports", "a package on demand", "src/a.ts", 'import("esbuild");\n', "imports esbuild"],
  ["imports", "a target", "src/a.ts", imports("../targets/deno/main.ts"), "imports targets/"],
  [
    "imports",
    "a model's type in a driver",
    "src/tft/a.ts",
    'export type { Chip } from "../sim/chip.ts";\n',
    "A driver may not import a chip model: src/tft/a.ts -> src/sim/chip.ts",
  ],
  [
    "imports",
    "a model in a board module, by way of a third file",
    "targets/espruino/modules/A.ts",
    imports("../../../src/capture/replay.ts"),
    "modules/A.ts -> src/capture/replay.ts -> src/sim/chip.ts",
  ],
  [
    "imports",
    "a driver's bus code in a model",
    "src/sim/a.ts",
    imports("../bus/strobe.ts"),
    "A chip model may not import a driver: src/sim/a.ts -> src/bus/strobe.ts",
  ],
];

/** What is wrong, the file that has it, what that file imports, and part of the complaint. */
const IMPORT_FAULTS = [
  [
    "the workbench in a target",
    "targets/deno/a.ts",
    "../../workbench/flash/tool.ts",
    "Imports run from workbench/ to targets/ to src/: targets/deno/a.ts imports workbench/flash/tool.ts",
  ],
  [
    "the workbench by its subpath",
    "targets/deno/a.ts",
    "@a/b/cli",
    "targets/deno/a.ts imports workbench/cli/main.ts",
  ],
  [
    "a target in the main entry",
    "mod.ts",
    "./targets/deno/main.ts",
    "to src/: mod.ts imports targets/deno/main.ts",
  ],
  [
    "the workbench in src/",
    "src/a.ts",
    "../workbench/flash/tool.ts",
    "src/ may have no dependency",
  ],
  [
    "one target in another",
    "targets/browser/a.ts",
    "../deno/main.ts",
    "One target may not import another: targets/browser/a.ts imports targets/deno/main.ts",
  ],
  [
    "a test in the workbench",
    "workbench/cli/a.ts",
    "../../tests/helper.ts",
    "may not import tests/",
  ],
  [
    "a circle of two files",
    "src/bus/port.ts",
    "./strobe.ts",
    "Files import in a circle: src/bus/port.ts -> src/bus/strobe.ts -> src/bus/port.ts",
  ],
  [
    "a longer circle",
    "src/modules/data.ts",
    "../capture/replay.ts",
    "src/capture/replay.ts -> src/sim/chip.ts -> src/modules/data.ts -> src/capture/replay.ts",
  ],
  ["a file that imports itself", "tools/a.ts", "./a.ts", "circle: tools/a.ts -> tools/a.ts"],
  [
    "a circle of the workbench's folders, though of no files",
    "workbench/flash/a.ts",
    "../cli/main.ts",
    "Folders import in a circle: workbench/cli -> workbench/flash -> workbench/cli\n" +
    "  workbench/cli/main.ts imports workbench/flash/tool.ts\n" +
    "  workbench/flash/a.ts imports workbench/cli/main.ts",
  ],
];

for (const [fault, file, path, complaint] of IMPORT_FAULTS) {
  FAULTS.push(["imports", `${fault}, even for a type`, file, importsType(path), complaint]);
}

describe("deno task check", () => {
  it("passes a sound project", async () => {
    const names = ["format", "lint", "types", "docs", "tables", "globals", "imports", "words"];
    const output = names.map((name) => `${name}: ok\n`).join("");
    assertEquals(await check([], {}), { code: 0, output });
  });

  for (const [name, fault, file, text, complaint] of FAULTS) {
    it(`fails ${name} on ${fault}`, async () => {
      const { code, output } = await check([name], { [file]: text });
      assertStringIncludes(output, complaint);
      assertStringIncludes(output, `${name}: FAILED`);
      assertEquals(code, 1);
    });
  }

  it("names each global of Deno, the DOM, Node and Espruino in src/", async () => {
    const names = "Deno document process Buffer digitalWrite console setTimeout TextDecoder URL"
      .split(" ");
    const { code, output } = await check(["globals"], { "src/a.ts": `${names.join(";\n")};\n` });
    for (const name of names) assertStringIncludes(output, `Cannot find name '${name}'`);
    assertEquals(code, 1);
  });

  it("fails tables when the data has changed, and leaves the table alone", () =>
    inTempDir((dir) => {
      for (const path of ["data", "src", "tools", "targets/espruino/hal"]) {
        cpSync(join(ROOT, path), join(dir, path), { recursive: true });
      }
      const tasks = { tables: "deno run -A tools/tables.ts" };
      writeText(dir, "deno.json", JSON.stringify({ tasks, fmt: { lineWidth: 100 } }));
      assertEquals(runTool("tools/check.ts", ["tables"], dir), { code: 0, output: "tables: ok\n" });

      const [data, table] = ["data/cgrom/st7066-0a.txt", "src/modules/cgrom/dots.gen.ts"];
      const read = (file) => Deno.readTextFileSync(join(dir, file));
      const before = read(table);
      writeText(dir, data, read("data/cgrom/hd44780u-a00.txt"));
      const { code, output } = runTool("tools/check.ts", ["tables"], dir);
      assertStringIncludes(output, `${table} is out of date`);
      assertEquals([code, read(table)], [1, before]);
    }));

  it("goes on after a failure", async () => {
    const { code, output } = await check(["lint", "imports"], { "src/a.ts": "const a = 1;\n" });
    assertMatch(output, /^imports: ok$/m);
    assertEquals(code, 1);
  });

  it("refuses a check that it does not have", async () => {
    const { code, output } = await check(["typos"], {});
    assertStringIncludes(output, 'Cannot check "typos": it is not one of format, lint');
    assertEquals(code, 2);
  });
});
