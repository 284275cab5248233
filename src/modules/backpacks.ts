import { checkInteger, lookUp, quote, refuse } from "../check.ts";

/** A board that puts a character module on a serial bus: its chip, and the port bit of each line. */
export interface Backpack {
  /** The expander chip. */
  readonly chip: "PCF8574" | "MCP23008" | "74HC595";
  /** The bit of RS. */
  readonly rs: number;
  /** The bit of R/W. Absent where R/W is tied to ground. */
  readonly rw?: number;
  /** The bit of E. */
  readonly e: number;
  /** The bits of DB4 to DB7. */
  readonly data: readonly [number, number, number, number];
  /** The bit of the backlight, if it has one. */
  readonly backlight?: number;
  /** Whether a low level lights the backlight. */
  readonly activeLow?: boolean;
}

/** The backpacks that are sold. `pcf8574` is the common one: YwRobot, DFRobot, SainSmart. */
export type BackpackName =
  | "pcf8574"
  | "lcm1602"
  | "mjkdz"
  | "lcdxio"
  | "lcdxio-backlight"
  | "adafruit-i2c"
  | "adafruit-spi"
  | "wide-hk"
  | "jeelabs";

/** The backpack that is sold most. */
export const COMMON_BACKPACK: Backpack = {
  chip: "PCF8574",
  rs: 0,
  rw: 1,
  e: 2,
  data: [4, 5, 6, 7],
  backlight: 3,
};

// The pin maps are those listed by the duinoWitchery hd44780 and Adafruit LiquidCrystal libraries.
const BACKPACKS: Record<BackpackName, Backpack> = {
  "pcf8574": COMMON_BACKPACK,
  "lcm1602": {
    chip: "PCF8574",
    rs: 0,
    rw: 1,
    e: 2,
    data: [4, 5, 6, 7],
    backlight: 3,
    activeLow: true,
  },
  "mjkdz": {
    chip: "PCF8574",
    rs: 6,
    rw: 5,
    e: 4,
    data: [0, 1, 2, 3],
    backlight: 7,
    activeLow: true,
  },
  "lcdxio": { chip: "PCF8574", rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3] },
  "lcdxio-backlight": {
    chip: "PCF8574",
    rs: 4,
    rw: 5,
    e: 6,
    data: [0, 1, 2, 3],
    backlight: 7,
    activeLow: true,
  },
  "adafruit-i2c": { chip: "MCP23008", rs: 1, e: 2, data: [3, 4, 5, 6], backlight: 7 },
  "adafruit-spi": { chip: "74HC595", rs: 1, e: 2, data: [6, 5, 4, 3], backlight: 7 },
  "wide-hk": { chip: "MCP23008", rs: 4, rw: 5, e: 7, data: [0, 1, 2, 3], backlight: 6 },
  "jeelabs": { chip: "MCP23008", rs: 4, e: 6, data: [0, 1, 2, 3], backlight: 7 },
};

/** A backpack by name, in any letter case. A pin map of your own is checked and passes through. */
export function findBackpack(map: string | Backpack): Backpack {
  if (typeof map != "object" || !map) return lookUp("find backpack", BACKPACKS, map);
  const action = "use backpack";
  if (["PCF8574", "MCP23008", "74HC595"].indexOf(map.chip) < 0) {
    refuse(action, "chip " + quote(map.chip) + " is not one of PCF8574, MCP23008, 74HC595");
  }
  if (!map.data || map.data.length != 4) refuse(action, "data " + map.data + " is not four bits");
  const optional = [map.rw, map.backlight].filter((bit) => bit !== undefined);
  [map.rs, map.e].concat(map.data, optional).forEach((bit, i, bits) => {
    checkInteger(action, "bit", bit, 0, 7);
    if (bits.indexOf(bit) < i) refuse(action, "bit " + bit + " is used twice");
  });
  return map;
}
