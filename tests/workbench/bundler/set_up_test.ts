import { assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { minify } from "../../../workbench/bundler/compile.ts";
import { bundleProgram } from "../../../workbench/bundler/program.ts";
import { freeSetUp, onlyCall } from "../../../workbench/bundler/set_up.ts";
import { BOARDS, STM32 } from "../../boards.ts";
import { assertLegal } from "../../screens.ts";
import { freeBlocks, inFile, send } from "../boards/on_firmware.ts";
import { PROGRAMS } from "../boards/programs.ts";

const CONNECT = `require("M").connect(1)`;

describe("onlyCall", () => {
  it("finds a call that is made once", () => {
    assertEquals(onlyCall("M", `var lcd = ${CONNECT}`, [`require("N")`]), "connect");
    assertEquals(onlyCall("M", `if (ready) attach(require("M").connectI2C())`, []), "connectI2C");
  });

  it("finds none where the module may be used again", () => {
    for (
      const program of [
        `${CONNECT}; ${CONNECT}`,
        `function onInit() { ${CONNECT} }`,
        `for (var i = 0; i < 2; i++) ${CONNECT}`,
        `var module = require("M"); module.connect()`,
        `var connect = require("M").connect`,
        `print(1)`,
      ]
    ) assertEquals(onlyCall("M", program, []), undefined, program);
    assertEquals(onlyCall("M", CONNECT, [`require("M")`]), undefined);
  });
});

const MODULE = `
  function check(n){return n+1}
  function twice(n){return 2*n}
  function half(n){return n/2}
  function passed(n){return half(n)}
  function late(n){return n+100}
  function make(n){return function(){return late(n)}}
  function marked(n){return n}
  function run(f){return f()}
  exports.connect=function(n){
    var once=run(function(){"set-up";return marked(check(n))});
    return {value:twice(twice(once)),later:make(n),passed:passed,
      kinds:function(){return eval("[check,twice,half,passed,late,make,marked,run]")
        .map(function(f){return f?1:0}).join("")}}}`;

for (const { name, it, create } of BOARDS) {
  describe(`freeSetUp on ${name}`, () => {
    it("lets go of the functions that no closure can reach, and of no other", () => {
      const board = create();
      board.addModule("M", freeSetUp(MODULE, "connect"));
      board.evaluate(`global.m = ${CONNECT}; 0`);
      assertEquals(board.evaluate("[m.value, m.later(), m.passed(8), m.kinds()]"), [
        8,
        101,
        4,
        "00101000",
      ]);
      assertThrows(() => board.evaluate(CONNECT), Error, "connect");
    });
  });
}

/** Calls that each program makes once its set-up is gone. */
const LATER = {
  ST7066: `lcd.createChar(1, [1, 2]); lcd.clear(); lcd.setCursor(2, 1); lcd.write(1); lcd.cursor();
    lcd.setDisplay(true); lcd.refresh(); lcd.show(["a", "b"])`,
  KS0108: `g.setDisplay(true); g.setStartLine(3); g.refresh(); g.flip(true)`,
  Thermostat: `lcd.backlight(true); lcd.refresh()`,
  CharacterLcd: `lcd.createChar(1, [1, 2, 3, 4, 5, 6, 7, 8]); lcd.print("c"); lcd.refresh()`,
};

describe("a lean program", () => {
  for (const [name, calls] of Object.entries(LATER)) {
    for (const native of [true, false]) {
      const way = native ? "the kernel" : "the portable path";
      STM32.it(`${name} draws the same dots in less memory, by ${way}`, async () => {
        const source = `${
          PROGRAMS[name].source
        }; setTimeout(() => { ${calls}; global.ended = true; }, 0);`;
        const outcome = async (lean) => {
          const { code, modules } = await inFile(
            source,
            (path) => bundleProgram(path, false, { native, lean }),
          );
          const board = STM32.create();
          const sim = PROGRAMS[name].wire(board);
          send(board, { code: await minify(name, code, false), modules }, false);
          assertLegal(sim);
          assertEquals(board.evaluate("global.ended"), true);
          return { dots: sim.dots(), free: freeBlocks(board) };
        };
        const [whole, lean] = [await outcome(false), await outcome(true)];
        assertEquals(lean.dots, whole.dots);
        assertLessOrEqual(whole.free + 200, lean.free);
      });
    }
  }
});
