import { flatten } from "./data.ts";
import type { Pads } from "./pads.ts";

type Options = { scl?: unknown; sda?: unknown; bitrate?: number };
type Address = number | { address: number; stop?: boolean };

/** `I2C`, `I2C1` and `I2C2`. Any two pins will do, and each byte takes nine bit times. */
export function i2cGlobals(pads: Pads, Bytes: Uint8ArrayConstructor) {
  const { time, header } = pads;
  /** Each controller, with the pins that it has on a Pico unless it is told others. */
  const hardware = new Map<unknown, Options>();

  class I2C {
    /** Espruino keeps the options under this name too. */
    _options: Options | undefined;

    setup(options: Options = {}): void {
      time.step();
      const { scl, sda } = this._options = { ...hardware.get(this), ...options };
      for (const pin of [scl, sda]) pads.setMode(pads.need(pin), "input_pullup");
    }

    writeTo(address: Address, ...data: unknown[]): void {
      const bytes = flatten(data);
      if (bytes.length || !hardware.has(this)) this.#transfer(address, false, bytes);
    }

    readFrom(address: Address, count: number): Uint8Array {
      return this.#transfer(address, true, new Bytes(count).fill(0xff));
    }

    #transfer<T extends number[] | Uint8Array>(to: Address, reading: boolean, bytes: T): T {
      time.step();
      if (!this._options) throw new Error("I2C is not set up: call setup({ scl, sda }) first");
      const { scl, sda, bitrate = 100_000 } = this._options;
      const { address, stop = true } = typeof to === "object" ? to : { address: to };
      const bus = header.bus(pads.need(scl), pads.need(sda));
      const wait = (bits: number) => time.spend(bits * 1e9 / (bitrate > 0 ? bitrate : 100_000));
      time.busy();
      wait(9);
      const present = bus?.start(address, reading) ?? false;
      // Software I2C looks at no acknowledge, and hardware stops at the first that is missing.
      let going = present || !hardware.has(this);
      for (let i = 0; going && i < bytes.length; i++) {
        if (reading && bus) bytes[i] = bus.read();
        wait(9);
        if (!reading) going = bus?.write(bytes[i] & 0xff) || !hardware.has(this);
      }
      wait(1.5);
      if (stop || !going) bus?.stop();
      if (present || !hardware.has(this)) return bytes;
      throw new Error(`jshI2C${reading ? "Read" : "Write"}: I2C I/O error`);
    }
  }

  const [I2C1, I2C2] = [new I2C(), new I2C()];
  hardware.set(I2C1, { scl: "D9", sda: "D8" }).set(I2C2, { scl: "D11", sda: "D10" });
  return { I2C, I2C1, I2C2 };
}
