import { Header } from "../header.ts";
import { GpioPort, PORT_PINS } from "./gpio.ts";
import type { Machine } from "./machine.ts";

/** Ports A, B and C can be wired. */
export const PIN_COUNT = 3 * PORT_PINS;
/** Ports A to I. */
const PORT_COUNT = 9;

/** The number of a pin such as `B6`. */
export function pinNumber(name: string): number {
  return "ABC".indexOf(name[0]) * PORT_PINS + Number(name.slice(1));
}

/** The pins that can carry one of a peripheral's signals, and the alternate function that is. */
export interface Signal {
  readonly pins: readonly string[];
  readonly alternate: number;
}

/** Every port, as the other peripherals see them. */
export class Pins {
  readonly ports: readonly GpioPort[];

  constructor(machine: Machine, readonly header: Header) {
    this.ports = Array.from({ length: PORT_COUNT }, (_, index) => {
      const first = index * PORT_PINS;
      if (first < PIN_COUNT) return new GpioPort(machine, header, first);
      return new GpioPort(machine, new Header(PORT_PINS), 0);
    });
  }

  /** The pin that is set to carry a signal, if any is. */
  find({ pins, alternate }: Signal): number | undefined {
    return pins.map(pinNumber).find((pin) =>
      this.#portOf(pin).alternateOf(pin % PORT_PINS) === alternate
    );
  }

  /** Sets the level of a signal, on whichever pins carry it now or later. */
  drive({ pins, alternate }: Signal, level: number): void {
    for (const pin of pins.map(pinNumber)) {
      this.#portOf(pin).offer(pin % PORT_PINS, alternate, level);
    }
  }

  #portOf(pin: number): GpioPort {
    return this.ports[Math.floor(pin / PORT_PINS)];
  }
}
