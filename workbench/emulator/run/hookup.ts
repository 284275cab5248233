// Works out the wiring from the arguments that a program gives to its modules' `connect`.
import type { LineName } from "../../../src/bus/port.ts";
import type { Backpack, BackpackName } from "../../../src/modules/backpacks.ts";
import type { LcdModule } from "../../../src/modules/find.ts";
import type { SimulateOptions } from "../../../src/sim/simulate.ts";
import type { TouchLead } from "../../../src/touch/contracts.ts";
import type { Wiring } from "../board.ts";
import { PIN_NAMES } from "../stand_in/pin_names.ts";
import type { Call } from "./rehearse.ts";

/** How a module is wired to a board. */
export interface Hookup {
  /** The variant of the module that the program expects. */
  readonly options?: SimulateOptions;
  /** The board's pin for each line. On a character module, SCL, SDA and CS go to a backpack. */
  readonly lines?: Wiring;
  /** Which backpack that is. Default: the common one for its bus. */
  readonly backpack?: BackpackName | Backpack;
  /** Its I2C address. Default: the usual one for its chip. */
  readonly address?: number;
  /** The pin that lights the backlight. */
  readonly backlightPin?: number;
  /** The board's pin for each lead of the touch panel. */
  readonly touch?: Readonly<Record<TouchLead, number>>;
}

// The arguments are a user's, so any of them may be anything.
// deno-lint-ignore no-explicit-any
type Loose = any;

/** The number of a pin given by name or number, if it is one. */
export function pinNumber(pin: unknown): number | undefined {
  const index = /^\d+$/.test(`${pin}`) ? Number(pin) : PIN_NAMES.indexOf(`${pin}`.toUpperCase());
  return index in PIN_NAMES ? index : undefined;
}

function numbered(pins: Partial<Record<LineName | TouchLead, unknown>>): Record<string, number> {
  const entries = Object.entries(pins).map(([name, pin]) => [name, pinNumber(pin)]);
  return Object.fromEntries(entries.filter(([, pin]) => pin !== undefined));
}

/** Data lines from `first` up. */
function dataLines(pins: Loose, first: number): Partial<Record<LineName, unknown>> {
  const list = Array.isArray(pins) ? pins.slice(0, 8 - first) : [];
  return Object.fromEntries(list.map((pin, i) => [`DB${first + i}`, pin]));
}

function geometryOf({ columns, rows }: Loose): SimulateOptions {
  const geometry = `${columns ?? 16}x${rows ?? 2}` as SimulateOptions["geometry"];
  return columns || rows ? { geometry } : {};
}

/** The stock HD44780 module's calls, which ST7066 shares. */
function stockHookup(name: string, args: readonly Loose[]): Hookup {
  if (name === "connectI2C") {
    const { scl, sda } = args[0]?._options ?? {};
    return {
      options: geometryOf(args[2] ?? {}),
      lines: numbered({ SCL: scl, SDA: sda }),
      address: args[1] || undefined,
    };
  }
  const options = args[6] ?? {};
  const data = { ...dataLines(options.lowData, 0), ...dataLines(args.slice(2), 4) };
  return {
    options: geometryOf(options),
    lines: numbered({ RS: args[0], E: args[1], ...data }),
    backlightPin: pinNumber(options.backlight),
  };
}

function characterHookup(named: Loose): Hookup {
  const { rs, rw, e, e2, data, i2c, spi, address, backpack, geometry } = named;
  const options = { geometry };
  if (i2c || spi) {
    const { scl, sda, sck, mosi } = (spi ?? i2c)._options ?? {};
    const lines = numbered({ SCL: scl ?? sck, SDA: sda ?? mosi, CS: named.latch });
    return { options, lines, backpack, address };
  }
  const lines = { RS: rs, RW: rw, E: e, E2: e2, ...dataLines(data, data?.length > 4 ? 0 : 4) };
  return { options, lines: numbered(lines), backlightPin: pinNumber(named.backlight) };
}

function graphicHookup({ rs, rw, e, cs1, cs2, cs3, rst, data, selects }: Loose): Hookup {
  const control = { RS: rs, RW: rw, E: e, CS1: cs1, CS2: cs2, CS3: cs3, RST: rst };
  return {
    options: selects ? { selects } : {},
    lines: numbered({ ...control, ...dataLines(data, 0) }),
  };
}

function tftHookup(named: Loose): Hookup {
  const { cs, sck, sda, spi, data, hsync, vsync, dclk, filter, cropTop } = named;
  const bus = spi?._options ?? { sck, mosi: sda };
  const video = { HSYNC: hsync, VSYNC: vsync, DCLK: dclk, ...dataLines(data, 0) };
  return {
    ...data && { options: { filter, cropTop } },
    lines: numbered({ CS: cs, SCL: bus.sck, SDA: bus.mosi, ...video }),
  };
}

/** What one call says of the wiring of a kind of module. */
export function hookupOf({ module, name, args }: Call, kind: LcdModule["kind"]): Hookup {
  const first: Loose = args[0] ?? {};
  switch (`${kind} ${module}`) {
    case "character ST7066":
    case "character ST7066Small":
    case "character HD44780":
      return stockHookup(name, args);
    case "character CharacterLcd":
      return characterHookup(first);
    case "graphic KS0108":
    case "graphic KS0108Pio":
      return graphicHookup(first);
    case "graphic Touch4Wire": {
      const touch = numbered({ xl: first.xl, xh: first.xh, yl: first.yl, yr: first.yr });
      return new Set(Object.values(touch)).size === 4 ? { touch: touch as Hookup["touch"] } : {};
    }
    case "tft OTA5182A":
    case "tft OTA5182APio":
      return tftHookup(first);
  }
  return {};
}
