import type { LcdModule } from "../../src/modules/find.ts";
import type { Hookup } from "../emulator/run/hookup.ts";
import { type Token, tokenize } from "../script/tokens.ts";

/** A way to wire a module, on pins that suit a Raspberry Pi Pico. */
export interface Bus {
  readonly title: string;
  readonly hookup: Hookup;
  /** A statement that must come before `call`. */
  readonly setUp?: string;
  /** The expression that connects. */
  readonly call: string;
}

const NIBBLE = { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 };
const GRAPHIC = {
  ...{ RS: 0, E: 1, CS1: 2, CS2: 3 },
  ...{ DB0: 4, DB1: 5, DB2: 6, DB3: 7, DB4: 8, DB5: 9, DB6: 10, DB7: 11 },
};
const graphicCall = (more: string) =>
  `require("KS0108").connect({\n  rs: D0, e: D1, cs1: D2, cs2: D3,${more}\n` +
  "  data: [D4, D5, D6, D7, D8, D9, D10, D11],\n})";

/** The buses of each family. */
export const BUSES: Readonly<Record<LcdModule["kind"], readonly Bus[]>> = {
  character: [{
    title: "4-bit parallel",
    hookup: { lines: NIBBLE },
    call: 'require("ST7066").connect(D0, D1, D2, D3, D4, D5)',
  }, {
    title: "8-bit parallel",
    hookup: { lines: { ...NIBBLE, DB0: 6, DB1: 7, DB2: 8, DB3: 9 } },
    call: 'require("ST7066").connect(D0, D1, D2, D3, D4, D5, { lowData: [D6, D7, D8, D9] })',
  }, {
    title: "4-bit parallel with R/W",
    hookup: { lines: { ...NIBBLE, RW: 6 } },
    call: 'require("CharacterLcd").connect({ rs: D0, e: D1, rw: D6, data: [D2, D3, D4, D5] })',
  }, {
    title: "I2C backpack (PCF8574)",
    hookup: { lines: { SCL: 5, SDA: 4 } },
    setUp: "I2C1.setup({ scl: D5, sda: D4 });",
    call: 'require("ST7066").connectI2C(I2C1)',
  }, {
    title: "SPI backpack (74HC595)",
    hookup: { lines: { SCL: 2, SDA: 3, CS: 5 } },
    setUp: "SPI1.setup({ sck: D2, mosi: D3 });",
    call: 'require("CharacterLcd").connect({ spi: SPI1, latch: D5 })',
  }],
  graphic: [{ title: "8-bit parallel", hookup: { lines: GRAPHIC }, call: graphicCall("") }, {
    title: "8-bit parallel with R/W and reset",
    hookup: { lines: { ...GRAPHIC, RW: 12, RST: 13 } },
    call: graphicCall(" rw: D12, rst: D13,"),
  }],
  tft: [{
    title: "3-wire, bit-banged",
    hookup: { lines: { SCL: 2, SDA: 3, CS: 5 } },
    call: 'require("OTA5182A").connect({ cs: D5, sck: D2, sda: D3, mode: "rgb320" })',
  }, {
    title: "Hardware SPI, write only",
    hookup: { lines: { SCL: 2, SDA: 3, CS: 5 } },
    setUp: "SPI1.setup({ sck: D2, mosi: D3, mode: 3, baud: 1000000 });",
    call: 'require("OTA5182A").connect({ cs: D5, spi: SPI1, mode: "rgb320" })',
  }],
};

/** What the examples call each family's display. */
const DISPLAY_NAMES = { character: "lcd", graphic: "g", tft: "tft" };

const CONNECT = /^require\(["'](ST7066|CharacterLcd|KS0108|OTA5182A)["']\)\.connect\w*\($/;

/** Where the first connect call of a program starts and ends. */
function findConnect(tokens: readonly Token[]): [start: number, end: number] | undefined {
  const textAt = (i: number) => tokens.slice(i, i + 7).map(({ text }) => text).join("");
  const first = tokens.findIndex((_, i) => CONNECT.test(textAt(i)));
  if (first < 0) return;
  let depth = 0;
  for (const { kind, text, end } of tokens.slice(first + 6)) {
    if (kind === "other" && text === "(") depth++;
    if (kind === "other" && text === ")" && --depth === 0) return [tokens[first].start, end];
  }
}

/** A program with its connect call changed to that of `bus`, or with one added at its top. */
export function rewire(source: string, kind: LcdModule["kind"], bus: Bus): string {
  const setUps = BUSES[kind].map(({ setUp }) => setUp);
  const code = source.split("\n").filter((line) => !setUps.includes(line)).join("\n");
  const setUp = bus.setUp ? `${bus.setUp}\n` : "";
  const found = findConnect(tokenize(code));
  if (!found) return `${setUp}const ${DISPLAY_NAMES[kind]} = ${bus.call};\n${code}`;
  const [start, end] = found;
  const line = code.slice(0, start).lastIndexOf("\n") + 1;
  return code.slice(0, line) + setUp + code.slice(line, start) + bus.call + code.slice(end);
}
