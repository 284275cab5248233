// Where calibrated taps land on simulated panels, and the module's times on real firmware.
import { bundleModule } from "../../workbench/bundler/module.ts";
import { PICO } from "../../tests/boards.ts";
import { seeded } from "../../tests/screens.ts";
import { boardRig } from "../../tests/touch/board_rig.ts";
import { rig, types } from "../../tests/touch/rig.ts";

const next = seeded(1), misses: number[] = [];
let wrong = 0;
for (let seed = 0; seed < 1000; seed++) {
  const ohms = () => [200, 900, 200 + next(700)][next(3)];
  const { calibrate, tap } = rig({ seed, xOhms: ohms(), yOhms: ohms() }, {}, 1 + next(10));
  calibrate();
  for (let i = 0; i < 50; i++) {
    const [x, y] = i < 4 ? [127 * (i & 1), 63 * (i >> 1)] : [next(128), next(64)];
    const events = tap(x, y, 70 + next(80), 80 + next(170));
    if (types(events).join() !== "down,up") wrong++;
    else misses.push(Math.hypot(events[0].x - x, events[0].y - y));
  }
}
const mean = misses.reduce((sum, miss) => sum + miss) / misses.length;
console.log(`  50,000 taps on 1,000 panels: ${wrong} were not one down and one up`);
console.log(
  `  miss: ${mean.toFixed(2)} dots on average, ${Math.max(...misses).toFixed(2)} at most`,
);
console.log(`  ${misses.filter((miss) => miss > 2).length} missed by more than 2 dots`);
console.log(`  Touch4Wire.js: ${(await bundleModule("Touch4Wire")).length} bytes`);

if (PICO.skipped) console.log(`  times on the Pico skipped: ${PICO.skipped}`);
else {
  const board = PICO.create(), { panel, run } = await boardRig(board);
  const now = () => board.evaluate("getTime()") as number;
  const delays = Array.from({ length: 12 }, (_, i) => {
    run(60 + i);
    const start = now();
    panel.press(40, 20);
    const [down] = run(100);
    panel.release();
    return Math.round((down.time - start) * 1000);
  });
  console.log(`  press to down on the Pico: ${Math.min(...delays)} to ${Math.max(...delays)} ms`);
  const pollMs = () =>
    (board.evaluate(`var longest = 0;
      for (var end = getTime() + 0.1, t; (t = getTime()) < end;) {
        touch.poll();
        longest = Math.max(longest, getTime() - t);
      }
      longest * 1000`) as number).toFixed(1);
  run(100);
  const idle = pollMs();
  panel.press(40, 20);
  console.log(`  longest poll on the Pico: ${idle} ms untouched, ${pollMs()} ms touched`);
}
