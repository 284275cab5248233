import { Buffer } from "node:buffer";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { StandIn } from "../../../workbench/emulator/stand_in.ts";
import { runProgram } from "../../../workbench/emulator/run/run_program.ts";
import { minify } from "../../../workbench/bundler/compile.ts";
import { bundleProgram } from "../../../workbench/bundler/program.ts";
import { ramScript } from "../../../workbench/boards/upload/pieces.ts";
import { joinUpload, withModules } from "../../../workbench/flash/upload.ts";
import { BOARDS, SMALL_PICO } from "../../boards.ts";
import { inTempDir } from "../../lcd.ts";
import { seeded } from "../../screens.ts";

/** Bundles the first of some files. */
function bundle(files, small = false) {
  return inTempDir(async (dir) => {
    await Deno.mkdir(`${dir}/modules`);
    for (const [name, text] of Object.entries(files)) {
      await Deno.writeFile(`${dir}/${name}`, Buffer.from(text));
    }
    return bundleProgram(`${dir}/${Object.keys(files)[0]}`, small);
  });
}

const FILES = {
  "app.ts": String.raw`import whole, { value as renamed } from "Mine";
    import * as all from "Mine";
    import { twice } from "./lib";
    import data from "./data.json";
    const old = require("./old.js");
    function atPrompt() { return [whole.value, renamed, all.value, twice(2), old.v, data.text]; }
    const lengths = ["°", "\xdf", "\u03a9", "\\u03a9"].map((text) => text.length);`,
  "lib.ts": `export const twice = (n: number) => 2 * n;\nexport async function unused() {}`,
  "old.js": "exports.v = 5",
  "data.json": `{ "text": "é" }`,
  "modules/Mine.js": `exports.value = require("Inner").v // no line end`,
  "modules/Inner.js": "exports.v = 1",
};

for (const { name, it, create } of [...BOARDS, SMALL_PICO]) {
  describe(`an upload on ${name}`, () => {
    it("has its imports, its top-level names and its text as UTF-8", async () => {
      const small = create === SMALL_PICO.create;
      const { code, modules } = await bundle(FILES, small);
      const board = create();
      board.evaluate(joinUpload({ code: await minify("app", code, small), modules }));
      assertEquals(board.evaluate("[atPrompt(), lengths]"), [
        [1, 1, 1, 4, 5, "\xc3\xa9"],
        [2, 1, 2, 6],
      ]);
    });
  });
}

/** What a program prints, run as `lcd run` does and minified as `lcd flash` does. */
async function outputs(create, files) {
  const { code, modules } = await bundle(files);
  return [code, await minify("app", code, false)].map((code) => {
    const board = create();
    assertEquals(runProgram(board, { code, modules }, 20), undefined);
    return board.output;
  });
}

/** What a script may do, its files, and what it prints. */
const SCRIPTS = [
  ["declare onInit twice, and the later wins", {
    "app.js": `function onInit() { print("first"); }\nfunction onInit() { print("second"); }`,
  }, "second\n"],
  ["call a function between its declarations", {
    "app.ts": `var f: any = 0; function f() { print(1); } f(); function f() { print(2); } f();`,
  }, "1\n2\n"],
  ["replace a function that does nothing", {
    "app.js": `function tick() {} function tick() { print("tick"); } tick();
      function same(x) { return x; } var same = function (x) { return x + 1; }; print(same(1));`,
  }, "tick\n2\n"],
  ["match every character beyond ASCII with a range", {
    "app.js": String.raw`print("a°€😀b".replace(/[\u0080-\uffff]/g, ""))`,
  }, "ab\n"],
  ["keep its own name where an imported file has the same", {
    "app.js": `import { other } from "./lib.js"; function onInit() { print("own", other()); }`,
    "lib.js": `function onInit() { return "lib"; } export const other = () => onInit();`,
  }, "own lib\n"],
  ["use octal escapes", {
    "app.js": String
      .raw`print(["\1", "\337", "\08"].map((s) => s.charCodeAt(0) + ":" + s.length).join())`,
  }, "1:1,223:1,0:2\n"],
  ["nest a template with text in a template", {
    "app.js": 'var t = 21; print(`<${t ? `${t}°C` : ""}>`.length)',
  }, "7\n"],
  ["import a file with an accent in its name", {
    "app.js": `import { v } from "./é.js"; print(v)`,
    "é.js": "export const v = 1",
  }, "1\n"],
  ["have a key whose bytes are letters in Latin-1", {
    "app.js": `var o = { "õ": 1 }; print(o["õ"], Object.keys(o)[0].length)`,
  }, "1 2\n"],
  ["test for a key just before a loop", {
    "app.js": `function f(o) { var has = "a" in o; for (var i = 0; i < 1; i++) print(has); } f({})`,
  }, "false\n"],
];

for (const { name, it, create } of BOARDS) {
  describe(`a script on ${name}`, () => {
    for (const [what, files, printed] of SCRIPTS) {
      it(`may ${what}`, async () => assertEquals(await outputs(create, files), [printed, printed]));
    }
  });
}

describe("bundleProgram", () => {
  it("names the accent in a name, and its line", async () => {
    for (const line of ["var température = 21;", "o.température = 21;"]) {
      const { message } = await assertRejects(() => bundle({ "a.js": `var o = {};\n\n${line}` }));
      assertStringIncludes(message, "a.js:3: Espruino lacks names that are not ASCII");
      assertStringIncludes(message, "température has the letter é");
    }
  });

  it("includes only the modules that are used", async () => {
    const source = `import { connect } from "KS0108"; // require("OTA5182A")
      require("ST7066"); require("Storage"); print('require("Touch4Wire")');`;
    const program = await bundle({ "app.ts": source });
    assertEquals([...program.modules.keys()], ["ST7066"]);
    assertStringIncludes(joinUpload(program), `require(("ST7066"));\n  require("Storage")`);
    assertStringIncludes(ramScript(program, true), `require(("Storage"))`);
  });

  it("reads a file alike however it was saved", async () => {
    const text = "print(`é\n`);\nprint(2);\n";
    const windows = text.replaceAll("\n", "\r\n");
    const saved = [`\ufeff${windows}`, Buffer.from(`\ufeff${windows}`, "utf16le")];
    for (const bytes of [text, ...saved, Buffer.from(text, "latin1")]) {
      const board = new StandIn();
      board.evaluate((await bundle({ "MY APP.TS": bytes })).code);
      assertEquals(board.output, "\xc3\xa9\n\n2\n");
    }
  });

  it("gives the file and line of each problem", async () => {
    const files = {
      "a.js": `import "./b.js";\n\nf();\nfunction f() {}`,
      "b.js": "\nprint(new Map());",
    };
    const { message } = await assertRejects(() => bundle(files));
    assertStringIncludes(message, "b.js:2: Espruino lacks Map");
    assertStringIncludes(message, "a.js:3: f is used before");
    await assertRejects(() => bundle({ "a.ts": "1;\nlet x = ;" }), Error, "a.ts:2: Unexpected");
    await assertRejects(
      () => bundle({ "a.js": `import "./b"` }),
      Error,
      "a.js:1: Could not resolve",
    );
    await assertRejects(
      () => bundle({ "a.js": " ".repeat(524_289) }),
      Error,
      "larger than 512 KiB",
    );
  });

  it("bundles or refuses damaged programs, and the stand-in ends on them", async () => {
    const next = seeded(7);
    const source = FILES["app.ts"].replace(/import.*|require.*/g, "1;") + "for(;;){typeof a.on(1)}";
    for (let round = 0; round < 60; round++) {
      const at = next(source.length);
      const text = source.slice(0, at) + "(){}[]`'\"/\\.,;\0"[next(15)] +
        source.slice(at + next(9));
      await bundle({ "a.ts": text }).catch(({ message }) => assert(/^Cannot bundle/.test(message)));
      await withModules(text, () => undefined);
      try {
        new StandIn().evaluate(text, 5);
      } catch (error) {
        assert("line" in error, error.message);
      }
    }
  });
});
