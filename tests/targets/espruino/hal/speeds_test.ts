// No speed of the processor may give a violation, or be much slower than a lower speed.
import { assertEquals, assertLessOrEqual } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { PICO, STM32_AS_PICO } from "../../../boards.ts";
import { rowsOf } from "../../../character/bench.ts";
import { rules } from "../../../screens.ts";
import { bench } from "../modules/character_bench.ts";
import { wire } from "../modules/ks0108_rig.ts";

const ROWS = ["0123456789abcdef", "ghijklmnopqrstuv"];

/** Padding comes in whole pin writes, so a quicker processor may be a little slower. */
const MOST_RISE = 1.3;

function redrawMs(board, native, id) {
  const { sim, run } = bench(board, { id });
  run(`var lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5, { native: ${native} })`);
  const ms = board.evaluate(
    `var t = getTime(); lcd.show(${JSON.stringify(ROWS)}); (getTime() - t) * 1000`,
  );
  return { ms, isShown: rowsOf(sim).join() === ROWS.join(), broken: rules(sim) };
}

function flipMs(board, native) {
  const { sim, connect, flip, assertShown } = wire(board);
  board.evaluate(`pins.native = ${native}`);
  connect();
  const { ms } = flip("g.fillRect(0, 0, 127, 15)");
  assertShown();
  return { ms, isShown: true, broken: rules(sim) };
}

function sweep(create, speeds, measure) {
  let quickestMs = Infinity;
  speeds.forEach((speed, i) => {
    const board = create({ speed });
    const { ms, isShown, broken } = measure(board, i % 2 ? "BC-1602B" : "HY-1602F");
    board.close?.();
    assertEquals({ speed, isShown, broken }, { speed, isShown: true, broken: [] });
    assertLessOrEqual(
      ms,
      MOST_RISE * quickestMs,
      `${ms} ms at speed ${speed}, after ${quickestMs}`,
    );
    quickestMs = Math.min(quickestMs, ms);
  });
}

const FINE = Array.from({ length: 18 }, (_, i) => +(1.2 + 0.4 * i).toFixed(1));

for (
  const [{ name, it, create }, characterSpeeds, graphicSpeeds] of [
    [PICO, [1, ...FINE, 11, 16], [1, 2.2, 3.6, 5.5, 8]],
    [STM32_AS_PICO, [0.05, 0.4, 1, 1.35, 2.5, 8], [0.05, 0.4, 1.35, 8]],
  ]
) {
  describe(`every speed of ${name}`, () => {
    for (const [path, native] of [["the kernel", true], ["the portable path", false]]) {
      it(`suits ST7066 by ${path}`, () =>
        sweep(
          create,
          characterSpeeds.filter((_, i) => !native || i % 3 === 0),
          (board, id) => redrawMs(board, native, id),
        ));

      it(`suits KS0108 by ${path}`, () =>
        sweep(create, graphicSpeeds, (board) => flipMs(board, native)));
    }
  });
}
