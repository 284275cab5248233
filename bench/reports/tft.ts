// Every video mode against real time, the allocation of each, and the board module on firmware.
import { getHeapStatistics } from "node:v8";
import { TftSimulator } from "../../src/sim/tft/simulator.ts";
import { Pico, readPicoFiles } from "../../workbench/emulator/mod.ts";
import { bundleModule } from "../../workbench/bundler/module.ts";
import { encoding, type FrameJob, MODES, simulating } from "../tft_modes.ts";

/** The median time of 21 frames, in nanoseconds. */
function medianNs({ run }: FrameJob): number {
  const times = Array.from({ length: 21 }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[10] * 1e6;
}

/**
 * How much the heap grows in a frame, less the cost of asking: the median of five rounds of 50.
 * V8's running total moves in steps too coarse for so few calls. A collection gives a figure below 0.
 */
function bytesPerFrame(run: () => void): number {
  const growth = (frames: number) => {
    const before = getHeapStatistics().used_heap_size;
    for (let i = 0; i < frames; i++) run();
    return getHeapStatistics().used_heap_size - before;
  };
  growth(150);
  return Array.from({ length: 5 }, () => growth(50) - growth(0)).sort((a, b) => a - b)[2] / 50;
}

// Code that runs once a field is optimised, and stops boxing its numbers, only after many fields.
for (const { options } of MODES) {
  const { run } = simulating(options);
  for (let i = 0; i < 150; i++) run();
}

const pad = (value: number, width: number) => value.toFixed(0).padStart(width);

console.log("Test card, 160x234 RGB888.    Encoding             Simulation by line");
console.log("                         x real time  B/frame   fields/s  B/frame");
for (const { name, options } of MODES) {
  const [encode, simulate] = [encoding(options), simulating(options)];
  const [encodeBytes, simulateBytes] = [encode, simulate].map(({ run }) => bytesPerFrame(run));
  console.log(
    name.padEnd(26) + pad(encode.frameNs / medianNs(encode), 10) + pad(encodeBytes, 9) +
      pad(simulate.fields * 1e9 / medianNs(simulate), 11) + pad(simulateBytes, 9),
  );
}
const kept: number[][] = [];
const control = bytesPerFrame(() => kept[0] = [0.5, 1.5]);
console.log(`As a control, making one small array a frame gives ${control.toFixed(0)} B/frame.`);
const wide = encoding({ mode: "ccir656" }, 480, "rgb565");
console.log(
  `ccir656 from 480x234 RGB565: ${(wide.frameNs / medianNs(wide)).toFixed(0)}x real time`,
);
console.log(`raw by edge: ${(1e9 / medianNs(simulating({}, true))).toFixed(0)} fields/s`);

const source = await bundleModule("OTA5182A");
console.log(`OTA5182A.js: ${source.length} bytes`);
if (!Deno.env.get("DOTGLASS_FIRMWARE") || !Deno.env.get("DOTGLASS_BOOTROM")) {
  console.log("Times on the Pico skipped: set DOTGLASS_FIRMWARE and DOTGLASS_BOOTROM");
} else {
  const board = new Pico(readPicoFiles());
  const sim = new TftSimulator("AFS480234TG", { clock: board.clock });
  board.connect(sim.port, { CS: 5, SCL: 2, SDA: 3 });
  board.addModule("OTA5182A", source);
  board.evaluate(`var OTA5182A = require("OTA5182A"), tft, t; 0`);
  const connect = "tft = OTA5182A.connect({cs: D5, sck: D2, sda: D3})";
  for (const call of [connect, "tft.write(7, 70)", "tft.setBrightness(70)", "tft.read(7)"]) {
    const ms = board.evaluate(`t = getTime(); ${call}; (getTime() - t) * 1000`) as number;
    console.log(`${ms.toFixed(1).padStart(6)} ms of emulated time: ${call}`);
  }
  console.log(`${sim.log.count} violations`);
}
