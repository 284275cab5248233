// `deno task test:package`. These need npm, git and the registry, so `deno task test` leaves them.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { afterAll, describe, it } from "@std/testing/bdd";
import { MODULE_NAMES } from "../../workbench/bundler/names.ts";
import { entryPoints } from "../../tools/entry_points.ts";
import { sourcesIn, writeText } from "../../tools/files.ts";
import { importGraph } from "../../tools/import_graph.ts";
import { lcd as lcdFromSource, ROOT } from "../lcd.ts";
import { readJson } from "../tools/project.ts";
import * as programs from "./programs.ts";
import { TWINS } from "../../workbench/bundler/module.ts";

const DENO = Deno.execPath();
const CAPTURE = "tests/fixtures/captures/liquidcrystal-4bit-hello";
const TYPESCRIPTS = ["5.9.3", "7.1.2"];
// Importing ./cli runs the command.
const SUBPATHS = Object.keys(entryPoints()).filter((path) => path !== "./cli");

/** Runs a command that must succeed. */
function run(cwd, command, ...args) {
  const env = { ...Deno.env.toObject(), NO_COLOR: "1" };
  const done = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 600_000 });
  assert(
    done.status === 0,
    `${command} ${args.join(" ")}\n${done.error ?? done.stdout + done.stderr}`,
  );
  return done;
}

/** Each gives what to hand to `npm install`. */
const SOURCES = {
  "a packed tarball": (dir) => {
    run(ROOT, "npm", "pack", "--pack-destination", dir);
    return `./dotglass-lcd-${readJson("package.json").version}.tgz`;
  },
  "the last commit, by its git URL": () => `git+${pathToFileURL(ROOT)}`,
};

const RUNTIMES = {
  Node: { script: ["node"], lcd: ["npx", "--no", "--", "lcd"] },
  Deno: { script: [DENO, "run", "-A"], lcd: [DENO, "run", "-A", "npm:@dotglass/lcd/lcd"] },
};

const FILES = {
  "package.json": JSON.stringify({ private: true, type: "module" }),
  "app.js": programs.APP,
  "exports.js": programs.exportLister(SUBPATHS),
  "board_test.js": programs.BOARD_TEST,
  "typed.ts": programs.typedApp(SUBPATHS),
  "board_app.ts": programs.BOARD_APP,
  "board_mistakes.ts": programs.BOARD_MISTAKES,
  "tsconfig.json": JSON.stringify(programs.TSCONFIG),
  "tsconfig.board.json": JSON.stringify(programs.BOARD_TSCONFIG),
};

function describeRuntime(name, { script, lcd: command }, project) {
  const output = (...words) => run(project(), ...words).stdout;
  const lcd = (...args) => JSON.parse(output(...command, ...args, "--json"));
  const trimmed = ({ text }) => text.map((row) => row.trim());

  describe(`in ${name}`, () => {
    it("drives a simulated module", () => {
      const text = ["Hello           ", "world           "];
      assertEquals(JSON.parse(output(...script, "app.js")), {
        text,
        violations: [],
        signature: "PNG",
      });
    });

    it("has every export of the source", async () => {
      const installed = JSON.parse(output(...script, "exports.js"));
      for (const path of SUBPATHS) {
        const source = await import(pathToFileURL(join(ROOT, entryPoints()[path])).href);
        assertEquals(installed[path], Object.keys(source), path);
      }
    });

    it("runs a board module on the stand-in", () => {
      assertEquals(output(...script, "board_test.js"), "Board\n");
    });

    it("lcd print", () =>
      assertEquals(trimmed(lcd("print", "Hello", "21.5 C")), ["Hello", "21.5 C"]));

    it("lcd replay", () => {
      const { module, dots } = readJson(`${CAPTURE}.json`);
      assertEquals(lcd("replay", join(ROOT, `${CAPTURE}.vcd`), "--module", module).dots, dots);
    });

    it("lcd image", () => {
      const picture = join(project(), `${name}.png`);
      lcd("print", "Picture", "--png", picture);
      const args = ["image", picture, "--module", "ABG128064A15"];
      const { dots } = lcd(...args);
      assert(/#\./.test(dots.join("")));
      assertEquals(dots, JSON.parse(lcdFromSource([...args, "--json"]).stdout).dots);
    });

    it("lcd run", () => {
      assertEquals(trimmed(lcd("run", "board_app.ts", "--module", "BC-1602B")), [
        "From a",
        "board",
      ]);
    });

    it("lcd flash --out", () => {
      const file = `${name}.espruino.js`;
      lcd("flash", "board_app.ts", "--out", file);
      const written = Deno.readTextFileSync(join(project(), file));
      assertStringIncludes(written, 'Modules.addCached("ST7066"');
      assertStringIncludes(written, '"From a"');
    });
  });
}

for (const [source, locate] of Object.entries(SOURCES)) {
  describe(`The package from ${source}`, () => {
    let dir, installed;
    const project = () => {
      assert(installed, "The package did not install");
      return dir;
    };
    afterAll(() => dir && Deno.remove(dir, { recursive: true }));

    it("installs", () => {
      dir = Deno.makeTempDirSync({ prefix: "dotglass-" });
      for (const [file, text] of Object.entries(FILES)) writeText(dir, file, text);
      const compilers = TYPESCRIPTS.map((version) => `tsc-${version}@npm:typescript@${version}`);
      installed = run(dir, "npm", "install", locate(dir), ...compilers);
    });

    it("has the ready-made files, and no tests or tools", () => {
      const list = (folder) =>
        [...Deno.readDirSync(join(project(), "node_modules/@dotglass/lcd", folder))]
          .map(({ name }) => name).filter((name) => name !== "README.md").sort();
      assertEquals(list("."), ["LICENSE", "dist", "docs", "package.json"]);
      assertEquals(list("dist/lib"), ["mod.js", "src", "targets", "workbench"]);
      assert(list("dist/browser").includes("dotglass-lcd.js"));
      for (const name of MODULE_NAMES) assert(list("dist/espruino").includes(`${name}.js`), name);
    });

    for (const version of TYPESCRIPTS) {
      const tsc = (config) =>
        void run(project(), "node", `node_modules/tsc-${version}/bin/tsc`, "-p", config);
      it(`has types for tsc ${version}`, () => tsc("tsconfig.json"));
      it(`has the board modules' types for tsc ${version}`, () => tsc("tsconfig.board.json"));
    }
    it("has types for Deno", () => void run(project(), DENO, "check", "typed.ts"));

    for (const [name, runtime] of Object.entries(RUNTIMES)) describeRuntime(name, runtime, project);
  });
}

describe("deno publish", () => {
  it("passes a dry run, with the manual and just the code that a user can reach", () => {
    const { stdout, stderr } = run(ROOT, DENO, "publish", "--dry-run", "--allow-dirty");
    const files = [...(stdout + stderr).matchAll(/^ +(file:\S+) \(/gm)]
      .map(([, url]) => url.slice(pathToFileURL(ROOT).href.length));
    const entries = [
      ...Object.values(readJson("deno.json").exports),
      ...sourcesIn("targets/espruino/modules"),
      ...TWINS,
    ];
    const code = files.filter((file) => !/^(docs\/.*|README\.md|LICENSE|deno\.json)$/.test(file));
    assertEquals(
      code.sort(),
      [...importGraph(entries).keys(), "workbench/emulator/stm32/bridge.c"].sort(),
    );
  });
});
