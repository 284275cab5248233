// The PIO modules on real firmware, in emulated time.
import { Line } from "../../src/bus/port.ts";
import { GraphicSimulator } from "../../src/sim/graphic/mod.ts";
import { TftSimulator } from "../../src/sim/tft/mod.ts";
import { Pico } from "../../workbench/emulator/pico.ts";
import { readPicoFiles } from "../../workbench/emulator/pico/files.ts";
import { bundleModule } from "../../workbench/bundler/module.ts";

const DATA = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, bit]));
const DATA_PINS = "data:[D0,D1,D2,D3,D4,D5,D6,D7]";

async function boot(name: string) {
  const pico = new Pico(readPicoFiles());
  for (const each of [name, `${name}Pio`]) pico.addModule(each, await bundleModule(each));
  const timed = (code: string) =>
    `${(pico.evaluate(`var t=getTime();${code};(getTime()-t)*1000`) as number).toFixed(1)} ms`;
  return { pico, timed, free: () => `${pico.evaluate("process.memory().free")} blocks left` };
}

async function graphic(): Promise<void> {
  const { pico, timed, free } = await boot("KS0108");
  const sim = new GraphicSimulator("ABG128064A15", { clock: pico.clock });
  pico.connect(sim.port, { ...DATA, RS: 8, E: 9, CS1: 10, CS2: 11 });
  const connect = `var g=require("KS0108Pio").connect({${DATA_PINS},rs:D8,e:D9,cs1:D10,cs2:D11})`;
  console.log(`  KS0108Pio: connect ${timed(connect)}, ${free()}`);
  // A spare pin marks the call on the clock that times the wires.
  let startNs = 0, endNs = 0;
  pico.connectAnalog({ drive: () => void (startNs = pico.clock.nowNs()), measure: () => 0 }, [22]);
  sim.port.watch((timeNs) => endNs = timeNs);
  for (
    const [name, draw] of Object.entries({
      "new frame": "g.fillRect(0,0,127,63)",
      "the last dot": "g.setPixel(127,63,0)",
      "unchanged frame": "0",
      "new frame during another": "g.clear().flip();g.drawRect(0,0,127,63)",
    })
  ) {
    const blocked = timed(`${draw};D22.toggle();t=getTime();g.flip()`);
    pico.run(40);
    const sent = (Math.max(endNs - startNs, 0) / 1e6).toFixed(1);
    console.log(`    ${name}: blocks for ${blocked}, bus idle after ${sent} ms`);
  }
  console.log(`    violations: ${sim.log.count}`);
}

async function tft(height: number): Promise<void> {
  const { pico, timed, free } = await boot("OTA5182A");
  const sim = new TftSimulator("AFS480234TG", { clock: pico.clock });
  pico.connect(sim.port, { ...DATA, HSYNC: 8, VSYNC: 9, DCLK: 10, CS: 11, SCL: 12, SDA: 13 });
  const options =
    `{${DATA_PINS},hsync:D8,vsync:D9,dclk:D10,cs:D11,sck:D12,sda:D13,height:${height}}`;
  const connectMs = timed(`var tft=require("OTA5182APio").connect(${options})`);
  console.log(`  OTA5182APio at 160x${height}: connect ${connectMs}, ${free()}`);
  let clocks = 0, before = 0;
  const stop = sim.port.watch((_, levels) => {
    if (levels & ~before & Line.DCLK) clocks++;
    before = levels;
  });
  pico.run(20);
  stop();
  console.log(`    DCLK: ${(clocks / 20e3).toFixed(3)} MHz`);
  console.log(`    a fill: ${timed(`tft.graphics.setColor("#f80").fillRect(0,0,159,233)`)}`);
  console.log(`    waking: ${timed("tft.standby(true);t=getTime();tft.standby(false)")}`);
  console.log(`    violations: ${sim.log.count}`);
}

for (const name of ["KS0108Pio", "OTA5182APio"]) {
  console.log(`  ${name}.js: ${(await bundleModule(name)).length} bytes`);
}
if (Deno.env.get("DOTGLASS_FIRMWARE") && Deno.env.get("DOTGLASS_BOOTROM")) {
  await graphic();
  for (const height of [234, 117]) await tft(height);
} else console.log("  Emulated time skipped: set DOTGLASS_FIRMWARE and DOTGLASS_BOOTROM");
