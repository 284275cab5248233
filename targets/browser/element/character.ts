import { CharacterLcd } from "../../../src/character/lcd.ts";
import { checkSwitch } from "../../../src/check.ts";
import type { GeometryName } from "../../../src/modules/geometry.ts";
import { CharacterSimulator } from "../../../src/sim/character/simulator.ts";
import { stnCanvas } from "../canvas/stn_canvas.ts";
import type { Open } from "./part.ts";

/** The driver on a simulated module, whose backlight is on a switch of its own. */
class LitLcd extends CharacterLcd {
  readonly #simulator: CharacterSimulator;

  constructor(simulator: CharacterSimulator) {
    super(simulator);
    this.#simulator = simulator;
  }

  override backlight(on: boolean): void {
    this.#simulator.backlight = checkSwitch("switch backlight", on);
  }
}

/** A character module on four data lines, with R/W tied to ground. */
export const open: Open = (canvas, id, size) => {
  const simulator = new CharacterSimulator(id, { geometry: size as GeometryName });
  const driver = new LitLcd(simulator);
  return {
    simulator,
    driver,
    view: stnCanvas(canvas, simulator.module.optics),
    write: (lines) => driver.show(lines.slice(0, driver.rows)),
    pass: (ms) => simulator.clock.delayNs(ms * 1e6),
  };
};
