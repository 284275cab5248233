// A CharacterBus that a user wrote to the release's contract, given to CharacterLcd as `buses`.
import { Line } from "@dotglass/lcd/bus";
import { CharacterLcd } from "@dotglass/lcd/character";
import { CharacterSimulator } from "@dotglass/lcd/sim";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertDots } from "../screens.ts";
import { ARROW, ARROW_DOTS, assertRows, corner } from "./rig.ts";

const DATA = 0xff;
const BUSY_NS = 100e3, CLEAR_NS = 3e6;

/** Only what the contract demands. `send` and `pulse` are the wires' part. */
function busOver(clock, send, pulse) {
  const ram = new Uint8Array(0xe8).fill(0x20);
  return {
    ram,
    put(at, count, text) {
      send(at, 0);
      clock.delayNs(at < 0x04 ? CLEAR_NS : BUSY_NS);
      for (let i = 0; i < count; i++) {
        if (text !== undefined) ram[at + i] = text.padEnd(count).charCodeAt(i);
        send(ram[at + i], Line.RS);
        clock.delayNs(BUSY_NS);
      }
    },
    pulse(code, us) {
      clock.delayNs(us * 1e3);
      pulse(code, 0);
      clock.delayNs(CLEAR_NS);
    },
  };
}

/** Pulses `enable`, and gives the data lines as they were while it was high. */
function strobe({ port, clock }, enable) {
  clock.delayNs(1e3);
  port.write(enable, enable);
  clock.delayNs(1e3);
  const levels = port.read() & DATA;
  port.write(enable, 0);
  clock.delayNs(1e3);
  return levels;
}

function fourBitBus(sim, enable) {
  sim.port.write(enable, 0);
  const pulse = (byte, rs) => {
    sim.port.write(Line.RS | 0xf0, rs | byte);
    strobe(sim, enable);
  };
  const send = (byte, rs) => {
    pulse(byte, rs);
    pulse(byte << 4 & DATA, rs);
  };
  return busOver(sim.clock, send, pulse);
}

/** With every optional member. */
function eightBitBus(sim) {
  const { port, clock } = sim;
  port.write(Line.E, 0);
  const send = (byte, rs) => {
    port.write(Line.RS | Line.RW | DATA, rs | byte);
    strobe(sim, Line.E);
  };
  return {
    ...busOver(clock, send, send),
    wide: true,
    read(data) {
      port.release(DATA);
      port.write(Line.RS | Line.RW, data ? Line.RS | Line.RW : Line.RW);
      const byte = strobe(sim, Line.E);
      clock.delayNs(BUSY_NS);
      return byte;
    },
    probe(mask, levels) {
      port.release(DATA & ~mask);
      port.write(mask, levels);
      clock.delayNs(BUSY_NS);
      return port.read() & DATA;
    },
    light: (on) => sim.backlight = on,
  };
}

describe("a CharacterBus written for the release", () => {
  it("carries text, Unicode, glyphs and a refresh, with no clock given", () => {
    const sim = new CharacterSimulator("HY-1602F");
    const bus = fourBitBus(sim, Line.E);
    const lcd = new CharacterLcd({ buses: [bus] });
    lcd.print("a longer row\n5 €");
    assertRows(sim, ["a longer row", "5 \x07"]);
    lcd.createChar(1, ARROW);
    lcd.show(["\x01", "4 kΩ"]);
    assertRows(sim, ["\x01", "4 kΩ"]);
    assertEquals([bus.ram[0x49], bus.ram[0x80], bus.ram[0xc0]], [ARROW[1], 0x01, 0x34]);
    sim.brownOut();
    lcd.refresh();
    assertRows(sim, ["\x01", "4 kΩ"]);
    assertDots(corner(sim, 5, 8), ARROW_DOTS);
    lcd.clear();
    lcd.write(0x21);
    assertRows(sim, ["!", ""]);
  });

  it("drives each chip of a 40x4", () => {
    const sim = new CharacterSimulator("HY-1602F", { geometry: "40x4" });
    const buses = [Line.E, Line.E2].map((enable) => fourBitBus(sim, enable));
    new CharacterLcd({ buses, geometry: "40x4" }).show(["a", "b", "c", "d"]);
    assertRows(sim, ["a", "b", "c", "d"]);
  });

  it("has its wide, read, probe and light used", () => {
    const sim = new CharacterSimulator("HY-1602F", { straps: {} });
    const lcd = new CharacterLcd({ buses: [eightBitBus(sim)] });
    lcd.print("hi");
    lcd.backlight(false);
    assertEquals([sim.controllers[0].eightBit, sim.backlight], [true, false]);
    assertEquals([lcd.readAddress(), [...lcd.readDdram(0, 2)]], [2, [0x68, 0x69]]);
    assertEquals([lcd.verify(), lcd.selfTest()], [true, []]);
    assertRows(sim, ["hi", ""]);
    sim.port.faults.short("DB1", "DB2");
    const [{ kind, lines }] = lcd.selfTest();
    assertEquals([kind, lines], ["shorted", ["DB1", "DB2"]]);
  });
});
