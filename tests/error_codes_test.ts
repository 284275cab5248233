import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { DotglassError, i2cBackpack, Replay, simulate, SimulatedI2c } from "../mod.ts";
import { parseDefects } from "../src/inspect/mod.ts";
import { LinuxGpio, LinuxI2c } from "../targets/deno/linux/mod.ts";
import { Pico, StandIn } from "../workbench/emulator/mod.ts";
import { play } from "./capture/captures.ts";
import { itUnless } from "./it_unless.ts";
import { Kernel, NO_DOUBLE } from "./targets/deno/linux/double.ts";

const BYTE = new Uint8Array(1);
const failureOf = (call) => assertThrows(call, DotglassError);
const codeOf = (call) => failureOf(call).code;

function backpackBus() {
  const sim = simulate("HY-1602F");
  return new SimulatedI2c(sim.clock, [i2cBackpack(sim, "pcf8574")]);
}

describe("the code of a failure", () => {
  it("is bus-error for a simulated NACK, of an address or of a byte", () => {
    const i2c = backpackBus();
    assertEquals(codeOf(() => i2c.write(0x20, BYTE, 1)), "bus-error");
    i2c.nack(1);
    assertEquals(codeOf(() => i2c.write(0x27, new Uint8Array(4), 4)), "bus-error");
  });

  it("is bad-file for a capture or a list of defects, with the line", () => {
    const failures = [
      () => play("$timescale 1 parsec $end"),
      () => parseDefects("unit,defect\n1,leak\n2,gremlin"),
      () => parseDefects("unit,defect,length\n1,dust,900"),
      () => play(""),
    ].map(failureOf);
    assertEquals(failures.map(({ code }) => code), new Array(4).fill("bad-file"));
    assertEquals(failures.map(({ line }) => line), [1, 3, 2, undefined]);
  });

  it("is bad-state for a replay that has failed", () => {
    const replay = new Replay("BC-1602B");
    assertThrows(() => replay.end());
    assertEquals(codeOf(() => replay.push("")), "bad-state");
  });

  it("tells a board's program that throws from one that never ends, and from bad firmware", () => {
    assertEquals(codeOf(() => new StandIn().evaluate("x.y")), "program-error");
    assertEquals(codeOf(() => new StandIn().evaluate("for (;;);", 10)), "timeout");
    assertEquals(codeOf(() => new Pico({ firmware: BYTE, bootRom: BYTE })), "bad-file");
  });

  itUnless(NO_DOUBLE)("tells a Linux device that is absent, silent, busy or closed", () => {
    const [ENOENT, EBUSY, OPEN, GET_LINE] = [2, 16, 0, 0xc250b407];
    const kernel = new Kernel();
    const path = kernel.i2c(backpackBus());
    const i2c = new LinuxI2c(path);
    assertEquals(codeOf(() => i2c.write(0x20, BYTE, 1)), "bus-error");
    i2c.close();
    assertEquals(codeOf(() => i2c.write(0x27, BYTE, 1)), "bad-state");
    kernel.faults.set(GET_LINE, EBUSY);
    const chip = kernel.gpio(simulate("HY-1602F").port, { E: 1 });
    assertEquals(codeOf(() => new LinuxGpio(chip, { E: 1 })), "unavailable");
    kernel.faults.set(OPEN, ENOENT);
    assertEquals(codeOf(() => new LinuxI2c(path)), "unavailable");
  });
});
