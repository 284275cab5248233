import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import * as fc from "fast-check";
import { bundleModule } from "../../../../workbench/bundler/module.ts";
import { BOARDS, PICO, SMALL_BOARDS, STAND_IN } from "../../../boards.ts";
import { frames } from "../../../graphic/arbitraries.ts";
import { assertLegal, rules } from "../../../screens.ts";
import { newFrame, start, wire } from "./ks0108_rig.ts";

const KS0108_TEST = await bundleModule("KS0108Test");

function drawAtRandom(rig, numRuns) {
  let startLine = 0;
  const property = fc.property(frames(3), (frames) => {
    for (const steps of frames) {
      const calls = steps.map(([name, ...args]) => {
        if (name === "setStartLine") startLine = args[0];
        if (name === "poke") return `new Uint8Array(g.buffer)[${args[0]}]=${args[1]}`;
        return `g.${name}(${JSON.stringify(args).slice(1, -1)})`;
      });
      assertLessOrEqual(rig.flip(calls.join(";")).writes, 1042);
      rig.assertShown(startLine);
    }
  });
  fc.assert(property, { seed: 108, numRuns, endOnFailure: true });
}

for (const { name, it, create } of BOARDS) {
  describe(`KS0108 on ${name}`, () => {
    it("takes 1042 transfers for a new frame, 3 for a dot, and none for the same frame", () => {
      const { sim, flip, assertShown, pulses } = start(create());
      assertEquals(pulses().reads, 0);
      assertShown();
      assertEquals(flip("g.fillRect(0,0,127,63)").writes, 1042);
      assertEquals(flip("g.clearRect(100,40,100,40)").writes, 3);
      assertEquals(flip("").writes, 0);
      assertEquals(flip("g.clear().fillRect(0,0,127,63).clearRect(100,40,100,40)").writes, 0);
      assertEquals(flip("g.setRotation(2).clearRect(3,3,3,3)").writes, 3);
      assertEquals(flip("", "true").writes, 1042);
      assertShown();
      assertLegal(sim);
    });

    it("sends direct writes to the buffer, alone or beside drawing", () => {
      const { flip, assertShown } = start(create());
      // The kernel sends the byte, and the portable path its whole span.
      const writes = name === PICO.name ? 3 : 66;
      assertEquals(flip("new Uint8Array(g.buffer)[700]=5").writes, writes);
      assertEquals(flip("new Uint8Array(g.buffer)[1]=5;g.setPixel(90,60)").writes, writes + 3);
      assertShown();
    });

    it("shows its buffer after random drawing", () => {
      const rig = start(create());
      drawAtRandom(rig, name === PICO.name ? 4 : 40);
      assertLegal(rig.sim);
    });

    it("stays legal at 8 times the clock", () => {
      const { sim, flip, assertShown } = start(create({ speed: 8 }), { rst: true, rw: true });
      flip(newFrame(1));
      flip("g.fillRect(61,4,66,9)");
      assertShown();
      assertLegal(sim);
    });

    it("scrolls, goes dark, and restores everything with refresh", () => {
      const { board, sim, flip, assertShown } = start(create(), { rst: true });
      flip(`g.setRotation(2);g.drawString("Hi",0,0);g.setStartLine(64+9);g.setDisplay(false)`);
      assertEquals(sim.dots().join("").includes("#"), false);
      board.evaluate("g.setDisplay(true)");
      assertShown(9);
      assert(sim.dots()[63 - 9].endsWith("#"));
      sim.brownOut();
      board.evaluate("g.refresh()");
      assertShown(9);
      assertLegal(sim);
    });

    for (const selects of ["active-low", "three-low", "encoded", [0, 2, 1]]) {
      it(`gives each byte to exactly one chip with the selects ${selects}`, () => {
        const { sim, flip, assertShown } = start(create(), { selects });
        const chips = [];
        sim.onEvent = ({ text }) => chips.push(/^(left|middle|right):/.test(text));
        const { writes } = flip("g.drawLine(0,9,191,12).fillRect(60,20,135,22)");
        assertEquals(chips, new Array(writes).fill(true));
        assertShown();
        assertLegal(sim);
      });
    }

    it("waits for a slow chip when told of it", () => {
      const { board, sim, connect, flip, assertShown } = wire(create(), { busyNs: 150_000 });
      board.evaluate("pins.busyUs=150");
      connect();
      flip("g.fillRect(61,4,66,9)");
      assertShown();
      assertLegal(sim);
    });

    it("names R/W when it floats", () => {
      const { sim } = start(create(), { straps: { high: 0x8000 } });
      assertEquals(rules(sim)[0], "floating");
      assert(sim.violations[0].message.includes("R/W is not connected"));
    });

    it("waits out a reset of 250 ms", () => {
      const { sim, connect, flip, assertShown } = wire(create(), { rw: true });
      sim.holdReset(250e6);
      connect();
      flip("g.setPixel(1,1)");
      assertShown();
      assertLegal(sim);
    });

    it("times out and names the chip when E is not connected", () => {
      const { sim, connect } = wire(create(), { rw: true });
      sim.port.faults.open("E");
      const startNs = sim.clock.nowNs();
      assertThrows(connect, Error, "Cannot reach chip 1: timeout");
      assertLessOrEqual(sim.clock.nowNs() - startNs, 800e6);
    });

    it("names an open data line in the self-test", () => {
      const { board, sim } = wire(create(), { rw: true });
      board.addModule("KS0108Test", KS0108_TEST);
      sim.port.faults.open("DB3");
      const faults = board.evaluate(`require("KS0108Test").testWiring(pins)`);
      assertEquals(faults.map((fault) => fault.lines), [["DB3"]]);
    });

    it("has the shape of every display", () => {
      const { board, sim, flip, assertShown } = start(create(), { rw: true });
      flip(`g.graphics.drawString("Hi",0,0)`);
      assertEquals(board.evaluate("[g.module.id, g.selfTest()]"), ["ABG128064A15", []]);
      assertShown();
      assertLegal(sim);
      assertEquals(
        board.evaluate(`var code;try{g.setDisplay("off")}catch(e){code=e.code};code`),
        "bad-argument",
      );
      // A call that chains gives the display, which has to bear being printed.
      board.evaluate("g.clear()");
    });

    it("refuses bad options before a pin moves", () => {
      const { board, sim } = wire(create());
      let changes = -1;
      sim.port.watch(() => changes++);
      for (
        const [change, message] of [
          ["cs2:undefined", "undefined is not a pin"],
          ["data:[D0,D1,D2,D3]", "data D0,D1,D2,D3 is not eight pins"],
          ["cs2:D8", "pin D8 is used twice"],
          [`selects:"three-low",cs3:undefined`, "undefined is not a pin"],
          ["rs:200", "200 is not a pin"],
          [`selects:"low"`, `selects "low" is not active-high`],
          ["busyUs:NaN", "busyUs NaN is outside 0..1000"],
        ]
      ) {
        const code = `require("KS0108").connect(Object.assign({},pins,{${change}}))`;
        assertThrows(() => board.evaluate(code), Error, `Cannot connect: ${message}`);
      }
      assertEquals(changes, 0);
    });

    it("hands flips to another bus", () => {
      const { board, sim, connect, pulses } = wire(create());
      board.evaluate(`var calls=[];pins.bus=function(link,g,options,codes){
        link.update=function(sweep,all){calls.push([g.buffer.byteLength||g.buffer.length,codes,!!all])};
        return link};0`);
      connect();
      const calls = board.evaluate("g.flip();calls");
      assertEquals(calls, [[1024, [1, 2], true], [1024, [1, 2], false]]);
      assertEquals([pulses().writes, sim.controllers[1].display], [6, true]);
    });
  });
}

for (const { name, it, create } of SMALL_BOARDS) {
  describe(`KS0108 on ${name}`, () => {
    it("sends the strips that change", () => {
      const { sim, flip, assertShown } = start(create(), { rw: true, rst: true });
      assertEquals(flip(newFrame(1)).writes, 1042);
      assertEquals(flip("").writes, 0);
      assertEquals(flip("g.fillRect(70,8,71,15)").writes, 66);
      assertShown();
      assertLegal(sim);
    });
  });
}

describe("KS0108", () => {
  STAND_IN.it("stays legal however quick calls and pins are", () => {
    // A pin takes twice pinNs here, so 80 and 90 lie either side of where padding takes over.
    const speeds = [0, 5000, 1e5].flatMap((callNs) => [0, 80, 90, 260].map((ns) => [callNs, ns]));
    for (const [callNs, pinNs] of speeds) {
      const board = STAND_IN.create({ callNs, pinNs });
      const { sim, flip, assertShown } = start(board, { rw: true, rst: true });
      flip("g.fillRect(61,4,66,9)");
      assertShown();
      assertEquals([callNs, pinNs, rules(sim)], [callNs, pinNs, []]);
    }
  });

  STAND_IN.it("redraws ten identical frames on pins that switch in zero time", () => {
    const { sim, flip, assertShown } = start(STAND_IN.create({ callNs: 100, pinNs: 0 }));
    flip(newFrame(1));
    for (let frame = 0; frame < 10; frame++) {
      sim.controllers.forEach((chip) => chip.ram.fill(0));
      flip("", "true");
      assertShown();
    }
    assertLegal(sim);
  });

  STAND_IN.it("passes the self-test and reads the frame back", () => {
    const { board, sim, flip } = start(STAND_IN.create(), { rw: true, selects: "three-low" });
    board.addModule("KS0108Test", KS0108_TEST);
    flip(newFrame(2));
    const frame = board.evaluate("new Uint8Array(g.buffer)");
    assertEquals(board.evaluate(`require("KS0108Test").readBack(pins)`), frame);
    assertEquals(board.evaluate(`require("KS0108Test").testWiring(pins)`), []);
    assertLegal(sim);
  });

  for (const [native, areaMs, dotMs, frameMs] of [[true, 1.5, 1.5, 15], [false, 13, 33, 152]]) {
    PICO.it(`meets its times with native: ${native}, even once memory is fragmented`, () => {
      const { board, sim, connect, flip, assertShown } = wire(PICO.create());
      board.evaluate(`pins.native=${native}`);
      connect();
      board.evaluate(`var junk=[];for(var i=0;i<600;i++)junk.push("a"+i);junk.reverse();junk=0`);
      // The last is across both a page's edge and the seam between the chips.
      for (const [x, y] of [[10, 8], [100, 52], [61, 17], [61, 52]]) {
        assertLessOrEqual(flip(`g.fillRect(${x},${y},${x + 5},${y + 5})`).ms, areaMs);
      }
      assertLessOrEqual(flip(newFrame(1)).ms, frameMs);
      assertLessOrEqual(flip("g.fillRect(0,0,127,63)").ms, frameMs);
      assertLessOrEqual(flip("g.clear().fillRect(0,0,127,63).setPixel(70,30,0)").ms, dotMs);
      assertShown();
      assertLegal(sim);
    });
  }

  for (const native of [true, false]) {
    PICO.it(
      `sends a blit at the edge, and empties the modified box, with native: ${native}`,
      () => {
        const { board, connect, flip, assertShown } = wire(PICO.create());
        board.evaluate(`pins.native=${native}`);
        connect();
        flip("g.fillRect(0,0,7,7)");
        for (const [x, y] of [[16, 56], [120, 8], [120, 56]]) {
          flip(`g.blit({x1:0,y1:0,w:8,h:8,x2:${x},y2:${y},setModified:true})`);
          assertShown();
        }
        assertEquals(board.evaluate("g.getModified()"), undefined);
      },
    );
  }

  PICO.it("keeps no memory over many flips", () => {
    const { board } = start(PICO.create());
    board.evaluate(`function usage(flips){
      for(var i=0;i<flips;i++){if(i%20==9)g.clear();g.setPixel(i,i%64);g.flip()}
      return process.memory().usage}`);
    assertEquals(board.evaluate("usage(10)"), board.evaluate("usage(90)"));
  });
});
