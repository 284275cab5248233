import { BackpackPort } from "../../../src/bus/backpack_port.ts";
import type { SerialWiring } from "../../../src/bus/expanders.ts";
import type { I2c } from "../../../src/bus/i2c.ts";
import type { Spi } from "../../../src/bus/spi.ts";
import type { Buffers, CharacterTransport } from "../../../src/bus/transport.ts";
import type { Bytes, EspruinoI2c, EspruinoSpi, Pin, Utilities } from "../globals.ts";
import { characterBackpack } from "./character_backpack.ts";
import { pinChecker } from "./pins.ts";
import { nowUs, pause } from "./timing.ts";

declare const E: Utilities;

/** Where a backpack is on a board. */
export interface BackpackWiring extends Omit<SerialWiring, "i2c" | "spi"> {
  readonly i2c?: EspruinoI2c;
  readonly spi?: EspruinoSpi;
  readonly latch?: Pin;
}

function i2cOf(i2c: EspruinoI2c): I2c {
  return {
    write: (address, bytes, count) => i2c.writeTo(address, bytes.subarray(0, count)),
    read: (address, bytes, count) => bytes.set(i2c.readFrom(address, count)),
  };
}

/** `latch` must be a `Pin`: `write` would send a number as data. */
function spiOf(spi: EspruinoSpi, latch: Pin): Spi {
  return {
    write: (bytes, count) => bytes.subarray(0, count).forEach((byte) => spi.write(byte, latch)),
  };
}

/** The port of a backpack of any kind. Moves no pin. */
export function backpackPort(wiring: BackpackWiring): BackpackPort {
  const check = pinChecker(false);
  return new BackpackPort({
    address: wiring.address,
    backpack: wiring.backpack,
    i2c: wiring.i2c && i2cOf(wiring.i2c),
    spi: wiring.spi && spiOf(wiring.spi, check(wiring.latch)),
  }, () => nowUs() * 1000);
}

/** The transport through that port, which reads the module if it can. */
export function anyBackpack(
  port: BackpackPort,
  buffers: Buffers,
  busyUs: number,
): CharacterTransport {
  const prefix = port.expander.prefix ?? [];

  function write(first: Bytes, rest: Bytes): void {
    const bytes = E.toUint8Array(prefix, first, rest);
    port.expander.write(bytes, bytes.length);
  }

  function read(transfer: number): number {
    pause(busyUs);
    const byte = port.read(transfer);
    port.set(0);
    pause(busyUs);
    return byte;
  }

  const bus = characterBackpack({ map: port.map, open: () => port.open(), write }, buffers, busyUs);
  const lightRuns = bus.light;
  return Object.assign(
    bus,
    port.isReadable
      ? { read, probe: (mask: number, levels: number) => port.probe(mask, levels) }
      : {},
    lightRuns && {
      light(on: boolean) {
        port.light(on);
        lightRuns(on);
      },
    },
  );
}
