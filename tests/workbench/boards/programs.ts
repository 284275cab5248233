// Programs for the emulated STM32, each with the display that it is wired to.
import { i2cBackpack } from "../../../src/sim/backpack/backpacks.ts";
import { simulate } from "../../../src/sim/simulate.ts";
import { ROOT } from "../../lcd.ts";

const A = (first, count) => Array.from({ length: count }, (_, i) => `A${first + i}`).join(", ");

function onPins(id, wiring) {
  return (board) => {
    const sim = simulate(id, { clock: board.clock, powered: true });
    board.connect(sim.port, wiring);
    return sim;
  };
}

const character = onPins("BC-1602B", { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 });
const graphic = onPins("ABG128064A15", {
  ...Object.fromEntries(Array.from({ length: 8 }, (_, i) => [`DB${i}`, i])),
  ...{ RS: 16, E: 17, CS1: 32, CS2: 33 },
});

function backpack(board) {
  const sim = simulate("BC-1602B", { clock: board.clock, powered: true, geometry: "20x4" });
  board.connectI2c(i2cBackpack(sim), { scl: 22, sda: 23 });
  return sim;
}

const example = Deno.readTextFileSync(`${ROOT}/targets/espruino/examples/thermostat.js`);
const CHARACTER_LCD = `require("CharacterLcd").connect({ rs: A0, e: A1, data: [${A(2, 4)}] })`;

export const PROGRAMS = {
  ST7066: {
    wire: character,
    source: `var lcd = require("ST7066").connect(${A(0, 6)});
      lcd.print("Hello");
      setInterval(() => lcd.show(["Hello", "World"]), 200);`,
  },
  KS0108: {
    wire: graphic,
    source: `var g = require("KS0108").connect({
        rs: B0, e: B1, cs1: C0, cs2: C1, data: [${A(0, 8)}],
      });
      setInterval(() => g.clear().fillRect(60, 4, 69, 13).flip(), 200);`,
  },
  Thermostat: {
    wire: backpack,
    source: example.replace(/\bD(5|4|12)\b/g, (pin) => ({ D5: "B6", D4: "B7", D12: "A0" })[pin]),
  },
  CharacterLcd: {
    wire: character,
    source: `var lcd = ${CHARACTER_LCD};
      setInterval(() => lcd.show(["Hello", "World"]), 200);`,
  },
  "ST7066 with LcdUnicode": {
    wire: character,
    source: `var lcd = require("LcdUnicode").attach(require("ST7066").connect(${A(0, 6)}));
      setInterval(() => lcd.show(["Grüße, café", "21°C Ω Ж €"]), 200);`,
  },
  "CharacterLcd with LcdUnicode": {
    wire: character,
    source: `var lcd = require("LcdUnicode").attach(${CHARACTER_LCD});
      setInterval(() => lcd.show(["Grüße, café", "21°C Ω Ж €"]), 200);`,
  },
  "Widgets, with no display": {
    wire: () => undefined,
    source: `var widgets = require("LcdWidgets"), glyphs = [];
      var bar = widgets.horizontalBar({ createChar: (code, dots) => glyphs[code] = dots });
      setInterval(() => global.row = widgets.field(21.5, 6) + bar(0.3, 10), 200);`,
  },
  "A log, with no module": {
    wire: () => undefined,
    source: `class Reading {
        constructor(index) { this.celsius = index / 7; this.label = "Reading number " + index; }
        describe() { return this.label + ": " + this.celsius.toFixed(1); }
      }
      var log = [], samples = new Int16Array(1000);
      for (var i = 0; i < 50; i++) log.push(new Reading(i));
      setInterval(() => samples[0] = log[3].describe().length, 200);`,
  },
};
