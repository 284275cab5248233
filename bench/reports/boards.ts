// How fast the two boards run on this machine, and how long the bundler takes.
import { Pico, readPicoFiles, StandIn } from "../../workbench/emulator/mod.ts";
import { buildModule, MODULES } from "../../workbench/bundler/module.ts";

const BUSY = "var end = getTime() + 0.5; while (getTime() < end) digitalWrite([D0, D1], 1)";

async function report(what: string, work: () => unknown): Promise<void> {
  const startMs = performance.now();
  await work();
  console.log(`${what}: ${(performance.now() - startMs).toFixed(0)} ms`);
}

await report("Bundling ST7066", () => buildModule("ST7066", new URL("ST7066.ts", MODULES)));
await report("Stand-in, 500 ms of busy board time", () => new StandIn().evaluate(BUSY));
if (Deno.env.get("DOTGLASS_FIRMWARE") && Deno.env.get("DOTGLASS_BOOTROM")) {
  let pico: Pico;
  await report("Emulated Pico, boot", () => pico = new Pico(readPicoFiles()));
  await report("Emulated Pico, 500 ms of busy board time", () => pico.evaluate(BUSY));
} else console.log("Emulated Pico: skipped; set DOTGLASS_FIRMWARE and DOTGLASS_BOOTROM");
