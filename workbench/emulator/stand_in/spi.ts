import { flatten, toByteString } from "./data.ts";
import { PinBase } from "./io.ts";
import type { Pads } from "./pads.ts";

interface Options {
  readonly sck?: unknown;
  readonly mosi?: unknown;
  readonly miso?: unknown;
  readonly baud?: number;
  readonly mode?: number;
  readonly order?: string;
  readonly bits?: number;
}

/** `SPI`, `SPI1` and `SPI2`. Software SPI runs as fast as the pins go, whatever its baud rate. */
export function spiGlobals(pads: Pads, Bytes: Uint8ArrayConstructor) {
  const { time, header } = pads;
  /** Each controller, with the pins that it has on a Pico when it is told none. */
  const hardware = new Map<unknown, Options>();

  class SPI {
    /** Espruino keeps the options under this name too. */
    _options: Options = {};

    setup(options: Options = {}): void {
      time.step();
      if (options.baud! < 100) throw new Error("Invalid SPI baud rate");
      if (![undefined, "msb", "lsb"].includes(options.order)) {
        throw new Error("SPI order should be 'msb' or 'lsb'");
      }
      const pinless = (options.sck ?? options.mosi ?? options.miso) === undefined;
      this._options = { ...pinless && hardware.get(this), ...options };
      const { sck, miso, mosi, mode = 0 } = this._options;
      // Software SPI leaves its clock where it was until the first bit.
      if (hardware.has(this)) pads.set(pads.need(sck), mode >> 1 & 1);
      for (const pin of [sck, miso, mosi].filter((pin) => pin !== undefined)) {
        pads.setMode(pads.need(pin), pin === miso ? "input" : "output");
      }
    }

    write(...data: unknown[]): void {
      const select = data.at(-1) instanceof PinBase ? data.pop() : undefined;
      this.#exchange(data, select);
    }

    send(data: unknown, select?: unknown): unknown {
      const received = this.#exchange(data, select);
      if (typeof data === "number") return received[0];
      return typeof data === "string" ? toByteString(received) : new Bytes(received);
    }

    #exchange(data: unknown, select: unknown): number[] {
      time.step();
      const { baud = 100_000, mode = 0, order, bits = 8 } = this._options;
      const [sck, mosi, miso] = (["sck", "mosi", "miso"] as const)
        .map((role) => pads.find(this._options[role]));
      const [idle, late, nss] = [mode >> 1 & 1, mode & 1, pads.find(select)];
      const halfNs = hardware.has(this) ? 5e8 / baud : 0;
      const set = (pin: number | undefined, bit: number) =>
        halfNs && pin !== undefined ? pads.setNow(pin, bit) : pads.set(pin, bit);
      if (nss !== undefined) pads.write(nss, 0);
      const received = flatten(data).map((word) => {
        let got = 0;
        time.spend(halfNs);
        for (let i = 0; i < bits; i++) {
          const bit = order === "lsb" ? i : bits - 1 - i;
          if (late) set(sck, idle ^ 1);
          set(mosi, (word & 0xff) >> bit & 1);
          time.spend(halfNs);
          set(sck, late ? idle : idle ^ 1);
          if (miso !== undefined) got |= header.sample(miso) << bit;
          time.spend(halfNs);
          if (!late) set(sck, idle);
        }
        return got;
      });
      if (nss !== undefined) pads.write(nss, 1);
      return received;
    }
  }

  const [SPI1, SPI2] = [new SPI(), new SPI()];
  hardware.set(SPI1, { sck: "D18", mosi: "D19", miso: "D16" });
  hardware.set(SPI2, { sck: "D10", mosi: "D11", miso: "D8" });
  return { SPI, SPI1, SPI2 };
}
