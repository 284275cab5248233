import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { PioEngine } from "../../../workbench/emulator/pico/pio/engine.ts";
import { assemble } from "../../../tools/tables/pio_assembler.ts";
import { PICO } from "../../boards.ts";

// RP2040 datasheet 2.2, 2.5.7 and 3.7.
const PIO = 0x50200000, DMA = 0x50000000, RAM = 0x20000000;
const [CTRL, FSTAT, FDEBUG, FLEVEL, TXF, RXF, IRQ, MEM] = [0, 4, 8, 12, 0x10, 0x20, 0x30, 0x48]
  .map((offset) => PIO + offset);
const [CLKDIV, EXECCTRL, SHIFTCTRL, ADDR, INSTR, PINCTRL] = [0, 1, 2, 3, 4, 5]
  .map((i) => PIO + 0xc8 + 4 * i);
const RIGHT = 3 << 18, AUTOPULL = 1 << 17, AUTOPUSH = 1 << 16, TXSTALL = 1 << 24;
const OUT_8 = 8 << 20, SET_1 = 1 << 26, SIDE_1 = 1 << 29;

/** An engine with `source` on state machine 0, which starts at clock 1. `edges` is [clock, pins]. */
function rig(source = "nop", { divider = 1, shift = RIGHT, pins = OUT_8 | SET_1, exec = 0 } = {}) {
  const sram = new DataView(new ArrayBuffer(0x42000)), edges = [], world = { gpio: 0 };
  const engine = new PioEngine({
    sram,
    inputs: () => world.gpio,
    outputs: (_, levels, __, now) => edges.push([now, levels]),
  });
  const write = (at, ...words) => words.forEach((word, i) => engine.write(at + 4 * i, word));
  const { code } = assemble(source.replaceAll("|", "\n"));
  write(MEM, ...code);
  write(CLKDIV, divider * 65536, exec | code.length - 1 << 12, shift);
  write(PINCTRL, pins);
  write(CTRL, 0x101);
  const read = (at) => engine.read(at);
  return {
    ...{ engine, world, sram, edges, write, read },
    run: (clocks) => engine.runTo(engine.now + clocks),
    feed: (...words) => words.forEach((word) => write(TXF, word)),
    drain: () => Array.from({ length: read(FLEVEL) >> 4 & 15 }, () => read(RXF)),
    times: () => edges.map(([now]) => now),
    levels: () => edges.map(([, levels]) => levels),
  };
}

/** What a program pushes. */
function pushed(source, options, ...words) {
  const { feed, run, drain } = rig(`${source}|end: jmp end`, options);
  feed(...words);
  run(200);
  return drain();
}

describe("the PIO model's clock", () => {
  const square = "set pins, 1|set pins, 0";

  it("divides by whole numbers, and spreads a fraction over the periods", () => {
    for (
      const [divider, times] of [
        [1, [1, 2, 3, 4, 5]],
        [3, [1, 4, 7, 10, 13]],
        [2.5, [1, 3, 6, 8, 11]],
        [0, [1, 65537, 131073, 196609, 262145]],
      ]
    ) {
      const pio = rig(square, { divider });
      pio.run(times[4]);
      assertEquals(pio.times(), times);
    }
  });

  it("loses no edge and does not drift, however the time is cut up", () => {
    const pio = rig(square, { divider: 2 + 38 / 256 });
    for (let i = 0; pio.engine.now < 55_000; i++) pio.run(Math.min(i % 7, 55_000 - pio.engine.now));
    assertEquals(pio.edges.length, 25_600);
  });

  it("counts a delay in divided cycles, and only after a stall has ended", () => {
    const pio = rig(".side_set 1|pull side 1 [3]|nop side 0", { divider: 10, pins: SIDE_1 });
    pio.run(95);
    assertEquals([pio.edges, pio.read(FDEBUG)], [[[1, 1]], TXSTALL]);
    pio.feed(0);
    pio.run(1000);
    assertEquals(pio.times(), [1, 141, 151]);
    pio.write(FDEBUG, TXSTALL);
    assertEquals(pio.read(FDEBUG), 0);
    pio.run(10);
    assertEquals([pio.read(FDEBUG), pio.engine.due], [TXSTALL, Infinity]);
  });

  it("keeps the divider's phase while disabled, and runs INSTR at once", () => {
    const pio = rig(square, { divider: 10 });
    pio.run(5);
    pio.write(CTRL + 0x3000, 1);
    pio.run(30);
    pio.write(INSTR, 0xff00);
    pio.write(INSTR, 0x0000);
    pio.write(CTRL + 0x2000, 1);
    pio.run(10);
    assertEquals(pio.edges, [[1, 1], [35, 0], [41, 1]]);
  });
});

describe("the PIO model's instructions", () => {
  it("shift either way, and autopush at the threshold", () => {
    const source = "pull|out x, 4|out y, 8|in x, 4|in y, 8";
    const auto = AUTOPUSH | 12 << 20;
    assertEquals(pushed(source, { shift: RIGHT | auto }, 0x12345678), [0x67800000]);
    assertEquals(pushed(source, { shift: auto }, 0x12345678), [0x123]);
  });

  it("autopull with no gap, but take a cycle to fill an empty OSR", () => {
    const pio = rig("out pins, 8", { shift: RIGHT | AUTOPULL | 16 << 25 });
    pio.feed(0xffff0201, 0xffff0403);
    pio.run(20);
    assertEquals(pio.edges, [[2, 1], [3, 2], [4, 3], [5, 4]]);
  });

  it("move, invert, reverse and take status", () => {
    const source = "set x, 3|mov isr, ~x|push|mov isr, ::x|push|mov isr, status|push";
    assertEquals(pushed(source, { exec: 1 }), [0xfffffffc, 0xc0000000, 0xffffffff]);
  });

  it("make pull and push conditional, and pull X when told not to block", () => {
    const pulls = "pull|out null, 8|pull ifempty|in osr, 32|push|out null, 24|pull ifempty";
    const rest =
      "in osr, 32|push|set x, 7|pull noblock|in osr, 8|push iffull|in null, 24|push iffull";
    assertEquals(pushed(`${pulls}|${rest}`, {}, 0x1100, 0x22), [0x11, 0x22, 7]);
  });

  it("jump on each condition, and decrement either way", () => {
    const taken = (setUp, test) => pushed(`${setUp}|jmp ${test} yes|jmp end|yes: push`).length;
    assertEquals(["!x", "x--", "!y", "y--", "x!=y"].map((t) => taken("set x, 1", t)), [
      0,
      1,
      1,
      0,
      1,
    ]);
    assertEquals([taken("nop", "!osre"), taken("mov osr, x", "!osre")], [0, 1]);
    assertEquals(pushed("jmp x-- on|on: mov isr, x|push"), [0xffffffff]);
  });

  it("run OUT EXEC's instruction on the next cycle, and jump by OUT PC", () => {
    const pio = rig("pull|out exec, 16 [9]|out pc, 5|set pins, 1|set pins, 0|pull");
    pio.feed(4 << 16 | 0xe201);
    pio.run(30);
    assertEquals([pio.edges, pio.read(ADDR)], [[[3, 1], [7, 0]], 5]);
  });

  it("map pins with wrap-round, pad with zeros, and let side-set win", () => {
    const pins = OUT_8 | 30 | 2 << 29 | 1 << 10;
    const source = ".side_set 1 opt|mov pins, ~null|mov pins, ~null side 0|out pins, 1";
    const pio = rig(source, { pins, exec: 1 << 30 });
    pio.run(3);
    assertEquals(pio.levels(), [0xc000003f | 0, 0xc000003d | 0, 0]);
  });

  it("wait for pins and for flags", () => {
    const pio = rig("wait 1 pin 2|in pins, 4|push|irq wait 3|wait 1 irq 1|set pins, 1|pull", {
      pins: SET_1 | 4 << 15,
      shift: 0,
    });
    const after = (action) => (action(), pio.run(10), [pio.read(ADDR), pio.read(IRQ)]);
    assertEquals(after(() => pio.world.gpio = 0x04), [0, 0]);
    assertEquals(after(() => pio.world.gpio = 0x50), [3, 8]);
    assertEquals(after(() => pio.write(IRQ, 8)), [4, 0]);
    assertEquals(after(() => pio.write(IRQ + 4, 2)), [6, 0]);
    assertEquals(pio.drain(), [5]);
  });

  it("have FIFOs of 4 words, or 8 joined, and flag what is lost", () => {
    const pio = rig();
    pio.feed(1, 2, 3, 4, 5);
    pio.read(RXF);
    assertEquals([FLEVEL, FSTAT, FDEBUG].map(pio.read), [4, 0x0e010f00, 0x10100]);
    pio.write(SHIFTCTRL, 1 << 30);
    assertEquals(pio.read(FLEVEL), 0);
    pio.feed(...Array(9).fill(0));
    assertEquals(pio.read(FLEVEL), 8);
  });
});

describe("the DMA model", () => {
  const EN = 1, WORD = 2 << 2, READS = 1 << 4, WRITES = 1 << 5, FREE = 0x3f << 15, BUSY = 1 << 24;
  const words = ({ read }, at, count) => Array.from({ length: count }, (_, i) => read(at + 4 * i));

  it("is paced by the FIFO, and keeps a state machine at full speed", () => {
    const pio = rig("out pins, 8", { shift: RIGHT | AUTOPULL });
    for (let i = 0; i < 1024; i++) pio.sram.setUint8(i, i % 255 + 1);
    pio.write(DMA, RAM, TXF, 256, EN | WORD | READS);
    pio.run(2000);
    assertEquals(pio.levels(), Array.from({ length: 1024 }, (_, i) => i % 255 + 1));
    assertEquals([pio.times()[1023] - pio.times()[0], pio.read(FDEBUG) & 1 << 16], [1023, 0]);
  });

  it("repeats a narrow write across the word, and empties an RX FIFO", () => {
    const pio = rig("pull|mov isr, osr|push");
    pio.write(RAM, 0x04030201);
    pio.write(DMA + 0x40, RXF, RAM + 16, 2, EN | WORD | WRITES | 1 << 11 | 4 << 15);
    pio.write(DMA, RAM + 1, TXF, 2, EN | READS);
    pio.run(100);
    assertEquals(words(pio, RAM + 16, 3), [0x02020202, 0x03030303, 0]);
  });

  it("follows control blocks through a ring and a chain, up to a null trigger", () => {
    const pio = rig(), copy = EN | WORD | READS | WRITES | FREE | 1 << 11;
    pio.write(RAM, 11, 22, 33);
    pio.write(RAM + 64, copy, RAM + 16, 2, RAM + 4, copy, RAM + 24, 1, RAM, copy, RAM + 28, 1, 0);
    pio.write(DMA + 0x40, RAM + 64, DMA + 0x30, 4, copy | 1 << 10 | 4 << 6);
    pio.run(200);
    assertEquals(words(pio, RAM + 16, 4), [22, 33, 11, 0]);
    assertEquals(words(pio, DMA + 0x40, 3), [RAM + 112, DMA + 0x30, 0]);
  });

  it("pauses while disabled, and stops on an abort without chaining", () => {
    const pio = rig(), control = EN | WORD | FREE;
    pio.write(DMA + 0x50, control | 1 << 11);
    pio.write(DMA, RAM, RAM, 1000, control | 1 << 11);
    pio.run(100);
    pio.write(DMA + 0x3010, EN);
    const left = pio.read(DMA + 8);
    pio.run(100);
    assertEquals([left < 1000, pio.read(DMA + 8), pio.read(DMA + 12) & BUSY], [true, left, BUSY]);
    pio.write(DMA + 0x444, 1);
    assertEquals([pio.read(DMA + 12) & BUSY, pio.read(DMA + 0x4c) & BUSY], [0, 0]);
  });

  it("stops a program at a wild transfer, or at what is not modelled", () => {
    for (
      const [registers, cause] of [
        [
          [RAM + 2, RAM, 1, EN | WORD | FREE],
          "4 bytes from 0x20000002 to 0x20000000 is not aligned",
        ],
        [[RAM, RAM + 0x42000, 1, EN | FREE], "DMA reached 0x20042000"],
        [[RAM, RAM, 1, EN | 16 << 15], "does not model DREQ 16"],
      ]
    ) {
      const pio = rig();
      pio.write(DMA, ...registers);
      assertThrows(() => pio.run(20), Error, cause);
    }
    assertThrows(() => rig().write(PIO + 0x12c, 1), Error, "does not model writing PIO register");
  });

  it("loses its state in reset, as PIO does, and ignores writes until it is let go", () => {
    const pio = rig();
    pio.write(DMA, RAM);
    pio.engine.hold(1 << 2 | 1 << 10);
    pio.write(DMA, RAM);
    pio.write(CTRL, 1);
    pio.engine.hold(0);
    assertEquals([DMA, CTRL, CLKDIV, EXECCTRL].map(pio.read), [0, 0, 0x10000, 0x1f000]);
  });
});

describe("PIO on the Pico", () => {
  PICO.it(
    "reaches a pin at clk_sys over the divider, only while the pin is selected for it",
    () => {
      const board = PICO.create(), seen = [];
      const drive = (_, state) => seen.push([board.clock.nowNs(), state]);
      const during = (code) => (board.evaluate(code), seen.length = 0, board.run(0.1), [...seen]);
      const periods = (edges) => [
        ...new Set(edges.slice(1).map(([ns], i) => Math.round(ns - edges[i][0]))),
      ];
      board.connectAnalog({ drive, measure: () => 0 }, [3]);
      const setUp = `poke32(${MEM},[0xe001,0xe000]);poke32(${CLKDIV},[125<<16,1<<12]);
      poke32(${PINCTRL},${SET_1 | 3 << 5});poke32(${CTRL},1)`;
      assertEquals(during(setUp), []);
      assertEquals(during("poke32(0x4001401c,6)"), [], "it is not yet an output");
      assertEquals(periods(during(`poke32(${INSTR},0xe081)`)), [1000]);
      assertEquals(periods(during("poke32(0x40008040,0x200)")), [2000]);
      assertEquals(during("D3.set()"), []);
    },
  );
});
