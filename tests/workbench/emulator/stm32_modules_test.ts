import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { STM32, STM32_AS_PICO } from "../../boards.ts";
import {
  bench,
  CONNECT,
  LOW_PINS,
  PINS,
  SOURCES,
} from "../../targets/espruino/modules/character_bench.ts";
import { newFrame, start } from "../../targets/espruino/modules/ks0108_rig.ts";

/** From six times the chip's best to a sixth of that of a 16 MHz board. */
const INSTRUCTION_TIMES_NS = [1, 5.95, 21, 400];
const ROWS = ["Hello, STM32F405", "0123456789abcdef"];
const SHOW = `lcd.show(${JSON.stringify(ROWS)})`;

describe("the board modules on the STM32", () => {
  for (const instructionNs of INSTRUCTION_TIMES_NS) {
    const { it, create } = STM32_AS_PICO;

    it(`ST7066 draws at ${instructionNs} ns an instruction`, () => {
      const { sim, run } = bench(create({ instructionNs }));
      run(`var lcd=require("ST7066").${CONNECT};lcd.print("gone");lcd.clear();${SHOW}`);
      assertEquals([sim.text(), sim.violations], [ROWS, []]);
    });

    it(`CharacterLcd draws and reads back at ${instructionNs} ns an instruction`, () => {
      const pins = { ...PINS, ...LOW_PINS, RW: 10 };
      const { board, sim, run } = bench(create({ instructionNs }), { load: [], pins });
      board.store("CharacterLcd", SOURCES.CharacterLcd);
      run(`var lcd=require("CharacterLcd").connect({rs:D0,e:D1,rw:D10,
        data:[D6,D7,D8,D9,D2,D3,D4,D5]});${SHOW}`);
      assertEquals([board.evaluate("lcd.verify()", 60_000), sim.text()], [true, ROWS]);
      assertEquals(sim.violations, []);
    });

    it(`KS0108 draws at ${instructionNs} ns an instruction`, () => {
      const rig = start(create({ instructionNs }));
      rig.flip(newFrame(1));
      rig.assertShown();
      rig.flip("g.fillRect(61,5,66,10)");
      rig.assertShown();
      assertEquals(rig.sim.violations, []);
    });
  }

  STM32.it("ST7066 draws on pins of three ports", () => {
    const pins = { RS: 15, E: 32, DB4: 16, DB5: 47, DB6: 0, DB7: 31 };
    const { sim, run } = bench(STM32.create(), { pins });
    run(`var lcd=require("ST7066").connect(A15,C0,B0,C15,A0,B15);${SHOW}`);
    assertEquals([sim.text(), sim.violations], [ROWS, []]);
  });

  STM32.it("a program with no waits is legal on a slow processor and not on a quick one", () => {
    const rulesBroken = (instructionNs) => {
      const pins = { ...PINS, ...LOW_PINS };
      const { board, sim, run } = bench(STM32.create({ instructionNs }), { load: [], pins });
      board.run(100);
      run(`var pins=[A1,A1,A0,A5,A4,A3,A2,A9,A8,A7,A6];
        digitalWrite(pins,0);pins.forEach((pin)=>pin.mode("output"));
        [0x038,0x00c,0x148,0x169].map((word)=>word|0x200).forEach(digitalWrite.bind(0,pins))`);
      return { text: sim.text()[0].trim(), rules: new Set(sim.violations.map(({ rule }) => rule)) };
    };
    assertEquals(rulesBroken(100), { text: "Hi", rules: new Set() });
    const quick = rulesBroken(1);
    assertEquals([...quick.rules], ["e-high", "busy"]);
    assert(quick.text !== "Hi");
  });
});
