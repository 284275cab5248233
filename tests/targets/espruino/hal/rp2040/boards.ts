import { it } from "@std/testing/bdd";
import { PioEngine } from "../../../../../workbench/emulator/pico/pio/engine.ts";
import { StandIn } from "../../../../../workbench/emulator/stand_in.ts";
import { headerOf } from "../../../../../workbench/emulator/wired_board.ts";
import { Graphics } from "../../../../../src/draw/mod.ts";
import { PICO } from "../../../../boards.ts";

const SRAM = 0x20000000, IO_BANK0 = 0x40014000;

/** What a Pico reads after boot: CHIP_ID, RESET_DONE, and clk_sys at 12 MHz x 125 / 6 / 2. */
const BOOTED = [
  [0x40000000, 0x10002927],
  [0x4000c008, 0x1ffffff],
  [0x4000803c, 1],
  [0x40008040, 0x100],
  [0x40028000, 1],
  [0x40028008, 125],
  [0x4002800c, 0x62000],
];

/** Gives host buffers addresses, each after a halfword of flags. None is ever moved or freed. */
function hostMemory() {
  const places = [];
  const find = (at) => places.find(({ from, view }) => at >= from && at < from + view.byteLength);
  return {
    getInt32: (at) => find(at).view.getInt32(at - find(at).from, true),
    setInt32: (at, value) => find(at).view.setInt32(at - find(at).from, value, true),
    addressOf(buffer) {
      const last = places.at(-1), known = places.find(({ view }) => view.buffer === buffer);
      const from = 16 + (last ? last.from + last.view.byteLength : 0);
      if (!known) places.push({ from, view: new DataView(buffer) });
      return SRAM + (known?.from ?? from);
    },
  };
}

/** A stand-in with the PIO and DMA model on its pins, so that the modules run without firmware. */
function standInWithPio(options) {
  const registers = new Map(BOOTED), sram = hostMemory(), outputs = [0, 0];
  const routed = [0, 0];
  let inverted = 0, picture;
  const engine = new PioEngine({
    sram,
    outputs(block, levels, _, now) {
      advanceTo(now * 8);
      header.setAll((outputs[block] ^ levels) & routed[block], levels ^ inverted);
      outputs[block] = levels;
    },
  });
  const isModelled = (address) => address >= 0x50000000 || address < 0x40000000;
  const route = (pin, control) => {
    const bit = 1 << pin, block = (control & 31) - 6;
    for (const i of [0, 1]) routed[i] = routed[i] & ~bit | (i === block ? bit : 0);
    inverted = inverted & ~bit | (control >> 8 & 1) << pin;
    if (block >= 0) header.setAll(bit, outputs[block] ^ inverted);
  };
  const poke = (address, value) => {
    if (isModelled(address)) return engine.write(address, value);
    registers.set(address, value);
    if (address >> 8 === IO_BANK0 >> 8) route(address - IO_BANK0 >> 3, value);
  };
  const spend = () => board.clock.advanceTo(board.clock.nowNs() + 20_000);
  const globals = {
    peek32: (at) => (spend(), isModelled(at) ? engine.read(at) : registers.get(at) ?? 0),
    poke32: (at, words) => (spend(), [words].flat().forEach((word, i) => poke(at + 4 * i, word))),
    peek16: (at, _, held) => (registers.get(at) ?? 0) + (held ? 0x100 : 0),
    poke16: (at, value) => void registers.set(at, value),
    natives: {
      getAddressOf: sram.addressOf,
      toFlatString: ({ count }) => count,
      // The stand-in's Graphics cannot take a buffer, so the buffer is taken from a Graphics.
      toArrayBuffer: (bytes) =>
        bytes % 480
          ? new ArrayBuffer(bytes)
          : (picture = Graphics.createArrayBuffer(160, bytes / 480, 24)).buffer,
    },
    picture: () => picture,
  };
  const board = new StandIn({ ...options, globals }), header = headerOf(board);
  const advanceTo = board.clock.advanceTo.bind(board.clock);
  board.clock.advanceTo = (timeNs) => {
    engine.runTo(Math.floor(timeNs / 8));
    advanceTo(timeNs);
  };
  board.evaluate(`process.env.BOARD = "RP2040"; Object.assign(E, natives);
    process.memory = () => ({ free: 12000, blocksize: 14 });
    var own = Graphics.createArrayBuffer;
    Graphics.createArrayBuffer = (w, h, bpp, o) => bpp == 24 ? picture() : own(w, h, bpp, o); 0`);
  return board;
}

export const MODEL = { name: "the stand-in with the PIO model", it, create: standInWithPio };
export const PIO_BOARDS = [MODEL, PICO];

/** Which state machines and DMA channels are enabled, by the datasheet's addresses. */
export function claimed(board) {
  return board.evaluate(`({ pio: [peek32(0x50200000), peek32(0x50300000)],
    dma: [0,1,2,3,4,5,6,7,8,9,10,11].filter(function (n) {
      return peek32(0x50000010 + 0x40 * n) & 0x1000001; }) })`);
}

export const NOTHING = { pio: [0, 0], dma: [] };
