import { BasePeripheral, type GPIOPin } from "rp2040js";
import type { Header } from "../../header.ts";
import type { Machine } from "../machine.ts";
import { PioEngine } from "./engine.ts";
import * as R from "./registers.ts";

/**
 * Puts the model in place of rp2040js's PIO and DMA, which keep neither to the emulated clock nor
 * to the divider.
 */
export function attachPio(machine: Machine, header: Header): void {
  const { chip, clock } = machine;
  // System clock `originClocks` came at `originNs`. Both move when clk_sys changes.
  let originNs = 0, originClocks = 0, clockNs = 1e9 / chip.clkSys, dueNs = Infinity;
  const toNs = (clocks: number) => originNs + (clocks - originClocks) * clockNs;
  /** For each block, its pins that go straight to the header, and those that go by way of a pad. */
  const direct = [0, 0], padded: GPIOPin[][] = [[], []];
  let inverted = 0;

  const sortPins = () => {
    const before = direct[0] | direct[1];
    direct[0] = direct[1] = inverted = 0;
    padded[0] = [];
    padded[1] = [];
    for (const pad of chip.gpio) {
      const block = pad.functionSelect - R.IO_BANK0_GPIO0_CTRL_FUNCSEL_VALUE_PIO0_0;
      const bit = 1 << pad.index, { outputOverride } = pad;
      // A pad tells only of a change from its last value, which direct writes have passed by.
      if (before & bit) Reflect.set(pad, "lastValue", undefined);
      pad.checkForUpdates();
      if (block !== 0 && block !== 1) continue;
      const plain = outputOverride < R.IO_BANK0_GPIO0_CTRL_OUTOVER_VALUE_LOW;
      if (plain && pad.outputEnable && !pad.irqEnableMask) direct[block] |= bit;
      else padded[block].push(pad);
      if (outputOverride === R.IO_BANK0_GPIO0_CTRL_OUTOVER_VALUE_INVERT) inverted |= bit;
    }
  };

  const engine = new PioEngine({
    sram: chip.sramView,
    flash: chip.flashView,
    inputs(now) {
      clock.advanceTo(toNs(now));
      return chip.gpioValues;
    },
    outputs(block, levels, directions, now) {
      const pio = chip.pio[block], changed = pio.pinValues ^ levels;
      const turned = pio.pinDirections !== directions, pads = padded[block];
      clock.advanceTo(toNs(now));
      pio.pinValues = levels;
      pio.pinDirections = directions;
      for (let i = 0; i < pads.length; i++) pads[i].checkForUpdates();
      if (turned) sortPins();
      header.setAll(changed & direct[block], levels ^ inverted);
    },
  });

  const runTo = (timeNs: number) => {
    engine.runTo(originClocks + Math.floor((timeNs - originNs) / clockNs));
    dueNs = toNs(engine.due);
  };
  const coprocessor = { advanceTo: (timeNs: number) => void (timeNs >= dueNs && runTo(timeNs)) };
  /** Does something to the engine at the processor's time. */
  const touch = <T>(work: () => T): T => {
    runTo(machine.nowNs);
    const result = work();
    dueNs = toNs(engine.due);
    if (dueNs < Infinity && !machine.coprocessors.includes(coprocessor)) {
      machine.coprocessors.push(coprocessor);
    }
    return result;
  };

  for (const base of [R.PIO0_BASE, R.PIO1_BASE, R.DMA_BASE]) {
    chip.peripherals[base >>> 12] = Object.assign(new BasePeripheral(chip, "PIO and DMA"), {
      readUint32: (offset: number) => touch(() => engine.read(base + offset)),
      writeUint32Atomic: (offset: number, value: number, alias: number) =>
        touch(() => engine.write(base + (alias << 12) + offset, value)),
    });
  }
  const afterWrites = (base: number, then: () => void) => {
    const peripheral = chip.findPeripheral(base), write = peripheral.writeUint32.bind(peripheral);
    peripheral.writeUint32 = (offset, value) => {
      write(offset, value);
      then();
    };
  };
  afterWrites(R.IO_BANK0_BASE, sortPins);
  afterWrites(R.RESETS_BASE, () => {
    touch(() => engine.hold(chip.readUint32(R.RESETS_BASE + R.RESETS_RESET_OFFSET)));
  });
  chip.addClockListener((hz) =>
    touch(() => {
      originNs = machine.nowNs;
      originClocks = engine.now;
      clockNs = 1e9 / hz;
    })
  );
}
