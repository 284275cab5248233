import { assert, assertEquals, assertGreaterOrEqual } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CharacterLcd, Line } from "../../mod.ts";
import { assertLegal, seeded } from "../screens.ts";
import { byHand } from "../sim/character/hand.ts";
import { HEART, IDS, onBackpack, onPins, rowsOf, stateOf } from "./bench.ts";

/** Leaves text, a glyph, a shift, a cursor and an entry mode that are not the defaults. */
function dress(lcd) {
  lcd.createChar(0, HEART);
  lcd.show(["I \x00 LCDs"]);
  lcd.scroll(2);
  lcd.setCursor(5, 0);
  lcd.setCursorStyle("both");
  lcd.setEntryMode("left", true);
}

describe("recovery", () => {
  it("starts after half a byte, for each nibble and RS level", () => {
    for (const id of IDS) {
      for (let pending = 0; pending < 32; pending++) {
        const hand = byHand(id, { oscillatorKhz: 190 });
        hand.lines = 0xf0;
        hand.command(0x20);
        hand.pulse((pending & 16 ? Line.RS : 0) | pending << 4 & 0xf0);
        new CharacterLcd(hand.sim).print("OK");
        assertEquals(rowsOf(hand.sim), ["OK", ""]);
        assertLegal(hand.sim);
      }
    }
  });

  it("prints straight after a clear at 190 kHz, on pins that switch in zero time", () => {
    for (const id of IDS) {
      const { sim, lcd, chip } = onPins({ id });
      lcd.clear();
      lcd.print("AB");
      assertEquals([rowsOf(sim), chip.twoLine], [["AB", ""], true]);
      assertLegal(sim);
    }
  });

  for (
    const [name, harm] of Object.entries({
      "a noise pulse on E": (sim, lcd) => {
        sim.port.faults.extraPulse();
        lcd.setDisplay(true);
        lcd.setDisplay(true);
      },
      "a corrupt CGRAM slot": (sim) => sim.controllers[0].cgram.fill(0x15, 0, 8),
      "a brown-out": (sim) => sim.brownOut(),
    })
  ) {
    it(`after ${name}, verify fails and refresh restores everything`, () => {
      const { sim, lcd } = onPins({ read: true });
      dress(lcd);
      const before = stateOf(sim);
      assert(lcd.verify());
      assertEquals(stateOf(sim), before);
      harm(sim, lcd);
      assertEquals(lcd.verify(), false);
      sim.log.clear();
      lcd.refresh();
      assertEquals(stateOf(sim), before);
      assertLegal(sim);
    });
  }

  it("verify notices any one bad cell, glyph row or line mode", () => {
    const { lcd, chip } = onPins({ poll: true });
    for (const ram of [chip.ddram, chip.cgram]) {
      for (let i = 0; i < ram.length; i++) {
        ram[i] ^= 1;
        assertEquals(lcd.verify(), false);
        ram[i] ^= 1;
      }
    }
    assert(lcd.verify());
    chip.twoLine = false;
    assertEquals(lcd.verify(), false);
  });

  it("ends 10,000 random transient faults with the right screen after one refresh", () => {
    const next = seeded(7066);
    const pick = (list) => list[next(list.length)];
    const line = () => pick(["DB4", "DB5", "DB6", "DB7", "RS", "E"]);
    const faults = [
      ({ sim }) => sim.port.faults.losePulse(next(8)),
      ({ sim }) => sim.port.faults.extraPulse(next(8)),
      ({ sim }) => sim.brownOut(),
      ({ sim }) => sim.port.faults.open(line()),
      ({ sim }) => sim.port.faults.stuck(line(), next(2)),
      ({ sim }) => sim.port.faults.swap("DB4", pick(["DB5", "DB6", "DB7", "RS"])),
      ({ sim }) => sim.port.faults.short("DB7", pick(["DB4", "DB5", "DB6"])),
      ({ sim }) => sim.oscillatorKhz = 20 + next(100),
      ({ sim, i2c }) => i2c ? i2c.nack(next(20)) : sim.port.faults.extraPulse(),
    ];
    const word = () => String(next(1e9)).repeat(1 + next(3));
    const calls = [
      (lcd) => [lcd.createChar, next(8), Array.from({ length: 8 }, () => next(32))],
      (lcd) => [lcd.setCursor, next(lcd.columns), next(lcd.rows)],
      (lcd) => [lcd.scroll, next(5) - 2],
      (lcd) => [lcd.setCursorStyle, pick(["none", "underline", "block", "both"])],
      (lcd) => [lcd.setEntryMode, pick(["left", "right"]), next(2)],
      (lcd) => [lcd.print, word()],
    ];
    let spoilt = 0;
    for (
      const make of [
        ...IDS.map((id) => () => onPins({ id })),
        () => onPins({ bits: 8 }),
        () => onPins({ geometry: "20x4" }),
        () => onPins({ geometry: "40x4" }),
        () => onPins({ geometry: "16x1" }),
        () => onPins({ geometry: "16x1-split", read: true }),
        () => onBackpack("pcf8574", 400),
        () => onBackpack("adafruit-i2c"),
      ]
    ) {
      // A twin that takes the same calls and no fault has the right screen.
      const [victim, twin] = [make(), make()];
      for (let trial = 0; trial < 1000; trial++) {
        const [call, ...args] = pick(calls)(twin.lcd);
        const rows = Array.from({ length: twin.lcd.rows }, word);
        pick(faults)(victim);
        for (const act of [(lcd) => lcd.show(rows), (lcd) => call.apply(lcd, args)]) {
          act(twin.lcd);
          try {
            act(victim.lcd);
          } catch (error) {
            // A NACK reaches the caller, who tries again. It falls within the show.
            assert(/not acknowledged/.test(error.message), error.message);
            act(victim.lcd);
          }
        }
        victim.sim.port.faults.clear();
        victim.sim.oscillatorKhz = 190;
        const right = JSON.stringify(stateOf(twin.sim));
        if (JSON.stringify(stateOf(victim.sim)) !== right) spoilt++;
        victim.lcd.refresh();
        assertEquals(JSON.stringify(stateOf(victim.sim)), right);
      }
    }
    assertGreaterOrEqual(spoilt, 7000);
  });
});

describe("the self-test", () => {
  const benches = {
    "4-bit pins": [() => onPins({ read: true }), [4, 5, 6, 7]],
    "8-bit polled pins": [() => onPins({ bits: 8, poll: true }), [0, 1, 2, 3, 4, 5, 6, 7]],
    "a PCF8574": [() => onBackpack("pcf8574"), [4, 5, 6, 7]],
    "an MCP23008": [() => onBackpack("wide-hk", 400), [4, 5, 6, 7]],
  };
  for (const [name, [make, bits]] of Object.entries(benches)) {
    const lines = bits.map((bit) => `DB${bit}`);
    const found = (damage) => {
      const { sim, lcd } = make();
      damage(sim.port.faults);
      return lcd.selfTest().map((fault) => [fault.kind, ...fault.lines].join(" "));
    };

    it(`passes sound wiring on ${name}, legally, and keeps the screen`, () => {
      const { sim, lcd } = make();
      lcd.clear();
      assertEquals(lcd.selfTest(), []);
      dress(lcd);
      const before = stateOf(sim);
      assertEquals([lcd.selfTest(), stateOf(sim)], [[], before]);
      assertLegal(sim);
    });

    it(`names every open, stuck, shorted and swapped data line on ${name}`, () => {
      for (const [i, a] of lines.entries()) {
        assertEquals(found((faults) => faults.open(a)), [`open ${a}`]);
        assertEquals(found((faults) => faults.stuck(a, 0)), [`stuck-low ${a}`]);
        assertEquals(found((faults) => faults.stuck(a, 1)), [`stuck-high ${a}`]);
        for (const b of lines.slice(i + 1)) {
          assertEquals(found((faults) => faults.short(a, b)), [`shorted ${a} ${b}`]);
          assertEquals(found((faults) => faults.swap(a, b)), [`swapped ${a} ${b}`]);
        }
      }
    });

    it(`blames no data line for a control line on ${name}`, () => {
      for (const line of ["E", "RS", "RW"]) {
        assertEquals(found((faults) => faults.open(line)), ["no-answer"], line);
        assertEquals(found((faults) => faults.stuck(line, 1)), ["no-answer"], line);
      }
    });
  }
});
