import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { readStm32Files, Stm32 } from "../../../workbench/emulator/mod.ts";
import { STM32, STM32_1600 } from "../../boards.ts";
import { probe } from "./stm32_probe.ts";

/** The QEMU processes that still run with this instruction time, which a test makes its own. */
function running(instructionNs) {
  return readdirSync("/proc").filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, "utf8").includes(`_ns=${instructionNs}\0`);
    } catch {
      return false;
    }
  }).map(Number);
}

async function assertEnds(instructionNs) {
  for (let tries = 0; tries < 300 && running(instructionNs).length; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  assertEquals(running(instructionNs), []);
}

describe("Stm32", () => {
  it("refuses what is not its firmware, and options out of range", () => {
    const firmware = new Uint8Array(1024);
    assertThrows(() => new Stm32(), Error, "options undefined");
    assertThrows(() => new Stm32({}), Error, "not a Uint8Array");
    assertThrows(() => new Stm32({ firmware }), Error, "not a bin file for an STM32");
    assertThrows(() => new Stm32({ firmware, instructionNs: 0 }), Error, "instructionNs 0");
    assertThrows(() => new Stm32({ firmware, blocks: 1.5 }), Error, "blocks 1.5");
    assertThrows(() => readStm32Files("no-such.bin"), Error, '"no-such.bin" is not a file');
  });

  STM32.it("evaluates, prints, and throws what a program or its timer throws", () => {
    const board = STM32.create();
    assertEquals(board.evaluate(`print("a\\x13b\\x11");[process.env.BOARD,6*7]`), [
      "STM32F405RG",
      42,
    ]);
    assertEquals(board.output, "a\x13b\x11\n");
    assertEquals(assertThrows(() => board.evaluate("1;\nnothing()"), Error, "nothing").line, 2);
    board.evaluate("setTimeout(()=>{throw 'late'},50)");
    assertThrows(() => board.run(100), Error, "late");
  });

  STM32.it("takes more text than the firmware's buffer holds, straight after a reset", () => {
    const board = STM32.create();
    const text = Array.from({ length: 1000 }, (_, i) => i).join();
    board.evaluate("var old=1;reset()");
    assertEquals(board.evaluate(`[typeof old,"${text}"]`), ["undefined", text]);
  });

  for (const instructionNs of [0.5, 5.95, 77.7, 1000]) {
    STM32.it(`getTime and timers keep the pins' time at ${instructionNs} ns an instruction`, () => {
      const board = STM32.create({ instructionNs });
      const part = probe(board, { DB0: 0 });
      board.evaluate(`var times=[],level=0;A0.mode("output");
        setInterval(()=>{A0.write(level^=1);times.push(getTime()*1e9)},333)`);
      part.edges.length = 0;
      board.run(3000);
      const timesNs = board.evaluate("clearInterval();times");
      const pinsNs = part.edges[7].timeNs - part.edges[1].timeNs;
      // The firmware counts one cycle too many in each tenth of a second.
      assertAlmostEquals(timesNs[7] - timesNs[1], pinsNs, 200 + 200 * instructionNs);
      assertAlmostEquals(pinsNs, 6 * 333e6, 1e6);
    });
  }

  STM32.it("does the same at the same times on every run", () => {
    const edges = () => {
      const board = STM32.create();
      const part = probe(board, { DB0: 0 });
      board.evaluate("setInterval(()=>A0.toggle(),7)");
      board.run(300);
      return part.edges;
    };
    const first = edges();
    assert(first.length > 40);
    assertEquals(edges(), first);
  });

  STM32.it("gives up on an endless loop, and a restart ends that", () => {
    const board = STM32.create();
    assertThrows(() => board.evaluate("for (;;);", 1), Error, "endless loop");
    assertThrows(() => board.evaluate("1"), Error, "still running code");
    board.restart();
    assertEquals(board.evaluate("1"), 1);
  });

  STM32.it("starts what was saved at a restart, at a reboot and after save()", () => {
    const board = STM32.create();
    board.store("words", `exports.all="${"é".repeat(400)}"`);
    board.store(".bootcde", `print(require("words").all.length)`);
    board.restart();
    board.evaluate("E.reboot()");
    board.run(1000);
    assertEquals(board.output, "800\n800\n");
    board.evaluate(`require("Storage").erase(".bootcde");var kept=7;save()`);
    board.run(1000);
    board.restart();
    assertEquals(board.evaluate("kept"), 7);
    board.store(".bootcde", `throw "at boot"`);
    assertThrows(() => board.restart(), Error, "at boot");
  });
});

describe("the STM32's process", () => {
  const own = (n) => 8 + n / 10 + Deno.pid / 1e9;

  STM32.it("ends when the board is closed", async () => {
    const board = STM32.create({ instructionNs: own(1) });
    board.restart();
    assertEquals(running(own(1)).length, 1);
    board.close();
    await assertEnds(own(1));
    assertThrows(() => board.run(1), Error, "it is closed");
  });

  STM32.it("ends when the board cannot start", async () => {
    assertThrows(() => STM32.create({ instructionNs: own(2), blocks: 60000 }), Error, "has only");
    await assertEnds(own(2));
  });

  for (const [how, ending] of [["returns", ""], ["is killed", `Deno.kill(Deno.pid, "SIGKILL")`]]) {
    STM32.it(`ends when a program that left it open ${how}`, async () => {
      const module = new URL("../../../workbench/emulator/mod.ts", import.meta.url);
      const program = `import { readStm32Files, Stm32 } from "${module}";
        console.log(new Stm32({ ...readStm32Files(), instructionNs: ${own(3)} }).evaluate("'up'"));
        ${ending}`;
      const options = { encoding: "utf8", timeout: 120_000 };
      const { stdout, error } = spawnSync(Deno.execPath(), ["eval", program], options);
      assertEquals([stdout, error], ["up\n", undefined]);
      await assertEnds(own(3));
    });
  }

  STM32.it("is reported if it dies", () => {
    const board = STM32.create({ instructionNs: own(4) });
    Deno.kill(running(own(4))[0], "SIGKILL");
    assertThrows(() => board.evaluate("1"), Error, "QEMU has ended");
  });
});

describe("the STM32 as a smaller board", () => {
  const FREE = "process.memory().free";

  STM32.it("has that many blocks fewer, for a saved program and after reset() and save()", () => {
    const [whole, small] = [STM32.create(), STM32.create({ blocks: 2630 })];
    const fewer = whole.evaluate("process.memory().total") - 2630;
    const assertFewer = (code) => assertEquals(whole.evaluate(code) - small.evaluate(code), fewer);
    assertFewer(FREE);
    for (const board of [whole, small]) board.evaluate("reset()");
    assertFewer(FREE);
    for (const board of [whole, small]) {
      board.store(".bootcde", `var atBoot=${FREE}`);
      board.restart();
    }
    assertFewer("atBoot");
    for (const board of [whole, small]) {
      board.evaluate(`require("Storage").erase(".bootcde");save()`);
      board.run(2000);
      board.restart();
    }
    // What `save()` saves varies a little with where things lie.
    assertAlmostEquals(whole.evaluate(FREE) - small.evaluate(FREE), fewer, 10);
  });

  STM32.it("throws when a program runs out of them", () => {
    const fill = `var text="";for(var i=0;i<300;i++)text+="${"x".repeat(100)}";text.length`;
    assertEquals(STM32.create().evaluate(fill), 30_000);
    assertThrows(() => STM32.create({ blocks: 2630 }).evaluate(fill), Error, "out of memory");
  });

  STM32.it("refuses a count of blocks that would be of another size", () => {
    assertThrows(() => STM32.create({ blocks: 1600 }), Error, "use one built with at most 2047");
  });

  STM32_1600.it("has the smaller blocks of a build with 1600", () => {
    const memory = STM32_1600.create({ blocks: 1600 }).evaluate("process.memory()");
    assertEquals([memory.total, memory.blocksize], [1600, 12]);
  });

  STM32.it("has only that much Storage, even once it is erased", () => {
    const board = STM32.create({ storageBytes: 16384 });
    const write = (name, bytes) => `require("Storage").write("${name}","x",0,${bytes})`;
    for (let round = 0; round < 2; round++) {
      assertEquals(board.evaluate(`require("Storage").getStats().freeBytes`), 16384);
      assertEquals(board.evaluate(write("fits", 16000)), true);
      assertThrows(
        () => board.evaluate(write("more", 400)),
        Error,
        "Unable to find or create file",
      );
      board.evaluate(`require("Storage").eraseAll()`);
    }
  });
});
