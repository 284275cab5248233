import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as check from "../src/check.ts";
import { DotglassError } from "../src/error_types.ts";
import * as errors from "../src/errors.ts";
import * as boardErrors from "../targets/espruino/errors.ts";
import { buildModule } from "../workbench/bundler/module.ts";
import { BOARDS, SMALL_PICO } from "./boards.ts";

describe("the argument checks", () => {
  const REFUSALS = [
    [RangeError, () => check.checkNumber("go", "x", 3, 0, 2)],
    [RangeError, () => check.checkNumber("go", "x", NaN, 0, 2)],
    [RangeError, () => check.checkInteger("go", "x", 0.5, 0, 2)],
    [RangeError, () => check.lookUp("go", { left: 1 }, "up")],
    [RangeError, () => check.checkBytes("go", new Uint8Array(1), 2, 8)],
    [RangeError, () => check.refuseTime("go", Infinity)],
    [TypeError, () => check.checkInteger("go", "x", "1", 0, 2)],
    [TypeError, () => check.lookUp("go", { left: 1 }, undefined)],
    [TypeError, () => check.checkObject("go", "x", null)],
    [TypeError, () => check.checkObject("go", "x", {}, "write")],
    [TypeError, () => check.checkType("go", "x", 1, "string")],
    [TypeError, () => check.checkBytes("go", [1], 1, 8)],
    [TypeError, () => check.checkSwitch("go", "off")],
    [TypeError, () => check.refuseTime("go", "1")],
  ];

  it("throw a RangeError for a bad value and a TypeError for a bad type, with one code", () => {
    for (const [Type, call] of REFUSALS) {
      assertEquals(assertThrows(call, Type, "Cannot go: ", `${call}`).code, "bad-argument");
    }
  });
});

describe("any other failure", () => {
  it("is a DotglassError with its code", () => {
    const error = assertThrows(() => errors.fail("timeout", "go", "no answer"), DotglassError);
    assertEquals([`${error}`, error.code], ["DotglassError: Cannot go: no answer", "timeout"]);
  });

  it("of a user's bus stays the same object, and gains a code only if it has none", () => {
    const plain = new Error("NACK");
    const coded = Object.assign(new Error("I/O"), { code: "EIO" });
    const frozen = Object.freeze(new Error("cold"));
    for (const [error, code] of [[plain, "bus-error"], [coded, "EIO"], [frozen, undefined]]) {
      assert(assertThrows(() => errors.rethrowFromBus(error)) === error);
      assertEquals(error.code, code);
    }
  });
});

describe("errors on a board", () => {
  it("come from a file with the exports of the one that it replaces", () => {
    assertEquals(Object.keys(boardErrors), Object.keys(errors));
  });

  for (const { name, it, create } of [...BOARDS, SMALL_PICO]) {
    it(`have their message and code on ${name}`, async () => {
      const entry = new URL("errors_module.ts", import.meta.url);
      const board = create();
      board.addModule("errors", (await buildModule("errors", entry)).code);
      const thrownBy = (call) =>
        board.evaluate(`var m = require("errors"), thrown;
          try { ${call} } catch (e) { thrown = [e.code, e.message]; }
          thrown`);
      assertEquals(thrownBy('m.checkInteger("go", "row", 2, 0, 1)'), [
        "bad-argument",
        "Cannot go: row 2 is outside 0..1",
      ]);
      assertEquals(thrownBy('m.checkSwitch("go", "off")')[0], "bad-argument");
      assertEquals(thrownBy('m.fail("timeout", "go", "late")'), ["timeout", "Cannot go: late"]);
      const nack = "I2C1.setup({ sda: D12, scl: D13 }); I2C1.writeTo(0x27, 0)";
      assertEquals(thrownBy(`try { ${nack} } catch (e) { m.rethrowFromBus(e); }`)[0], "bus-error");
    });
  }
});
