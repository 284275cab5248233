import { assertEquals, assertNotEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { BOARDS, PICO, STM32_AS_PICO } from "../../../../boards.ts";
import { rowsOf, transfers } from "../../../../character/bench.ts";
import { assertLegal } from "../../../../screens.ts";
import { bench, SOURCES } from "../../modules/character_bench.ts";
import { newFrame, start } from "../../modules/ks0108_rig.ts";

const connect = (options = "{}", e = "D1") =>
  `var lcd = require("ST7066").connect(D0, ${e}, D2, D3, D4, D5, ${options})`;

/** Which way a display sends: only the kernel narrows a change down to its cell. */
function pathOf({ sim, run }) {
  run(`lcd.show(["one", "two"])`);
  const count = transfers(sim, () => run(`lcd.show(["one", "twe"])`)).length;
  assertEquals(rowsOf(sim), ["one", "twe"]);
  assertLegal(sim);
  return { 2: "kernel", 17: "portable" }[count];
}

/** Runs `save`, `load` or `reset`, which take effect once the board is idle. */
function perform(board, name) {
  board.evaluate(`setTimeout(${name}, 1); 0`);
  board.run(300);
}

describe("the kernel on firmware", () => {
  for (const { name, it, create } of [PICO, STM32_AS_PICO]) {
    it(`is used on ${name}, unless native is false`, () => {
      const on = bench(create());
      on.run(connect());
      assertEquals(pathOf(on), "kernel");
      on.run(`lcd = 0; ${connect("{ native: false }")}`);
      assertEquals(pathOf(on), "portable");
    });

    it(`lets a program read a button on a data line on ${name}, by either path`, () => {
      for (const native of [true, false]) {
        const { board, sim, run } = bench(create());
        run(connect(`{ native: ${native} }`));
        run(`digitalRead(D2); pinMode(D3, "input_pullup"); digitalRead(D3); pinMode(D3)`);
        assertEquals(board.evaluate("getPinMode(D2)"), "input");
        run(`lcd.print("shared")`);
        assertEquals(rowsOf(sim), ["shared", ""]);
        assertLegal(sim);
      }
    });

    it(`survives E.defrag() on ${name}`, () => {
      const board = create();
      board.evaluate(
        `var junk = []; while (junk.length < 150) junk.push("a long string " + junk.length); 0`,
      );
      const { sim, flip, assertShown } = start(board);
      const frameAt = () => board.evaluate("E.getAddressOf(g.buffer, true)");
      const before = frameAt();
      board.evaluate("junk = 0; setTimeout(E.defrag, 1); 0");
      board.run(3000);
      assertNotEquals(frameAt(), before);
      assertEquals([flip(newFrame(1)).writes, flip("g.setPixel(9, 9, !g.getPixel(9, 9))").writes], [
        1042,
        3,
      ]);
      assertShown();
      assertLegal(sim);
    });
  }

  PICO.it("survives save(), load() and reset()", () => {
    const on = bench(PICO.create());
    on.run(`${connect()}; lcd.print("saved"); function onInit() { lcd.refresh() }`);
    perform(on.board, "save");
    perform(on.board, "reset");
    on.board.addModule("ST7066", SOURCES.ST7066);
    on.run(connect());
    assertEquals(pathOf(on), "kernel");
    on.sim.brownOut();
    perform(on.board, "load");
    assertEquals(rowsOf(on.sim), ["saved", ""]);
    assertEquals(pathOf(on), "kernel");
  });

  PICO.it("bears its display's calls being bound again", () => {
    const on = bench(PICO.create());
    on.run(
      `${connect()}; ["show", "print", "write"].forEach((name) => lcd[name] = lcd[name].bind(lcd))`,
    );
    on.run(`lcd.write(0x18, 1); lcd.print("x")`);
    assertEquals(pathOf(on), "kernel");
    const { flip, assertShown } = start(PICO.create());
    assertEquals(flip("g.flip = g.flip.bind(g); g.setPixel(1, 1)").writes, 3);
    assertShown();
  });

  PICO.it("keeps no memory when a display is connected again and again", () => {
    const { board, run } = bench(PICO.create());
    const usage = (count) => {
      run(`for (var i = 0; i < ${count}; i++) { ${connect()} }`);
      return board.evaluate("process.memory().usage");
    };
    usage(1);
    assertEquals(usage(1), usage(4));
  });

  PICO.it("leaves a negated pin to the portable path", () => {
    const on = bench(PICO.create());
    on.run(
      `Pin.prototype.getInfo = function () { return { port: "D", num: this | 0, negated: this == D3 } }`,
    );
    on.run(connect());
    assertEquals(pathOf(on), "portable");
  });

  for (const { name, it, create } of BOARDS) {
    it(`leaves a virtual pin to the portable path on ${name}`, () => {
      const on = bench(create());
      on.run(connect("{}", "{ write: (level) => digitalWrite(D1, level) }"));
      assertEquals(pathOf(on), "portable");
    });
  }
});
