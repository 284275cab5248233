// Programs written for the release's KS0108, KS0108Pio and KS0108Test.
import { assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { BOARDS, SMALL_BOARDS } from "../boards.ts";
import { assertLegal } from "../screens.ts";
import { claimed, NOTHING, PIO_BOARDS } from "../targets/espruino/hal/rp2040/boards.ts";
import { GRAPHIC_PINS, graphicOn, load } from "./rig.ts";

/** Longer than a frame takes to go out in the background. */
const FRAME_MS = 25;

/** A bus with an object of its own, which sends whatever the driver's sweep asks of it. */
const SWEPT_BUS = `function (link, g) {
  var frame = new Uint8Array(g.buffer), width = frame.length / 8;
  return {
    marks: link.marks,
    send: link.send,
    read: link.read,
    now: link.now,
    update: function (sweep, all) {
      updates.push(!!all);
      if (all) sweep(0, width - 1, 0, 8);
      else sweep(62, 65, 1, 2);
    },
    write: function (at, count, pages, page, column) {
      for (var p = 0; p < pages; p++) {
        link.send(page + p);
        link.send(column);
        for (var i = 0; i < count; i++) link.send(page & ~0xff | 0x800 | frame[at + p * width + i]);
      }
    }
  };
}`;

/** A bus that adds to the link, and makes its own transfers: the first byte of each chip. */
const DIRECT_BUS = `function (link, g, options, codes) {
  given = [options.mine, codes, typeof link.now(), link.read(codes[0] << 8 | link.marks) & 0x80];
  link.update = function () {
    codes.forEach(function (code, chip) {
      var select = code << 8 | link.marks;
      link.send(select | 0xb8);
      link.send(select | 0x40);
      link.send(select | 0x800 | new Uint8Array(g.buffer)[chip * 64]);
    });
  };
  return link;
}`;

/** Fails unless just these dots are on, and nothing was illegal. */
function assertLit(sim, places) {
  const lit = sim.dots().flatMap((row, y) => [...row.matchAll(/#/g)].map((m) => `${m.index},${y}`));
  assertEquals(lit, places);
  assertLegal(sim);
}

async function start(board, module, options = "", wiring = {}) {
  const sim = graphicOn(board, wiring), evaluate = await load(board, "KS0108", module);
  const run = (code) => {
    evaluate(code);
    if (module === "KS0108Pio") board.run(FRAME_MS);
  };
  run(`var updates = [], given, pins = { ${GRAPHIC_PINS}, ${options} };
    var g = require("${module}").connect(pins)`);
  return { board, sim, run };
}

for (
  const [module, boards] of [["KS0108", [...BOARDS, ...SMALL_BOARDS]], ["KS0108Pio", PIO_BOARDS]]
) {
  for (const { name, it, create } of boards) {
    describe(`the release's ${module} on ${name}`, () => {
      for (
        const [how, call] of Object.entries({
          "on a Graphics": (method) => `g.${method}`,
          "detached from it": (method) => `var detached = g.${method}; detached`,
        })
      ) {
        it(`has its calls ${how}`, async () => {
          const { board, sim, run } = await start(create(), module);
          assertEquals(board.evaluate("[g.getWidth(), g.getHeight()]"), [128, 64]);
          run("g.setPixel(1, 2); new Uint8Array(g.buffer)[128 + 100] = 0x02");
          assertLit(sim, []);
          run(`${call("flip")}()`);
          assertLit(sim, ["1,2", "100,9"]);
          sim.controllers[1].ram[0] = 0xff;
          run(`${call("flip")}(true); ${call("setStartLine")}(66)`);
          assertLit(sim, ["1,0", "100,7"]);
          run(`${call("setDisplay")}(false)`);
          assertLit(sim, []);
          run(`${call("setDisplay")}(true)`);
          sim.brownOut();
          board.run(60);
          run(`${call("refresh")}()`);
          assertLit(sim, ["1,0", "100,7"]);
          run(`g.setRotation(2); g.setPixel(0, 0); ${call("flip")}()`);
          assertLit(sim, ["1,0", "100,7", "127,61"]);
        });
      }

      it("takes selects by name, cs3, rw and rst", async () => {
        const options = 'selects: "three-low", cs3: D12, rw: D13, rst: D14';
        const wiring = { selects: "three-low", pins: { CS3: 12, RW: 13, RST: 14 }, straps: {} };
        const { sim, run } = await start(create(), module, options, wiring);
        run("g.setPixel(0, 0); g.setPixel(191, 63); g.flip()");
        assertLit(sim, ["0,0", "191,63"]);
      });

      it("takes selects as a table, and busyUs", async () => {
        const wiring = { selects: "active-low", busyNs: 100e3 };
        const { board, sim, run } = await start(
          create(),
          module,
          "selects: [2, 1], busyUs: 100",
          wiring,
        );
        run("g.setPixel(0, 0); g.flip()");
        board.run(10 * FRAME_MS);
        assertLit(sim, ["0,0"]);
      });
    });
  }
}

for (const { name, it, create } of PIO_BOARDS) {
  describe(`the release's KS0108Pio on ${name}`, () => {
    it("frees the hardware on close, and still flips", async () => {
      const { board, sim, run } = await start(create(), "KS0108Pio");
      run("g.close(); g.setPixel(3, 4); g.flip()");
      assertEquals(claimed(board), NOTHING);
      assertLit(sim, ["3,4"]);
    });
  });
}

for (const { name, it, create } of BOARDS) {
  const READABLE = { pins: { RW: 13 } };

  describe(`a GraphicBus written for the release, on ${name}`, () => {
    it("gets each flip as an update, and a write for each chip that it sweeps", async () => {
      const { board, sim, run } = await start(create(), "KS0108", `bus: ${SWEPT_BUS}`);
      run("g.setPixel(0, 0); g.setPixel(63, 8); g.setPixel(65, 23); g.flip()");
      assertLit(sim, ["63,8", "65,23"]);
      run("g.flip(true); g.setStartLine(8)");
      assertLit(sim, ["63,0", "65,15", "0,56"]);
      assertEquals(board.evaluate("updates"), [true, false, true]);
    });

    it("is given the link, the Graphics, the options and the select codes", async () => {
      const options = `rw: D13, mine: "kept", bus: ${DIRECT_BUS}`;
      const wiring = { ...READABLE, powered: true };
      const { board, sim, run } = await start(create(), "KS0108", options, wiring);
      assertEquals(board.evaluate("given"), ["kept", [1, 2], "number", 0]);
      run("g.setPixel(0, 1); g.setPixel(64, 2); g.setPixel(9, 9); g.flip()");
      assertLit(sim, ["0,1", "64,2"]);
    });
  });

  describe(`the release's KS0108Test on ${name}`, () => {
    it("reads the chips back, and names a faulty line", async () => {
      const { board, sim, run } = await start(create(), "KS0108", "rw: D13", READABLE);
      await load(board, "KS0108Test");
      run(`var test = require("KS0108Test"); g.setPixel(100, 9); g.flip()`);
      run("var bytes = test.readBack(pins)");
      assertEquals(board.evaluate("[bytes.length, bytes[227], bytes[228]]"), [1024, 0, 0x02]);
      assertEquals(board.evaluate("test.testWiring(pins)"), []);
      run("g.refresh()");
      assertLit(sim, ["100,9"]);
      sim.port.faults.stuck("DB2", 0);
      const [{ lines, message }] = board.evaluate("test.testWiring(pins)");
      assertEquals([lines, message.includes("DB2")], [["DB2"], true]);
    });
  });
}
