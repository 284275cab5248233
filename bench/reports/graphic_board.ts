// KS0108 on real firmware, in emulated time.
import { GraphicSimulator } from "../../src/sim/graphic/mod.ts";
import { bundleModule, Pico, readPicoFiles } from "../../workbench/emulator/mod.ts";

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

/** In no order, so that no port's layout helps. */
const WIRING = {
  DB0: 7,
  DB1: 2,
  DB2: 14,
  DB3: 0,
  DB4: 21,
  DB5: 5,
  DB6: 11,
  DB7: 3,
  RS: 8,
  E: 19,
  CS1: 10,
  CS2: 1,
};
const PINS = "data:[D7,D2,D14,D0,D21,D5,D11,D3],rs:D8,e:D19,cs1:D10,cs2:D1";

const source = await bundleModule("KS0108");

function measure(firmware: string, native: boolean): Record<string, number> {
  const pico = new Pico(readPicoFiles(firmware));
  const sim = new GraphicSimulator("ABG128064A15", { clock: pico.clock });
  pico.connect(sim.port, WIRING);
  const usage = () => pico.evaluate("process.memory().usage") as number;
  const timed = (code: string) =>
    pico.evaluate(`(function(t){t=getTime();${code};return getTime()-t})()`) as number * 1e3;
  const emptyMs = timed("");
  const ms = (code: string) => +(timed(code) - emptyMs).toFixed(2);
  const before = usage();
  pico.addModule("KS0108", source);
  const connect = ms(`g=require("KS0108").connect({${PINS},native:${native}})`);
  const figures: Record<string, number> = { connect, blocks: usage() - before };
  for (const [name, draw] of Object.entries(DRAWINGS)) {
    pico.evaluate(`${draw};0`);
    figures[name] = ms("g.flip()");
  }
  return { ...figures, violations: sim.log.count };
}

console.log(`  KS0108.js: ${source.length} bytes`);
const table: Record<string, Record<string, number>> = {};
for (
  const [column, variable, native] of [
    ["kernel", "DOTGLASS_FIRMWARE", true],
    ["portable", "DOTGLASS_FIRMWARE", false],
    ["small build", "DOTGLASS_FIRMWARE_SMALL", true],
  ] as const
) {
  const firmware = Deno.env.get(variable);
  if (!firmware || !Deno.env.get("DOTGLASS_BOOTROM")) {
    console.log(`  Skipped ${column}: set ${variable} and DOTGLASS_BOOTROM`);
    continue;
  }
  for (const [row, figure] of Object.entries(measure(firmware, native))) {
    table[row] = { ...table[row], [column]: figure };
  }
}
console.table(table);
