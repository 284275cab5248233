// The graphic driver's transfers, bus time and allocation, then its emulated time on real firmware.
import { GraphicLcd } from "../../src/graphic/mod.ts";
import { GraphicSimulator } from "../../src/sim/graphic/mod.ts";
import { Pico } from "../../workbench/emulator/pico.ts";
import { readPicoFiles } from "../../workbench/emulator/pico/files.ts";
import { bundleModule } from "../../workbench/bundler/module.ts";
import { bytesPerCall } from "../allocation.ts";
import { FLIPS, NO_HARDWARE } from "../graphic_flips.ts";

const MODULE = "ABG128064A15";

// Reading the heap's total can itself count a page of it, so the rounds are long.
const allocated = Object.entries(FLIPS).map(([name, flip]) => {
  const g = new GraphicLcd(NO_HARDWARE);
  return bytesPerCall((i) => flip(g, i), name === "new frame" ? 20_000 : 500_000);
});
console.log(`  doing nothing: ${bytesPerCall(() => {}, 20_000).toFixed(1)} bytes`);
Object.entries(FLIPS).forEach(([name, flip], row) => {
  const sim = new GraphicSimulator(MODULE), g = new GraphicLcd(sim), startNs = sim.clock.nowNs();
  let transfers = 0;
  sim.onEvent = () => transfers++;
  flip(g, 1);
  const ms = ((sim.clock.nowNs() - startNs) / 1e6).toFixed(2);
  console.log(`  ${name}: ${transfers} transfers, ${ms} ms, ${allocated[row].toFixed(1)} bytes`);
});

const DRAWINGS = {
  "unchanged frame": "",
  "one dot": "g.setPixel(3,3)",
  "6x6 in one page": "g.fillRect(10,8,15,13)",
  "6x6 over two pages": "g.fillRect(20,4,25,9)",
  "6x6 over two chips": "g.fillRect(61,17,66,22)",
  "6x6 over two pages and two chips": "g.fillRect(61,52,66,57)",
  "new frame": "g.clear();g.flip();g.fillRect(0,0,127,63)",
  "all redrawn, nothing new": "g.clear().fillRect(0,0,127,63)",
  "all redrawn, one dot new": "g.clear().fillRect(0,0,127,63).setPixel(70,30,0)",
};

const source = await bundleModule("KS0108");
console.log(`  KS0108.js: ${source.length} bytes`);
for (const variable of ["DOTGLASS_FIRMWARE", "DOTGLASS_FIRMWARE_SMALL"]) {
  const firmware = Deno.env.get(variable);
  if (!firmware || !Deno.env.get("DOTGLASS_BOOTROM")) {
    console.log(`  Emulated time skipped: set ${variable} and DOTGLASS_BOOTROM`);
    continue;
  }
  const pico = new Pico(readPicoFiles(firmware));
  const sim = new GraphicSimulator(MODULE, { clock: pico.clock });
  const data = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, bit]));
  pico.connect(sim.port, { ...data, RS: 8, E: 9, CS1: 10, CS2: 11 });
  const usage = () => pico.evaluate("process.memory().usage") as number;
  const timed = (code: string) =>
    (pico.evaluate(`var t=getTime();${code};(getTime()-t)*1000`) as number).toFixed(1);
  const before = usage();
  pico.addModule("KS0108", source);
  const pins = "{data:[D0,D1,D2,D3,D4,D5,D6,D7],rs:D8,e:D9,cs1:D10,cs2:D11}";
  const connectMs = timed(`var g=require("KS0108").connect(${pins})`);
  console.log(`  ${variable}: connect ${connectMs} ms, ${usage() - before} memory blocks`);
  for (const [name, draw] of Object.entries(DRAWINGS)) {
    pico.evaluate(`${draw};0`);
    console.log(`    ${name}: ${timed("g.flip()")} ms`);
  }
  console.log(`    violations: ${sim.log.count}`);
}
