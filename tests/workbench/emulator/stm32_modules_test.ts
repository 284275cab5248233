import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { CharacterSimulator, i2cBackpack, TouchSimulator } from "../../../mod.ts";
import { bundleModule } from "../../../workbench/bundler/module.ts";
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

  for (const bitrate of [1e5, 4e5]) {
    STM32.it(`ST7066 draws through a backpack on hardware I2C at ${bitrate} Hz`, () => {
      const board = STM32.create();
      const sim = new CharacterSimulator("HY-1602F", { clock: board.clock, oscillatorKhz: 190 });
      board.connectI2c(i2cBackpack(sim), { scl: 22, sda: 23 });
      board.addModule("ST7066", SOURCES.ST7066);
      board.evaluate(`I2C1.setup({scl:B6,sda:B7,bitrate:${bitrate}});
        var lcd=require("ST7066").connectI2C(I2C1);${SHOW}`);
      assertEquals([sim.text(), sim.violations], [ROWS, []]);
    });
  }

  STM32.it("Touch4Wire finds a press", async () => {
    const board = STM32.create();
    const panel = new TouchSimulator({ clock: board.clock });
    board.connectAnalog(panel.wiredTo({ xl: 0, xh: 1, yl: 2, yr: 3 }), [0, 1, 2, 3]);
    board.addModule("Touch4Wire", await bundleModule("Touch4Wire"));
    board.evaluate(`var events=[];
      require("Touch4Wire").connect({xl:A0,xh:A1,yl:A2,yr:A3},(event)=>events.push(event));0`);
    panel.press(64, 32);
    board.run(100);
    const [{ type, x, y }] = board.evaluate("events");
    assertEquals(type, "down");
    assertAlmostEquals(Math.hypot(x - 64, y - 32), 0, 5);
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
