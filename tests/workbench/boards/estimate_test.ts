import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { estimate } from "../../../workbench/boards/estimate.ts";
import { STM32, STM32_1600 } from "../../boards.ts";
import { bundled, freeBlocks, kindWith, send } from "./on_firmware.ts";
import { PROGRAMS } from "./programs.ts";

const TOLERANCE = 0.15;

// The firmware, its blocks, the program, and whether it has the kernel, is saved and is lean.
const CASES = [
  [STM32_1600, 1600, "ST7066", true, true],
  [STM32_1600, 1600, "KS0108", false, true],
  [STM32_1600, 1600, "KS0108", false, false, true],
  [STM32_1600, 1600, "Thermostat", false, true],
  [STM32_1600, 1600, "A log, with no module", false, false],
  [STM32_1600, 1600, "Widgets, with no display", false, false],
  [STM32, 5450, "ST7066", false, false],
  [STM32, 5450, "ST7066", false, false, true],
  [STM32, 5450, "KS0108", true, false],
  [STM32, 5450, "Thermostat", true, false],
  [STM32, 5450, "CharacterLcd", true, false],
  [STM32, 5450, "ST7066 with LcdUnicode", true, false],
  [STM32, 5450, "CharacterLcd with LcdUnicode", true, true],
];

/** A board with only `left` of its blocks. A buffer takes the rest, before each start too. */
function boardWith(firmware, total, left) {
  const board = firmware.create();
  const bytes = Math.max(total - left - 4, 0) * kindWith(total).blockBytes;
  const hold = `global.held=new ArrayBuffer(${bytes});0`;
  board.store(".boot1", hold);
  board.type(hold);
  return board;
}

describe("the estimate", () => {
  for (const [firmware, total, name, native, save, lean] of CASES) {
    const title = `${name}, ${lean ? "lean, " : ""}${save ? "saved" : "in RAM"}, ${
      native ? "with" : "without"
    } the kernel`;
    firmware.it(`is within 15% for ${title}, on ${firmware.name}`, async () => {
      const { source, wire } = PROGRAMS[name];
      const program = await bundled(source, { native, lean });
      const guess = estimate(program, kindWith(total, { native }), save);
      assertEquals(guess.stoppedBy, undefined);
      const sendWith = (left) => {
        const board = boardWith(firmware, total, Math.round(left));
        wire(board);
        const storage = () => board.evaluate(`require("Storage").getFree()`);
        const [held, room] = [
          board.evaluate("held.length") / kindWith(total).blockBytes,
          storage(),
        ];
        send(board, program, save);
        return { steady: total - held - freeBlocks(board), stored: room - storage() };
      };

      // The true peak is the fewest blocks that it runs in, so it lies between these two.
      const { steady, stored } = sendWith(guess.peakBlocks / (1 - TOLERANCE));
      assertThrows(() => sendWith(guess.peakBlocks / (1 + TOLERANCE)), Error, "Cannot finish");
      const error = Math.abs(guess.steadyBlocks - steady) / steady;
      assert(error <= TOLERANCE, `${guess.steadyBlocks} blocks estimated, and ${steady} used`);
      assertEquals(guess.storageBytes, stored);
    });
  }

  const blocksOf = async (source) =>
    estimate(await bundled(source), kindWith(5450), false).steadyBlocks;

  it("counts what a timer or a closure keeps, and not what is let go", async () => {
    const after = (use) => blocksOf(`(function () { var b = new Uint8Array(13000); ${use} })()`);
    const dropped = await after("var t = setInterval(() => b[0]++, 9); clearInterval(t);");
    assert(dropped < 200);
    assert(await after("setTimeout(() => b[0]++, 9);") < 200);
    assert(await after("setInterval(() => b[0]++, 99);") > 1000);
    assert(await after("global.api = { read() { return b[0]; } };") > 1000);
  });

  it("says where a rehearsal stopped, and counts what came before", async () => {
    const program = await bundled(`var b = new Uint8Array(13000); require("Wifi");`);
    const { stoppedBy, peakBlocks } = estimate(program, kindWith(5450), false);
    assertStringIncludes(stoppedBy, '"Wifi" not found');
    assert(peakBlocks > 1000);
  });
});
