import { assert, assertEquals, assertLessOrEqual } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { CharacterLcd, CharacterSimulator, GraphicSimulator } from "../../../../../mod.ts";
import { frameBuffers, startController } from "../../../../../src/graphic/controller.ts";
import { nativeMoves } from "../../../../../targets/espruino/hal/native/kernel.ts";
import { takeLines } from "../../../../../targets/espruino/hal/pins.ts";
import { HEART, IDS, rowsOf, stateOf, transfers } from "../../../../character/bench.ts";
import { CALL, Model, modelled } from "../../../../character/model.ts";
import { countPulses, dotsOf, scribble } from "../../../../graphic/rig.ts";
import { assertDots, assertLegal } from "../../../../screens.ts";
import { bareCore, CHIPS } from "./bare_core.ts";

/** Pins in no order, over every port that the chip has. */
const PINS = [29, 3, 17, 8, 0, 22, 15, 16, 5, 27, 11, 20];
const HIGH_PINS = [47, 3, 17, 32, 0, 31, 15, 16, 40, 27, 11, 35];
const pinsOf = (kind) => kind === CHIPS.RP2040 ? PINS : HIGH_PINS;

function wire(board, sim, pins, bits, selects, busyUs) {
  const [e, rs, ...rest] = pins;
  const wiring = {
    e,
    rs,
    data: rest.slice(0, bits),
    selects: rest.slice(8, 8 + selects),
    busyUs,
    native: true,
  };
  board.header.connect(sim.port, {
    E: e,
    RS: rs,
    ...Object.fromEntries(wiring.data.map((pin, i) => [`DB${8 - bits + i}`, pin])),
    ...Object.fromEntries(wiring.selects.map((pin, i) => [`CS${i + 1}`, pin])),
  });
  takeLines(wiring);
  return wiring;
}

function character(kind, { id = "HY-1602F", bits = 4, ...speed } = {}) {
  const board = bareCore(kind, speed);
  const sim = new CharacterSimulator(id, { clock: board.clock, oscillatorKhz: 190 });
  const wiring = wire(board, sim, pinsOf(kind), bits, 0, 43 * 270 / 190);
  const transport = (buffers) => ({
    ...nativeMoves(wiring, buffers),
    isWide: bits === 8,
    open() {},
    wait: (us) => board.clock.delayNs(us * 1000),
  });
  return { board, sim, lcd: new CharacterLcd({ transports: [transport], wrap: false }) };
}

function graphic(kind, speed) {
  const board = bareCore(kind, speed);
  const sim = new GraphicSimulator("ABG128064A15", { clock: board.clock });
  const frame = new Uint8Array(1024);
  const wiring = wire(board, sim, pinsOf(kind), 8, 2, 12);
  const pulses = countPulses(sim);
  const moves = nativeMoves(wiring, frameBuffers(frame, [1, 2]));
  const pulsesAtConnect = pulses();
  const chips = moves && startController({ ...moves, open() {} }, [1, 2], {});
  return { board, sim, frame, chips, pulses, pulsesAtConnect };
}

describe("the kernel on a bare core", () => {
  for (const [name, kind] of Object.entries(CHIPS)) {
    it(`drives both kinds of module by the registers of the ${name}`, () => {
      const text = character(kind);
      text.lcd.createChar(7, HEART);
      text.lcd.show(["Hello", "world \x07"]);
      assertEquals(rowsOf(text.sim), ["Hello", "world \x07"]);
      assertLegal(text.sim);
      const { board, sim, frame, chips, pulsesAtConnect } = graphic(kind);
      scribble(frame);
      chips.flip();
      assertDots(sim.dots(), dotsOf(frame));
      assertLegal(sim);
      assertEquals([text.board.strayStores, board.strayStores], [[], []]);
      assertEquals(pulsesAtConnect, { writes: 0, reads: 0 });
    });
  }

  it("takes back a line that was made an input, on every chip", () => {
    for (const kind of Object.values(CHIPS)) {
      const { board, sim, lcd } = character(kind);
      for (const pin of pinsOf(kind).slice(1, 6)) board.pinMode(pin, "input");
      lcd.print("back");
      assertEquals(rowsOf(sim), ["back", ""]);
      assertLegal(sim);
    }
  });

  it("sends no run that lies outside its buffer", () => {
    const board = bareCore(CHIPS.RP2040);
    const sim = new GraphicSimulator("ABG128064A15", { clock: board.clock });
    const moves = nativeMoves(
      wire(board, sim, PINS, 8, 2, 12),
      frameBuffers(new Uint8Array(1024), [1, 2]),
    );
    const pulses = countPulses(sim);
    for (const [at, count] of [[1e9, 1], [-1, 1], [0x80, -1], [0xff, 2]]) moves.sendRun(at, count);
    assertEquals(pulses().writes, 0);
  });

  it("follows a plain model through random calls, on 4 and 8 lines", () => {
    for (const [id, bits] of [["BC-1602B", 4], ["HY-1602F", 8]]) {
      const { sim, lcd } = character(CHIPS.RP2040, { id, bits, cycleNs: 60 });
      const model = new Model();
      for (const [name, ...args] of fc.sample(CALL, { seed: 13, numRuns: 150 })) {
        lcd[name](...args);
        model[name](...args);
        assertEquals(modelled(stateOf(sim)[0]), model.state, name);
      }
      assertLegal(sim);
    }
  });

  it("sends only the cells that changed", () => {
    const { sim, lcd } = character(CHIPS.RP2040);
    lcd.show(["Speed 41 km/h", "Trip"]);
    assertEquals(transfers(sim, () => lcd.show(["Speed 41 km/h", "Trip"])), []);
    assertEquals(transfers(sim, () => lcd.show(["Speed 42 km/h", "Trip"])), [
      "set DDRAM address 0x07 (0x87)",
      "write 0x32 '2' at DDRAM 0x07",
    ]);
  });

  it("takes 1042 transfers for a new frame, 3 for a dot, and none for the same frame", () => {
    const { frame, chips, pulses } = graphic(CHIPS.RP2040);
    const writes = (all) => (pulses(), chips.flip(all), pulses().writes);
    frame.fill(0xff);
    assertEquals([writes(), writes(), writes(true)], [1042, 0, 1042]);
    frame[1023] = 0x7f;
    assertEquals(writes(), 3);
  });

  it("shows the frame after any changes", () => {
    const { sim, frame, chips } = graphic(CHIPS.STM32F4, { cycleNs: 30 });
    const edge = fc.nat(15).chain((span) =>
      fc.constantFrom(0, 1, 62, 63).map((i) => span * 64 + i)
    );
    const changes = fc.array(fc.tuple(fc.oneof(edge, fc.nat(1023)), fc.nat(255)), {
      maxLength: 30,
    });
    for (const list of fc.sample(changes, { seed: 108, numRuns: 60 })) {
      for (const [at, byte] of list) frame[at] = byte;
      chips.flip();
      assertDots(sim.dots(), dotsOf(frame));
    }
    assertLegal(sim);
  });

  it("is legal from 16 MHz to 1 GHz, and by a clock that ticks at 32768 Hz", () => {
    const coarse = [15.6, 16.1, 31].map((cycleNs) => ({ cycleNs, tickNs: 1e9 / 32768 }));
    for (
      const [i, speed] of [...[62.5, 21, 8, 5.9, 2.2, 1].map((cycleNs) => ({ cycleNs })), ...coarse]
        .entries()
    ) {
      const text = character(CHIPS.nRF52840, { id: IDS[i % 3], ...speed });
      text.lcd.show(["quick", "or slow"]);
      assertEquals(rowsOf(text.sim), ["quick", "or slow"]);
      assertLegal(text.sim);
      const { sim, frame, chips } = graphic(CHIPS.nRF52840, speed);
      frame.fill(0x55, 100, 300);
      chips.flip();
      assertLegal(sim);
    }
  });

  it("runs within an eighth of the chips' own pace", () => {
    const timeOf = ({ clock }, act) => {
      const startNs = clock.nowNs();
      act();
      return clock.nowNs() - startNs;
    };
    const { sim, lcd } = character(CHIPS.RP2040);
    const rows = ["0123456789abcdef", "ghijklmnopqrstuv"];
    assertLessOrEqual(timeOf(sim, () => lcd.show(rows)), 1.125 * 34 * 61_100);
    const dots = graphic(CHIPS.RP2040);
    dots.frame.fill(1);
    // A transfer is the busy time and a pulse.
    assertLessOrEqual(timeOf(dots.sim, dots.chips.flip), 1.125 * 1042 * 12_450);
  });

  it("needs less stack than the 512 bytes that Espruino keeps free", () => {
    const { board } = graphic(CHIPS.RP2040);
    assert(board.deepestStack > 0 && board.deepestStack < 512, `${board.deepestStack} bytes`);
  });

  const withPin = (kind, pin, info) => ({
    ...kind,
    info: (each) => ({ ...kind.info(each), ...each === pin && info }),
  });
  for (
    const [name, kind] of Object.entries({
      "a negated pin": withPin(CHIPS.nRF52840, 11, { negated: true }),
      "a negated pin on older firmware": withPin(CHIPS.STM32F4, 11, { port: "Q" }),
      "a virtual pin": withPin(CHIPS.nRF52840, 11, { port: "J" }),
      "an RP2350": { ...CHIPS.RP2040, board: "RP2350_PICO2" },
      "an nRF54": { ...CHIPS.nRF52840, cpuid: 0x411fd210 },
      "an ESP32": { ...CHIPS.nRF52840, ram: 0x3ffb0000, cpuid: undefined },
      "an STM32 whose ports are elsewhere": stm32Elsewhere(),
    })
  ) {
    it(`stores nothing, and is not used, with ${name}`, () => {
      const { board, chips } = graphic(kind);
      assertEquals([chips, board.calls, board.strayStores], [undefined, 0, []]);
    });
  }

  it("is not used if its registers do not move a data line", () => {
    const { board, chips, pulses } = graphic({ ...CHIPS.STM32F4, registers: new Map() });
    assertEquals([chips, board.calls, pulses().writes], [undefined, 0, 0]);
  });
});

function stm32Elsewhere() {
  return {
    ...CHIPS.STM32F4,
    info: (pin) => ({ ...CHIPS.STM32F4.info(pin), out_addr: 0x42100280 }),
  };
}
