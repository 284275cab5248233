// Sound arguments for the Linux HAL, on the libc double, and for the boards.
import { assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { Kernel, NO_DOUBLE } from "../targets/deno/linux/double.ts";

/** The first argument stays the double's path: a number would name a real device. */
const linux = { skipped: NO_DOUBLE, rig: () => new Kernel(), fixed: /^0$/ };
const nothing = () => 0;
const close = (device) => device.close();
const TRANSFER = [0x27, new Uint8Array(2), 2];
const encoder = () =>
  new lib.VideoEncoder(new lib.Graphics({ width: 8, height: 8, format: "rgb332" }));
const character = () => lib.simulate("BC-1602B");

const BOARD = {
  connect: () => [character().port, { RS: 0, E: 1 }],
  connectI2c: () => [lib.i2cBackpack(character()), { scl: 1, sda: 0 }],
  connectAnalog: () => [new lib.TouchSimulator().wiredTo({ xl: 0, xh: 1, yl: 2, yr: 3 }), [0]],
  addModule: ["a", "exports.a = 1"],
  evaluate: ["1", 100],
  run: [1],
};

/** Protected, which is to TypeScript alone. */
const FIRMWARE_HOOKS = { send: null, typingMs: null, runUntil: null };

export const TARGETS = {
  LinuxClock: { ...linux, args: () => [], methods: { nowNs: [], delayNs: [5] } },
  LinuxGpio: {
    ...linux,
    args: (kernel) => [kernel.gpio(character().port, { RS: 0, E: 1 }), { RS: 0, E: 1 }],
    use: close,
    methods: { write: [256, 256], release: [256], read: [], close: [] },
  },
  LinuxI2c: {
    ...linux,
    args: (kernel) => [kernel.i2c({ write: nothing, read: nothing })],
    use: close,
    methods: { write: TRANSFER, read: TRANSFER, close: [] },
  },
  LinuxSpi: {
    ...linux,
    args: (kernel) => [kernel.spi(nothing), { mode: 3, speedHz: 1e6 }],
    use: close,
    methods: { write: [new Uint8Array(2), 2, 2], close: [] },
  },
  LinuxFramebuffer: {
    ...linux,
    args: (kernel) => [kernel.framebuffer(480, 240, 32).path, { autoFlush: false }],
    use: close,
    methods: { check: [lib.videoTiming()], start: [encoder()], flush: [], stop: [], close: [] },
  },
  dpiConfig: { args: () => [lib.videoTiming()] },
  StandIn: {
    args: () => [{ speed: 1, callNs: 5, pinNs: 5, without: ["shiftOut"], globals: { a: 1 } }],
    use: (board) => assertEquals(board.evaluate("D0.write(1); D1.write(1); D1.write(0); 7"), 7),
    methods: BOARD,
  },
  // A Pico takes too long to boot for every case, so these are of a boot that is refused.
  Pico: {
    args: () => [{ firmware: new Uint8Array(4), bootRom: new Uint8Array(4), speed: 1 }],
    refused: true,
    methods: FIRMWARE_HOOKS,
  },
  readPicoFiles: { args: () => ["no-firmware.uf2", "no-bootrom.bin"], refused: true },
  Stm32: {
    args: () => [{ firmware: new Uint8Array(4), instructionNs: 8, blocks: 1600, storageBytes: 0 }],
    refused: true,
    methods: { restart: null, close: null, ...FIRMWARE_HOOKS, receiveLine: null },
  },
  readStm32Files: { args: () => ["no-firmware.bin"], refused: true },
  bundleModule: { args: () => ["NoSuchModule"], refused: true },
};
