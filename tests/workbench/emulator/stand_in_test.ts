import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { build } from "esbuild";
import { runInNewContext } from "node:vm";
import { StandIn } from "../../../workbench/emulator/stand_in.ts";
import { Packages } from "../../../workbench/playground/build/packages.ts";
import { ROOT } from "../../lcd.ts";

describe("StandIn", () => {
  it("charges what it is told to for calls and pins", () => {
    const board = new StandIn({ callNs: 1000, pinNs: 10 });
    board.evaluate("digitalWrite([D0, A1, B2], 5)");
    assertEquals(board.clock.nowNs(), 1000 + 3 * 14 * 10);
  });

  it("ends a wait on getTime soon after it is due, when nothing costs anything", () => {
    const board = new StandIn({ callNs: 0, pinNs: 0 });
    board.evaluate("var end = getTime() + 0.05; while (getTime() < end);");
    assert(board.clock.nowNs() >= 50e6);
    assertLessOrEqual(board.clock.nowNs(), 50.002e6);
  });

  it("stops endless events, and an endless loop in a timer", () => {
    const again = `var o = {}; o.on("x", () => o.emit("x")); o.emit("x")`;
    assertThrows(() => new StandIn().evaluate(again), Error, "endless loop");
    const board = new StandIn();
    board.evaluate("setTimeout(function () {\n  for (;;);\n}, 1)");
    assertEquals(assertThrows(() => board.run(5), Error, "endless loop").line, 2);
  });

  it("does without helpers, and leaves the host and other boards whole", () => {
    const without = ["E.mapInPlace", "shiftOut", "Uint8Array.prototype.fill"];
    const code = `[${without.map((name) => `typeof ${name}`)}]`;
    const board = new StandIn({ without });
    assertEquals(board.evaluate(code), ["undefined", "undefined", "undefined"]);
    board.evaluate("stray = 1; Math.extra = Graphics.prototype.extra = 1");
    assertEquals(new StandIn().evaluate(code), ["function", "function", "function"]);
    assertEquals(new StandIn().evaluate("typeof Graphics.prototype.extra"), "undefined");
    assertEquals([globalThis.stray, Math.extra, Object.prototype.on], Array(3).fill(undefined));
    for (const path of ["Array.prototype.fill", "String.prototype.trim", "E.nothing"]) {
      assertThrows(() => new StandIn({ without: [path] }), Error, "not a helper");
    }
  });

  it("refuses bad arguments", () => {
    const board = new StandIn();
    assertThrows(() => new StandIn({ callNs: -1 }), Error, "callNs -1");
    assertThrows(() => board.run(NaN), Error, "ms NaN");
    assertThrows(() => board.evaluate(), Error, "not a string");
    assertThrows(() => board.connect({}, { EN: 1 }), Error, '"EN" is not the name of a line');
    assertThrows(() => board.connect({}, { E: 1.5 }), Error, "E pin 1.5");
    assertThrows(() => board.connectI2c({}, { scl: 1, sda: 1 }), Error, "both pin 1");
  });

  it("bundles for a browser, and runs a program with a worker's globals alone", async () => {
    const contents = [
      "emulator/stand_in",
      "emulator/run/bench",
      "emulator/run/run_program",
      "flash/upload",
    ]
      .map((file) => `export * from "./workbench/${file}.ts";`).join("");
    const stdin = { contents, resolveDir: ROOT };
    const options = { stdin, bundle: true, write: false, platform: "browser", globalName: "lib" };
    const script =
      (await build({ ...options, plugins: [new Packages().plugin] })).outputFiles[0].text + `
      const board = new lib.StandIn();
      lib.runProgram(board, { code: "function onInit() { print(1) }", modules: new Map() }, 5);
      board.output`;
    assertEquals(runInNewContext(script, { TextEncoder, TextDecoder }), "1\n");
  });
});
