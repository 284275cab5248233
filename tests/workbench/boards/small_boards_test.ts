// The programs that must run on the smaller boards, each with a fifth of the blocks left.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { fitProgram } from "../../../workbench/boards/fit.ts";
import { STM32, STM32_1600 } from "../../boards.ts";
import { assertDots, assertLegal } from "../../screens.ts";
import { freeBlocks, inFile, kindWith, send } from "./on_firmware.ts";
import { PROGRAMS } from "./programs.ts";

const ESP8266 = kindWith(1600, { native: false, storageBytes: 16 << 10 });
const PUCK = kindWith(2630, { storageBytes: 40 << 10 });

const rows = (sim) => sim.text().map((row) => row.trimEnd());

function showsHello(sim) {
  assertEquals(rows(sim), ["Hello", "World"]);
}

function showsSquare(sim) {
  const lit = sim.dots().flatMap((row, y) => row.includes("#") ? [[y, row.indexOf("#")]] : []);
  assertEquals(lit, Array.from({ length: 10 }, (_, i) => [4 + i, 60]));
}

function showsThermostat(sim) {
  assertMatch(rows(sim)[0], /^Room {4}19\.\dﾟC$/);
  assertEquals(rows(sim).slice(1, 3), ["Target  21.0ﾟC", "Heater  on"]);
  // 19.5 of 30 degrees is 13 of the 20 cells, of five dots each.
  assertEquals(sim.dots().at(-4).replace(/[^#]/g, "").length, 65);
}

function showsUnicode(sim) {
  // The ROM has the rest. These three take glyph slots.
  assertMatch(rows(sim).join("|"), /^Grüβe, caf[^?e ]\|21ﾟC Ω [^? ] [^? ]$/);
  const cell = sim.dots().slice(8, 15).map((row) => row.slice(35, 40));
  assertDots(cell, ["#.#.#", "#.#.#", ".###.", "..#..", ".###.", "#.#.#", "#.#.#"]);
}

const CASES = [
  ["ST7066", ESP8266, false, showsHello],
  ["KS0108", ESP8266, false, showsSquare],
  ["Thermostat", ESP8266, true, showsThermostat],
  ["Thermostat", PUCK, false, showsThermostat],
  ["CharacterLcd with LcdUnicode", PUCK, true, showsUnicode],
];

describe("with a fifth of the blocks left", () => {
  for (const [name, kind, save, check] of CASES) {
    const { blocks, storageBytes } = kind;
    const firmware = blocks === 1600 ? STM32_1600 : STM32;
    firmware.it(`${name} runs ${save ? "saved" : "from RAM"} on ${blocks} blocks`, async () => {
      const { source, wire } = PROGRAMS[name];
      const { program, estimate } = await inFile(
        source,
        (path) => fitProgram(path, kind, { save }),
      );
      const board = firmware.create({ blocks, storageBytes });
      const sim = wire(board);
      send(board, program, save);
      check(sim);
      assertLegal(sim);
      const [free, usage] = [freeBlocks(board), JSON.stringify(estimate.steadyUsage)];
      assert(free >= blocks / 5, `${free} blocks are left, not ${blocks / 5}; estimated: ${usage}`);
    });
  }
});
