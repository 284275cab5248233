// Every name that the release exported is still there. More may be added.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleModule } from "@dotglass/lcd/board";
import { Line } from "@dotglass/lcd/bus";
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BOARDS } from "../boards.ts";
import { inTempDir, ROOT } from "../lcd.ts";
import { readJson } from "../tools/project.ts";
import { readList } from "./fixtures.ts";

const [deno, npm] = [readJson("deno.json"), readJson("package.json")];

/** The `{ kind, name, members }` of each export, by subpath or board module. */
function readExports() {
  const sections = new Map();
  let entries;
  for (const [kind, ...words] of readList("exports.txt")) {
    if (kind.startsWith("[")) {
      entries = [];
      sections.set(kind.slice(1, -1), entries);
    } else if (kind === "all") entries.push(...words.flatMap((other) => sections.get(other)));
    else if (kind === "functions") {
      entries.push(...words.map((name) => ({ kind: "function", name, members: [] })));
    } else entries.push({ kind, name: words[0], members: words.slice(1) });
  }
  return sections;
}

const RELEASED = readExports();
const SUBPATHS = [...RELEASED.keys()].filter((section) => section.startsWith("."));
const BOARD_MODULES = [...RELEASED.keys()].filter((section) => !SUBPATHS.includes(section));

const valuesOf = (section) => RELEASED.get(section).filter(({ kind }) => kind !== "type");

/** The source that package.json builds a subpath from. */
const npmSource = (subpath) => npm.exports[subpath]?.default.replace(/dist\/lib\/(.*)js$/, "$1ts");

function urlOf(section) {
  const isSubpath = SUBPATHS.includes(section);
  const path = isSubpath ? npmSource(section) : `targets/espruino/modules/${section}.ts`;
  assert(path, `package.json does not export ${section}`);
  return pathToFileURL(join(ROOT, path)).href;
}

/** What a value lacks at run time. An instance's fields are left to the check of the types. */
function missingFrom(value, { kind, name, members }) {
  if (kind === "const") {
    if (value === undefined) return [name];
    return members.filter((member) => !(member in value)).map((member) => `${name}.${member}`);
  }
  if (typeof value !== "function") return [name];
  return members.filter((member) => member.endsWith("()")).filter((method) => {
    const owner = method.startsWith("static:") ? value : value.prototype;
    return typeof owner[method.replace(/^static:|\(\)$/g, "")] !== "function";
  }).map((method) => `${name}.${method}`);
}

/** Statements that compile only if the export `path` has these members, or takes these values. */
function typeUses(path, { kind, members }) {
  const isValue = kind === "function" || kind === "const";
  const type = isValue ? `typeof ${path}` : path;
  const memberUses = members.map((member) => {
    if (/^['\d]/.test(member)) return `${member} satisfies ${type};`;
    const owner = member.startsWith("static:") ? `typeof ${path}` : type;
    return `"${member.replace(/^static:|\(\)$/g, "")}" satisfies keyof ${owner};`;
  });
  return [`(value: ${type}) => value;`, ...memberUses];
}

describe("the release's subpaths", () => {
  it("are in package.json, with their types and the command", () => {
    assertEquals(npm.name, "@dotglass/lcd");
    assertEquals(SUBPATHS.filter((subpath) => !npm.exports[subpath]?.types), []);
    assertEquals(npm.exports["./package.json"], "./package.json");
    assertEquals(`./${npm.bin.lcd}`, npm.exports["./cli"].default);
  });

  it("are in deno.json with the same sources, but for the browser's", () => {
    assertEquals(deno.name, "@dotglass/lcd");
    for (const subpath of SUBPATHS.filter((subpath) => subpath !== "./browser")) {
      assertEquals(deno.exports[subpath], npmSource(subpath), subpath);
    }
  });

  // Importing ./cli would run the command.
  for (const subpath of SUBPATHS.filter((subpath) => subpath !== "./cli")) {
    it(`${subpath} has its functions, constants, classes and methods`, async () => {
      const module = await import(urlOf(subpath));
      const missing = valuesOf(subpath).flatMap((entry) => missingFrom(module[entry.name], entry));
      assertEquals(missing, []);
    });
  }

  it("give each line the bit that a user's own Port knows it by", () => {
    const names = "DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS RW E E2 CS1 CS2 CS3 RST CS SCL SDA HSYNC " +
      "VSYNC DCLK";
    names.split(" ").forEach((name, bit) => assertEquals(Line[name], 1 << bit, name));
  });
});

describe("the release's types", () => {
  it("have their fields, options and literal values, in subpaths and board modules", () =>
    inTempDir((dir) => {
      const program = [...RELEASED].flatMap(([section, entries]) => {
        const alias = section.replace(/\W/g, "_");
        const uses = entries.flatMap((entry) => typeUses(`${alias}.${entry.name}`, entry));
        return [`import * as ${alias} from "${urlOf(section)}";`, ...uses];
      });
      const file = join(dir, "uses.ts");
      Deno.writeTextFileSync(file, program.join("\n"));
      const { status, stderr } = spawnSync(
        Deno.execPath(),
        ["check", "--quiet", "--config", "deno.json", file],
        { cwd: ROOT, encoding: "utf8", timeout: 300_000 },
      );
      assert(status === 0, stderr);
    }));
});

for (const { name, it, create } of BOARDS) {
  describe(`the release's board modules on ${name}`, () => {
    for (const module of BOARD_MODULES) {
      it(`${module} has its functions`, async () => {
        const board = create();
        board.addModule(module, await bundleModule(module));
        const names = JSON.stringify(valuesOf(module).map((entry) => entry.name));
        const missing = `${names}.filter(name => typeof require("${module}")[name] != "function")`;
        assertEquals(board.evaluate(missing), []);
      });
    }
  });
}
