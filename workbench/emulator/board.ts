import type { LineName } from "../../src/bus/port.ts";
import type { I2cTarget } from "../../src/sim/i2c_target.ts";
import type { VirtualClock } from "../../src/sim/virtual_clock.ts";
import type { Wires } from "../../src/sim/wires.ts";

/** The board's pin for each line: `{ RS: 0, E: 1 }` puts RS on `D0` and E on `D1`. */
export type Wiring = Readonly<Partial<Record<LineName, number>>>;

/** What a board does to a pin: it drives it to 0 or 1, pulls it, or leaves it floating. */
export type PinState = 0 | 1 | "pull-up" | "pull-down" | "floating";

/** Something analogue on a board's pins, such as a touch panel. */
export interface AnalogDevice {
  /** The board changed a pin. */
  drive(pin: number, state: PinState): void;
  /** The voltage on a pin now, as a share of the supply. */
  measure(pin: number): number;
}

/** An Espruino board with simulated parts on its pins. */
export interface Board {
  /** The board's time. Make simulated parts with this clock. */
  readonly clock: VirtualClock;
  /** What programs have printed. */
  readonly output: string;
  /** Wires a simulated part to pins. Hardware and software SPI both show as edges on them. */
  connect(wires: Wires, wiring: Wiring): void;
  /** Puts a simulated part on the I2C bus at two pins, for hardware and software I2C alike. */
  connectI2c(target: I2cTarget, pins: { readonly scl: number; readonly sda: number }): void;
  /** Wires an analogue part to pins, for `analogRead` and `digitalRead`. */
  connectAnalog(device: AnalogDevice, pins: readonly number[]): void;
  /** Makes `require(name)` give the exports of `source`. */
  addModule(name: string, source: string): void;
  /**
   * Runs `code` at global scope and returns its last value by way of JSON. Throws what it throws,
   * or if it has not finished after `limitMs` of the board's time (default 10,000).
   */
  evaluate(code: string, limitMs?: number): unknown;
  /** Lets `ms` of the board's time pass, with timers running. Throws what they throw. */
  run(ms: number): void;
}
