import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { bundleModule } from "../../../workbench/bundler/module.ts";
import { bundleProgram } from "../../../workbench/bundler/program.ts";
import { dropUnusedCalls } from "../../../workbench/bundler/unused_calls.ts";
import { parse } from "../../../workbench/script/syntax.ts";
import { STAND_IN } from "../../boards.ts";
import { rowsOf } from "../../character/bench.ts";
import { inTempDir, ROOT } from "../../lcd.ts";
import { assertLegal } from "../../screens.ts";
import { bench, CONNECT, PINS } from "../../targets/espruino/modules/character_bench.ts";

const OPEN = `var lcd = require("ST7066").${CONNECT};`;
const GRAPHIC = "rs: D8, e: D9, cs1: D10, cs2: D11, data: [D0, D1, D2, D3, D4, D5, D6, D7]";

async function tailor(source, needs) {
  let program;
  await inTempDir(async (folder) => {
    Deno.writeTextFileSync(`${folder}/app.js`, source);
    program = await bundleProgram(`${folder}/app.js`, false, needs);
  });
  return program;
}

/** Runs a tailored program with a character module wired up. */
async function run(source, needs, pins = PINS) {
  const { code, modules } = await tailor(source, needs);
  const on = bench(STAND_IN.create(), { load: [], pins });
  for (const [name, text] of modules) on.board.addModule(name, text);
  on.run(code);
  return { ...on, modules };
}

const keysOf = (board, value) => board.evaluate(`Object.keys(${value}).sort()`);

describe("tailoring", () => {
  it("leaves modules whole unless a board is given", async () => {
    assertEquals((await tailor(OPEN)).modules.get("ST7066"), await bundleModule("ST7066"));
  });

  it("leaves out exports that are not named, and keeps every call of the display", async () => {
    const { board, sim, modules } = await run(`${OPEN} // connectI2C`, { native: true });
    assertEquals(keysOf(board, `require("ST7066")`), ["connect"]);
    assert(modules.get("ST7066").includes("nativeCall"));
    board.evaluate(`lcd.setCursor(1, 1); lcd.print("typed")`);
    assertEquals(rowsOf(sim), ["", " typed"]);
  });

  it("leaves out the kernel on request", async () => {
    const { sim, modules } = await run(`${OPEN} lcd.show(["plain"])`, { native: false });
    assert(!modules.get("ST7066").includes("nativeCall"));
    assertEquals(rowsOf(sim), ["plain", ""]);
    assertLegal(sim);
  });

  it("when lean, keeps the calls that the program or another module makes, and no others", async () => {
    const lean = { native: false, lean: true };
    const alone = await run(`${OPEN} lcd["show"](["lean"])`, lean);
    const kinds = alone.board.evaluate("[typeof lcd.show, typeof lcd.print, typeof lcd.clear]");
    assertEquals([kinds, rowsOf(alone.sim)[0]], [["function", "undefined", "undefined"], "lean"]);
    const source =
      `var lcd = require("CharacterLcd").connect({ rs: D0, e: D1, data: [D2, D3, D4, D5] });
      require("LcdUnicode").attach(lcd).show(["5 €", require("LcdWidgets").field(7, 3)])`;
    const { board, sim, modules } = await run(source, lean);
    assertEquals([rowsOf(sim), board.evaluate("typeof lcd.verify")], [
      ["5 \x07", "  7"],
      "undefined",
    ]);
    assertLessOrEqual(
      modules.get("CharacterLcd").length,
      (await bundleModule("CharacterLcd")).length / 2,
    );
    assertLegal(sim);
  });

  it("keeps everything for a program that works out the names that it calls", async () => {
    for (
      const call of [
        `lcd[getTime() ? "a" : "b"]()`,
        `var name = "x"; onCall = () => lcd[name]()`,
        `var name = "x"; onCall = () => lcd[name].apply(lcd, [])`,
        `onCall = (name) => { var call = lcd[name]; call(); }`,
        `onCall = (name) => setTimeout(lcd[name], 0)`,
        `later = (display, name) => setTimeout(display[name], 0)`,
        `pad = () => { var d = []; return d; }; run = (d, name) => (d[name] || print)()`,
        `require("menu").start(lcd)`,
        `eval("0")`,
        String.raw`print("a\nconnectI2C\ncreateChar")`,
      ]
    ) {
      const { modules } = await tailor(OPEN + call, { native: true, lean: true });
      assert(modules.get("ST7066").includes("connectI2C"), call);
      assert(modules.get("ST7066").includes("createChar"), call);
    }
  });

  it("is not put off by a list of functions, or by a library of the firmware's", async () => {
    const source = `var pages = [print], page = 0; pages[page](require("Storage"))`;
    const { modules } = await tailor(OPEN + source, { native: true, lean: true });
    assert(!modules.get("ST7066").includes("createChar"));
  });

  it("keeps every option for a program that reads its settings", async () => {
    const settings = JSON.stringify({ rs: 0, e: 1, data: [2, 3, 4, 5] });
    const source = `require("CharacterLcd").connect(JSON.parse(atob("${
      btoa(settings)
    }"))).print("Hi")`;
    const { sim } = await run(source, { native: false, lean: true });
    assertEquals(rowsOf(sim)[0], "Hi");
  });

  it("says so if a part that was left out is reached after all", async () => {
    const source = `var g = require("KS0108").connect({ ${GRAPHIC} })`;
    const { board } = await run(source, { native: false }, null);
    assertThrows(
      () => board.evaluate("g.selfTest()"),
      Error,
      "Cannot use selfTest: it was left out",
    );
    const named = await tailor(`${source}; g.selfTest()`, { native: false });
    assert(named.modules.get("KS0108").includes("stuck-low"));
  });

  it("keeps what one module needs of another that it loads", async () => {
    const { modules } = await tailor(`require("KS0108Pio").connect({ ${GRAPHIC} })`, {
      native: true,
      lean: true,
    });
    assert(!modules.get("KS0108").includes('"transport"'));
  });

  it("gives a program that imports Dotglass's source a board's errors", async () => {
    const { board } = await run(
      `import { field } from ${JSON.stringify(`${ROOT}src/character/widgets/text.ts`)};
      var code; try { field("a", -1) } catch (error) { code = error.code }`,
      undefined,
      null,
    );
    assertEquals(board.evaluate("code"), "bad-argument");
  });

  it("drops a method that only a dropped method calls, but no data and no getter", () => {
    const source = `function make() { function inner() {} function kept() {}
        return { inner, kept, outer() { this.inner() }, used() { this.kept() }, size: 1, get: () => 1 } }
      exports.make = make`;
    const code = dropUnusedCalls(parse(source), (name) => name === "used");
    const exports = {};
    new Function("exports", code)(exports);
    assertEquals(Object.keys(exports.make()), ["kept", "used", "size", "get"]);
  });
});
