import type { CharacterRegisters } from "../../../src/sim/character/registers.ts";
import { hex } from "../../../src/text/hex.ts";
import { CharacterSimulator } from "../../../src/sim/character/simulator.ts";
import type { GraphicRegisters } from "../../../src/sim/graphic/registers.ts";
import { GraphicSimulator } from "../../../src/sim/graphic/simulator.ts";
import type { SimulatedModule } from "../../../src/sim/simulated_module.ts";
import type { TftSimulator } from "../../../src/sim/tft/simulator.ts";
import type { ChipState, Ram } from "../messages.ts";

const onOff = (on: boolean) => on ? "on" : "off";

function character(chip: CharacterRegisters, title: string): ChipState {
  const cell = chip.inCgram ? -1 : chip.cellAt(chip.address);
  const line = (title: string, firstAddress: number, from: number, to: number): Ram => (
    { title, firstAddress, bytes: chip.ddram.slice(from, to), cursor: cell - from, isText: true }
  );
  const cursor = chip.inCgram ? chip.address : undefined;
  return {
    title,
    registers: [
      ["Address", `${chip.inCgram ? "CGRAM" : "DDRAM"} ${hex(chip.address)}`],
      ["Bus", chip.eightBit ? "8-bit" : "4-bit"],
      ["Lines", chip.twoLine ? "2" : "1"],
      ["Font", chip.tallFont ? "5x10" : "5x8"],
      ["Display", onOff(chip.display)],
      ["Cursor", onOff(chip.cursor)],
      ["Blink", onOff(chip.blink)],
      ["Entry", `${chip.increment ? "increment" : "decrement"}${chip.autoShift ? ", shift" : ""}`],
      ["Shifted", `${chip.shift}`],
    ],
    rams: [
      ...chip.twoLine
        ? [line("DDRAM, line 1", 0, 0, 40), line("DDRAM, line 2", 0x40, 40, 80)]
        : [line("DDRAM", 0, 0, 80)],
      { title: "CGRAM", firstAddress: 0, bytes: chip.cgram, cursor },
    ],
  };
}

function graphic(chip: GraphicRegisters, title: string): ChipState {
  return {
    title,
    registers: [
      ["Display", onOff(chip.display)],
      ["Page", `${chip.page}`],
      ["Column", `${chip.column}`],
      ["Start line", `${chip.startLine}`],
      ["Output", hex(chip.latch)],
    ],
    rams: Array.from({ length: 8 }, (_, page) => ({
      title: `Page ${page}`,
      firstAddress: 0,
      bytes: chip.ram.slice(page * 64, page * 64 + 64),
      cursor: page === chip.page ? chip.column : undefined,
    })),
  };
}

/** The registers and RAM of each controller on a module. */
export function chipStates(sim: SimulatedModule): ChipState[] {
  if (sim instanceof CharacterSimulator) {
    return sim.controllers.map((chip, i) => character(chip, `Controller on ${i ? "E2" : "E"}`));
  }
  if (sim instanceof GraphicSimulator) {
    const names = sim.controllers.length > 2 ? ["Left", "Middle", "Right"] : ["Left", "Right"];
    return sim.controllers.map((chip, i) => graphic(chip, `${names[i]} chip`));
  }
  const registers = (sim as TftSimulator).registers.describe()
    .map((line) => [line.split(" = ")[0], line.slice(line.indexOf("=") + 2)] as const);
  return [{ title: `${sim.module.controller}, which has no RAM`, registers, rams: [] }];
}
