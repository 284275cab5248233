// The plugin and the ports, under a few instructions of machine code, so that no firmware is needed.
import { spawnSync } from "node:child_process";
import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import { Header } from "../../../workbench/emulator/header.ts";
import { Stm32 } from "../../../workbench/emulator/stm32.ts";
import { powerOn } from "../../../workbench/emulator/stm32/chip.ts";
import { Flash } from "../../../workbench/emulator/stm32/flash.ts";
import { itUnless } from "../../it_unless.ts";
import { probe } from "./stm32_probe.ts";

function whyNot() {
  const { stdout } = spawnSync("qemu-system-arm", ["--version"], { encoding: "utf8" });
  const version = /version (\d+\.\d+)/.exec(stdout ?? "")?.[1];
  if (!version) return "no qemu-system-arm";
  return version === "7.2" ? undefined : `QEMU is ${version}, not 7.2`;
}

const it = itUnless(whyNot());

/** A bin file: the stack's address, the address of the first instruction, and Thumb code. */
const image = (...halfwords) =>
  new Uint8Array(Uint16Array.of(0x1000, 0x2000, 9, 0, ...halfwords).buffer);

const SQUARE_WAVE = image(
  0x4804, // ldr r0, GPIOB
  0x2105, // movs r1, #5
  0x6001, // str r1, [r0, #MODER]: B0 and B1 are outputs
  0x2103, // movs r1, #3
  0x6181, // again: str r1, [r0, #BSRR]
  0x040a, // lsls r2, r1, #16
  0xbf00, // nop
  0x6182, // str r2, [r0, #BSRR]
  0xe7fa, // b again
  0,
  0x0400, // GPIOB
  0x4002,
);

describe("the STM32's bridge to QEMU", () => {
  for (const instructionNs of [0.5, 5.95, 1000]) {
    it(`times each store to the instruction, at ${instructionNs} ns for each`, () => {
      const [clock, header] = [new VirtualClock(), new Header(48)];
      const part = probe({ clock, connect: header.connect.bind(header) }, { DB0: 16, DB1: 17 });
      const flash = new Flash(SQUARE_WAVE);
      const { machine } = powerOn({ clock, header, flash, instructionNs, receive() {} });
      try {
        machine.runUntil(() => false, 5000 * instructionNs);
      } finally {
        machine.close();
      }
      const edges = part.edges.slice(1);
      assertAlmostEquals(edges.length, 2000, 3);
      assertAlmostEquals(clock.nowNs(), 5000 * instructionNs, instructionNs * 1.01);
      edges.slice(1).forEach(({ levels, timeNs }, i) => {
        const wasHigh = i % 2 === 0;
        assertEquals(levels, wasHigh ? 0 : 3);
        assertAlmostEquals(timeNs - edges[i].timeNs, (wasHigh ? 3 : 2) * instructionNs, 1e-6);
      });
    });
  }

  it("refuses firmware that opens no console", () => {
    const BRANCH_TO_SELF = 0xe7fe;
    assertThrows(() => new Stm32({ firmware: image(BRANCH_TO_SELF) }), Error, "opened no console");
  });

  it("reports firmware that locks the processor up", () => {
    const UNDEFINED = 0xde00;
    assertThrows(() => new Stm32({ firmware: image(UNDEFINED, 0, 0, 0) }), Error, "Lockup");
  });
});
