import type { I2c } from "../bus/i2c.ts";
import { checkBytes, checkInteger, checkNumber, checkObject, checkType } from "../check.ts";
import { fail } from "../errors.ts";
import { hex } from "../text/hex.ts";
import type { I2cTarget } from "./i2c_target.ts";
import type { VirtualClock } from "./virtual_clock.ts";

/** An I2C master for simulated parts. Each byte takes its nine clocks of virtual time. */
export class SimulatedI2c implements I2c {
  /** Transactions begun so far. */
  transactions = 0;
  /** Bytes on the bus so far, addresses included. */
  bytes = 0;
  readonly #clock: VirtualClock;
  readonly #targets: readonly I2cTarget[];
  readonly #bitNs: number;
  #nackIn = -1;

  /** `khz` is the bus clock. */
  constructor(clock: VirtualClock, targets: readonly I2cTarget[], khz: number = 100) {
    this.#clock = checkObject("simulate I2C", "clock", clock, "delayNs");
    this.#targets = checkType("simulate I2C", "targets", targets, "array");
    for (const target of targets) checkObject("simulate I2C", "target", target, "start");
    this.#bitNs = Math.round(1e6 / checkNumber("simulate I2C", "khz", khz, 1, 5000));
  }

  /** Injects a fault: `after` more bytes from the master get through, and the next is refused. */
  nack(after: number = 0): void {
    this.#nackIn = checkInteger("inject a NACK", "after", after, 0, 1e9);
  }

  /** Sends the first `count` of `bytes` in one transaction. */
  write(address: number, bytes: Uint8Array, count: number): void {
    checkInteger("write I2C", "count", count, 0, checkObject("write I2C", "bytes", bytes).length);
    const target = this.#start(address, false);
    for (let i = 0; i < count; i++) {
      if (this.#clockByte() && target.write(bytes[i])) continue;
      this.#stop(target);
      fail("bus-error", `write to I2C address ${hex(address)}`, `byte ${i} was not acknowledged`);
    }
    this.#stop(target);
  }

  /** Fills the first `count` of `bytes` in one transaction. */
  read(address: number, bytes: Uint8Array, count: number): void {
    checkBytes("read I2C", bytes, count, Infinity);
    const target = this.#start(address, true);
    for (let i = 0; i < count; i++) {
      bytes[i] = target.read();
      this.bytes++;
      this.#clock.delayNs(9 * this.#bitNs);
    }
    this.#stop(target);
  }

  #start(address: number, reading: boolean): I2cTarget {
    checkInteger("use I2C", "address", address, 0, 0x7f);
    this.transactions++;
    this.#clock.delayNs(this.#bitNs);
    const heard = this.#clockByte();
    for (let i = 0; heard && i < this.#targets.length; i++) {
      if (this.#targets[i].start(address, reading)) return this.#targets[i];
    }
    return fail("bus-error", `reach I2C address ${hex(address)}`, "it was not acknowledged");
  }

  /** Lets a byte's time pass, and returns whether it got through. */
  #clockByte(): boolean {
    this.bytes++;
    this.#clock.delayNs(9 * this.#bitNs);
    return this.#nackIn < 0 || this.#nackIn-- > 0;
  }

  #stop(target: I2cTarget): void {
    this.#clock.delayNs(this.#bitNs);
    target.stop();
  }
}
