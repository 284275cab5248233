import type { I2cTarget } from "../../src/sim/i2c_target.ts";

/** The parts on one I2C bus, reached by the byte or by the levels on its two wires. */
export class I2cBus implements I2cTarget {
  readonly targets: I2cTarget[] = [];
  /** Whether a part holds SDA low. */
  holdsSda = false;
  #selected: I2cTarget[] = [];
  #scl = true;
  #sda = true;
  #phase: "idle" | "address" | "write" | "read" = "idle";
  #bits = 0;
  #byte = 0;

  constructor(readonly sclPin: number, readonly sdaPin: number) {}

  start(address: number, reading: boolean): boolean {
    this.#selected = this.targets.filter((target) => target.start(address, reading));
    return this.#selected.length > 0;
  }

  write(byte: number): boolean {
    return this.#selected.reduce((acked, target) => target.write(byte) || acked, false);
  }

  read(): number {
    return this.#selected.reduce((byte, target) => byte & target.read(), 0xff);
  }

  stop(): void {
    for (const target of this.targets) target.stop();
    this.#selected = [];
  }

  /** A master that bit-bangs has let a wire go high or pulled it low (UM10204 section 3.1). */
  drive(pin: number, high: boolean): void {
    if (pin === this.sclPin) {
      if (high !== this.#scl && this.#phase !== "idle") high ? this.#rise() : this.#fall();
      this.#scl = high;
      return;
    }
    if (this.#scl && high !== this.#sda && !this.holdsSda) {
      if (high) this.stop();
      this.#phase = high ? "idle" : "address";
      this.#bits = 0;
    }
    this.#sda = high;
  }

  #rise(): void {
    if (this.#bits++ < 8) {
      if (this.#phase !== "read") this.#byte = (this.#byte << 1 | Number(this.#sda)) & 0xff;
      return;
    }
    this.#bits = 0;
    if (this.#phase === "write") this.holdsSda = this.write(this.#byte);
    else if (this.#phase === "address") {
      const reading = (this.#byte & 1) === 1;
      this.holdsSda = this.start(this.#byte >> 1, reading);
      this.#phase = reading ? "read" : "write";
    } else if (this.#sda) this.#phase = "idle";
  }

  #fall(): void {
    const sending = this.#phase === "read" && this.#bits < 8;
    if (sending && this.#bits === 0) this.#byte = this.read();
    this.holdsSda = sending && (this.#byte << this.#bits & 0x80) === 0;
  }
}
