// The graphic driver's transfers, bus time and allocation.
import { GraphicLcd } from "../../src/graphic/mod.ts";
import { GraphicSimulator } from "../../src/sim/graphic/mod.ts";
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
