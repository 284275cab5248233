// The whole character driver on a board: every geometry and backpack, wrapping, and reading.
import type { Buffers, CharacterTransport } from "../../../src/bus/transport.ts";
import { CharacterDriver, type LayoutOptions } from "../../../src/character/driver.ts";
import { checkNumber, checkSwitch, quote, refuse } from "../../../src/check.ts";
import type { Display } from "../../../src/display.ts";
import type { Backpack, BackpackName } from "../../../src/modules/backpacks.ts";
import { findGeometry, type Geometry, type GeometryName } from "../../../src/modules/geometry.ts";
import type { DigitalWrite, EspruinoI2c, EspruinoSpi, Pin } from "../globals.ts";
import { anyBackpack, backpackPort } from "../hal/any_backpack.ts";
import { linkChip, SLOWEST_KHZ } from "../hal/character_link.ts";
import { characterPins } from "../hal/character_pins.ts";
import { pinReader, probePins } from "../hal/pin_reads.ts";
import { driveLow, pinChecker } from "../hal/pins.ts";

declare const digitalWrite: DigitalWrite;

/** How the module is wired, and what it is. Give `rs`, `e` and `data`, or `i2c`, or `spi`. */
export interface Options extends LayoutOptions {
  /** The pin of RS. */
  rs?: Pin;
  /** The pin of E. */
  e?: Pin;
  /** The pin of a 40x4's second enable. */
  e2?: Pin;
  /** The pin of R/W, which reads, `verify` and `selfTest` need. */
  rw?: Pin;
  /** The pins of DB4 to DB7, or of DB0 to DB7. */
  data?: readonly Pin[];
  /** The pin that switches the backlight. */
  backlight?: Pin;
  /** The bus of a PCF8574 or MCP23008 backpack, already set up. */
  i2c?: EspruinoI2c;
  /** Its address. Default: the one that answers, which software I2C cannot tell. */
  address?: number;
  /** The bus of a 74HC595 backpack, already set up. */
  spi?: EspruinoSpi;
  /** The pin of the 74HC595's latch. */
  latch?: Pin;
  /** The backpack's name or pin map. Default `pcf8574` on I2C, and `adafruit-spi` on SPI. */
  backpack?: BackpackName | Backpack;
  /** The glass. Default `16x2`. */
  geometry?: GeometryName;
  /** The slowest that the chip's oscillator may run, which sizes every wait. Default 190. */
  slowestKhz?: number;
  /** Whether to use the native kernel where the board can run it. Default true. */
  native?: boolean;
}

/** A connected display. Of its module, a board knows only the glass. */
export type Lcd = CharacterDriver & Display<{ readonly geometry: Geometry }>;

type Connect = (buffers: Buffers, busyUs: number) => CharacterTransport;

const ACTION = "connect";

function onPins(options: Options, controllers: number): Connect[] {
  const given = options.data;
  if (!given || given.length != 4 && given.length != 8) {
    return refuse(ACTION, `data ${quote(given)} is not four or eight pins`);
  }
  const check = pinChecker(options.rw === undefined);
  const data = given.map(check);
  const rs = check(options.rs);
  const enables = [options.e, options.e2].slice(0, controllers).map(check);
  const rw = options.rw === undefined ? undefined : check(options.rw);
  const lamp = options.backlight === undefined ? undefined : check(options.backlight);
  const native = checkSwitch(ACTION, options.native ?? true);
  return enables.map((e) => (buffers, busyUs) => {
    const wiring = { e, rs, data, selects: [], busyUs, native };
    driveLow(enables.concat(rw ?? []));
    if (lamp !== undefined) digitalWrite(lamp, 1);
    return Object.assign(
      characterPins(wiring, buffers),
      rw === undefined ? {} : { read: pinReader(wiring, rw), probe: probePins.bind(null, data) },
      lamp === undefined ? {} : { light: (on: boolean) => digitalWrite(lamp, on) },
    );
  });
}

function onBackpack(options: Options): Connect[] {
  const port = backpackPort(options);
  return [(buffers, busyUs) => anyBackpack(port, buffers, busyUs)];
}

/** Connects to a character module, and initialises it. */
export function connect(options: Options): Lcd {
  if (!options) refuse(ACTION, "options is " + quote(options));
  const geometry = findGeometry(options.geometry || "16x2");
  const khz = checkNumber(ACTION, "slowestKhz", options.slowestKhz ?? SLOWEST_KHZ, 50, 350);
  const ways = options.i2c || options.spi
    ? onBackpack(options)
    : onPins(options, geometry.controllers);
  const lcd = new CharacterDriver(ways.map((way) => linkChip(khz, way)), geometry, options);
  return Object.assign(lcd, { module: { geometry } });
}
