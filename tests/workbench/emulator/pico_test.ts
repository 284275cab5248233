import { Buffer } from "node:buffer";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import { Pico, readPicoFiles } from "../../../workbench/emulator/mod.ts";
import { flashImage, romImage } from "../../../workbench/emulator/pico/images.ts";
import { Machine } from "../../../workbench/emulator/pico/machine.ts";
import { PICO } from "../../boards.ts";

/** Packs an image as UF2, by that format's specification. */
function toUf2(image) {
  const count = Math.ceil(image.length / 256);
  const file = Buffer.alloc(512 * count);
  for (let i = 0; i < count; i++) {
    [0x0a324655, 0x9e5d5157, 0x2000, 0x10000000 + 256 * i, 256, i, count, 0xe48bff56]
      .forEach((word, at) => file.writeUInt32LE(word, 512 * i + 4 * at));
    file.set(image.subarray(256 * i, 256 * i + 256), 512 * i + 32);
    file.writeUInt32LE(0x0ab16f30, 512 * i + 508);
  }
  return file;
}

describe("Pico", () => {
  it("refuses files that are not its firmware or boot ROM", () => {
    const blank = new Uint8Array(1024);
    assertThrows(() => new Pico({ firmware: blank, bootRom: blank }), Error, "not a UF2 or bin");
    assertThrows(() => new Pico(), Error, "not a Uint8Array");
    assertThrows(() => new Pico({ speed: NaN }), Error, "speed NaN");
    assertThrows(() => flashImage(toUf2(blank).subarray(0, 700)), Error, "block 1 is cut short");
    assertThrows(() => flashImage(toUf2(blank).fill(9, 16, 20)), Error, "block 0 is damaged");
    assertThrows(() => flashImage(toUf2(blank).fill(9, 12, 16)), Error, "outside the Pico's flash");
    assertThrows(() => romImage(new Uint8Array(16384)), Error, "not the RP2040's");
    assertThrows(() => readPicoFiles("no-such.uf2", "rom"), Error, '"no-such.uf2" is not a file');
  });

  PICO.it("boots from UF2 and a boot ROM in text", () => {
    const { firmware, bootRom } = readPicoFiles();
    const words = Array.from(
      romImage(bootRom),
      (word) => `0x${word.toString(16).padStart(8, "0")}`,
    );
    const text = `\ufeff// from 0x00000000\r\nexport const rom = [${words.join(",\r\n")}];`;
    const image = flashImage(firmware).subarray(0, firmware.length);
    const pico = new Pico({ firmware: toUf2(image), bootRom: Buffer.from(text, "utf16le") });
    assertEquals(pico.evaluate("6 * 7"), 42);
  });

  PICO.it("writes and erases its flash", () => {
    const code = `var s = require("Storage"); s.write("a", "kept"); var a = "" + s.read("a").trim();
      s.eraseAll(); [a, s.list()]`;
    assertEquals(PICO.create().evaluate(code, 60_000), ["kept", []]);
  });

  PICO.it("keeps its console when a program sets up a UART", () => {
    const pico = PICO.create();
    pico.evaluate("Serial1.setup(9600)");
    assertEquals(pico.evaluate("E.getConsole()"), "USB");
  });

  PICO.it("says so when it is asked again after an endless loop", () => {
    const pico = PICO.create();
    assertThrows(() => pico.evaluate("for (;;);", 1), Error, "endless loop");
    assertThrows(() => pico.evaluate("1"), Error, "still running code");
  });

  PICO.it("keeps a coprocessor up with the processor", () => {
    const { firmware, bootRom } = readPicoFiles();
    const machine = new Machine(new VirtualClock(), flashImage(firmware), romImage(bootRom), 1);
    const timesNs = [];
    machine.coprocessors.push({ advanceTo: (timeNs) => timesNs.push(timeNs) });
    machine.runTo(8000);
    assert(timesNs.length > 300);
    assertEquals(timesNs.at(-1), machine.clock.nowNs());
  });
});
