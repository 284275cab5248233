import { Line, type LineName } from "../../src/bus/port.ts";
import { checkInteger, checkObject, checkType, quote, refuse } from "../../src/check.ts";
import type { I2cTarget } from "../../src/sim/i2c_target.ts";
import type { Wires } from "../../src/sim/wires.ts";
import type { AnalogDevice, PinState, Wiring } from "./board.ts";
import { I2cBus } from "./i2c_bus.ts";

interface Pin {
  state: PinState;
  readonly lines: { readonly wires: Wires; readonly line: number }[];
  bus?: I2cBus;
  analog?: AnalogDevice;
}

/** A board's pins from the outside: what is wired to each, and so what each one reads. */
export class Header {
  readonly #pins: Pin[];
  readonly #samples = new Map<Wires, number>();

  constructor(count: number) {
    this.#pins = Array.from({ length: count }, () => ({ state: "floating", lines: [] }));
  }

  #pin(name: string, pin: number): Pin {
    return this.#pins[checkInteger("connect", `${name} pin`, pin, 0, this.#pins.length - 1)];
  }

  connect(wires: Wires, wiring: Wiring): void {
    const links = Object.entries(checkObject("connect", "wiring", wiring)).map(([name, pin]) => {
      if (!Object.hasOwn(Line, name)) refuse("connect", `${quote(name)} is not the name of a line`);
      return { pin: this.#pin(name, pin), line: Line[name as LineName] };
    });
    checkObject("connect", "wires", wires, "preset");
    for (const { pin, line } of links) {
      pin.lines.push({ wires, line });
      if (typeof pin.state === "number") wires.preset(line, -pin.state);
    }
  }

  connectI2c(target: I2cTarget, pins: { scl: number; sda: number }): void {
    const { scl, sda } = checkObject("connect", "pins", pins);
    const [clock, data] = [this.#pin("scl", scl), this.#pin("sda", sda)];
    if (scl === sda) refuse("connect", `scl and sda are both pin ${scl}`);
    checkObject("connect", "target", target, "start");
    (clock.bus = data.bus = this.bus(scl, sda) ?? new I2cBus(scl, sda)).targets.push(target);
  }

  connectAnalog(device: AnalogDevice, pins: readonly number[]): void {
    checkObject("connect", "device", device, "drive", "measure");
    checkType("connect", "pins", pins, "array");
    pins.map((pin) => this.#pin("analogue", pin)).forEach((pin, i) => {
      pin.analog = device;
      device.drive(pins[i], pin.state);
    });
  }

  /** The I2C bus on two pins, if any part is on it. */
  bus(scl: number, sda: number): I2cBus | undefined {
    const bus = this.#pins[scl]?.bus;
    return bus?.sclPin === scl && bus.sdaPin === sda ? bus : undefined;
  }

  /** The board changes a pin, at the time that its clock shows. */
  set(index: number, state: PinState): void {
    const pin = this.#pins[index];
    if (state === pin.state) return;
    pin.state = state;
    for (const { wires, line } of pin.lines) {
      if (typeof state === "number") wires.write(line, -state);
      else wires.release(line);
    }
    // An I2C bus has its own pull-ups, which are stronger than the board's pull-downs.
    pin.bus?.drive(index, state !== 0);
    pin.analog?.drive(index, state);
  }

  /**
   * The board drives the pins in `mask` to their bits in `levels`, and a module sees one change.
   * Bit 0 is pin `first`.
   */
  setAll(mask: number, levels: number, first: number = 0): void {
    let wires: Wires | undefined, moved = 0, high = 0;
    for (; mask; mask &= mask - 1) {
      const bit = 31 - Math.clz32(mask & -mask), state = (levels >> bit & 1) as 0 | 1;
      const index = first + bit;
      const pin = this.#pins[index], link = pin.lines[0];
      if (pin.lines.length !== 1 || pin.bus || pin.analog || link.wires !== (wires ?? link.wires)) {
        this.set(index, state);
        continue;
      }
      pin.state = state;
      wires = link.wires;
      moved |= link.line;
      high |= link.line & -state;
    }
    wires?.write(moved, high);
  }

  /** The board samples `count` pins from `first` at one instant. Bit 0 is the first. */
  sample(first: number, count: number = 1): number {
    let levels = 0;
    for (let i = 0; i < count; i++) if (this.#voltage(first + i) >= 0.5) levels |= 1 << i;
    this.#samples.clear();
    return levels;
  }

  /** The board measures a pin, as a share of the supply. */
  measure(index: number): number {
    const share = this.#voltage(index);
    this.#samples.clear();
    return Math.min(Math.max(share, 0), 1);
  }

  #voltage(index: number): number {
    const { state, lines, bus, analog } = this.#pins[index];
    if (analog) return analog.measure(index);
    // An output reads back its own level, unless a fault on its wire overpowers it.
    const damaged = lines.find(({ wires }) => wires.faults.active);
    if (typeof state === "number" && !damaged) return state;
    if (bus) return Number(index !== bus.sdaPin || !bus.holdsSda);
    const link = lines.find(({ wires, line }) => wires.driving & line) ??
      (state === "floating" ? lines[0] : damaged);
    if (!link) return Number(state === "pull-up");
    // A module judges the timing of each sample, so it is asked once however many pins are read.
    if (!this.#samples.has(link.wires)) this.#samples.set(link.wires, link.wires.read());
    return Number((this.#samples.get(link.wires)! & link.line) !== 0);
  }
}
