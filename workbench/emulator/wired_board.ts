import type { I2cTarget } from "../../src/sim/i2c_target.ts";
import { VirtualClock } from "../../src/sim/virtual_clock.ts";
import type { Wires } from "../../src/sim/wires.ts";
import type { AnalogDevice, Wiring } from "./board.ts";
import { Header } from "./header.ts";

const KEPT_CHARACTERS = 1 << 20;

const headers = new WeakMap<WiredBoard, Header>();

/** The pins of a board, for its own use. */
export function headerOf(board: WiredBoard): Header {
  return headers.get(board)!;
}

/** What the boards share: a clock, a console, and pins to wire parts to. */
export abstract class WiredBoard {
  /** The board's time. Make simulated parts with this clock. */
  readonly clock: VirtualClock = new VirtualClock();
  /** What programs have printed, a character for each byte. The last mebibyte is kept. */
  output = "";

  /** Starts with nothing wired. */
  constructor(pinCount: number) {
    headers.set(this, new Header(pinCount));
  }

  /** Wires a simulated part to pins. Hardware and software SPI both show as edges on them. */
  connect(wires: Wires, wiring: Wiring): void {
    headerOf(this).connect(wires, wiring);
  }

  /** Puts a simulated part on the I2C bus at two pins, for hardware and software I2C alike. */
  connectI2c(target: I2cTarget, pins: { readonly scl: number; readonly sda: number }): void {
    headerOf(this).connectI2c(target, pins);
  }

  /** Wires an analogue part to pins, for `analogRead` and `digitalRead`. */
  connectAnalog(device: AnalogDevice, pins: readonly number[]): void {
    headerOf(this).connectAnalog(device, pins);
  }

  /** Adds to `output`. */
  protected print(text: string): void {
    this.output += text;
    if (this.output.length > 2 * KEPT_CHARACTERS) this.output = this.output.slice(-KEPT_CHARACTERS);
  }
}
