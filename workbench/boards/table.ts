// The figures are those of Espruino 2v29's boards/*.py. The voltages, and the pins that a chip
// cannot drive, are not in those files.
import type { BoardKind } from "./board_kind.ts";

const KB = 1024;

/** `"A0-2 B5"` is A0, A1, A2 and B5. */
function pins(ranges: string): string[] {
  return [...ranges.matchAll(/([A-Z])(\d+)(?:-(\d+))?/g)].flatMap(([, port, first, last = first]) =>
    Array.from({ length: +last - +first + 1 }, (_, i) => port + (+first + i))
  );
}

function because(reason: string, ranges: string): Record<string, string> {
  return Object.fromEntries(pins(ranges).map((pin) => [pin, reason]));
}

/** Espruino's NEGATED pins, which are those of buttons and LEDs. */
export const INVERTED = "Espruino inverts it";
const FLASH = "it is wired to the board's flash";
const ABSENT = "the chip has no such pad";

const ARM = {
  blockBytes: 13,
  graphics: true,
  native: true,
  pio: false,
  small: false,
  logicVolts: 3.3,
  notOutputs: {},
};
const SMALL = { ...ARM, blockBytes: 12, native: false, small: true };

const STM32F4_48_PINS = pins("A0-15 B0-10 B12-15 C13-15 H0-1");
const STM32F1_64_PINS = pins("A0-15 B0-15 C0-15 D0-2");

/** It runs straight from a coin cell. */
const PUCK = { ...ARM, blocks: 2630, storageBytes: 40 * KB, logicVolts: 3, pins: pins("D0-31") };
const PUCK_VARIANT = { ...PUCK, reportsAs: "PUCKJS" };

const PIXL = {
  ...ARM,
  blocks: 2950,
  storageBytes: 36 * KB,
  pins: pins("D0-13 A0-5 H0-9"),
  notOutputs: because(INVERTED, "H0-4"),
};

const RP2 = { ...ARM, blockBytes: 14, pins: pins("D0-29") };

const ESP32_FAMILY = {
  ...ARM,
  blocks: 16383,
  blocksVary: true,
  blockBytes: 14,
  storageBytes: 896 * KB,
  native: false,
};
const ESP32 = {
  ...ESP32_FAMILY,
  pins: pins("D0-39"),
  notOutputs: {
    ...because(INVERTED, "D0"),
    ...because(FLASH, "D6-11"),
    ...because(ABSENT, "D24 D28-31"),
    ...because("it is an input only", "D34-39"),
  },
};

const ESP8266 = {
  ...ARM,
  blockBytes: 12,
  native: false,
  pins: pins("D0-16 A0"),
  notOutputs: { ...because(FLASH, "D6-11"), ...because("it is an input only", "A0") },
};

/** Espruino's own boards, and the commonest of the others that it runs on. */
export const BOARD_KINDS: readonly BoardKind[] = [
  { name: "ESPRUINOBOARD", ...ARM, blocks: 2756, storageBytes: 20 * KB, pins: STM32F1_64_PINS },
  { name: "PICO_R1_3", ...ARM, blocks: 5100, storageBytes: 48 * KB, pins: STM32F4_48_PINS },
  { name: "ESPRUINOWIFI", ...ARM, blocks: 8190, storageBytes: 64 * KB, pins: STM32F4_48_PINS },
  { name: "PUCKJS", ...PUCK },
  { name: "PUCKJS_LITE", ...PUCK_VARIANT },
  { name: "PUCKJS_MINIMAL", ...PUCK_VARIANT, storageBytes: 96 * KB, graphics: false },
  { name: "PUCKJS_NETWORK", ...PUCK_VARIANT, graphics: false },
  { name: "PIXLJS", ...PIXL },
  { name: "PIXLJS_WIZ", ...PIXL, reportsAs: "PIXLJS" },
  { name: "MDBT42Q", ...ARM, blocks: 2950, storageBytes: 40 * KB, pins: pins("D0-31") },
  {
    name: "JOLTJS",
    ...ARM,
    blocks: 12000,
    blockBytes: 14,
    storageBytes: 400 * KB,
    pins: pins("D0-47 H0-7"),
    notOutputs: because(INVERTED, "D6 D8 D41"),
  },
  {
    name: "BANGLEJS",
    ...ARM,
    blocks: 2584,
    storageBytes: 4096 * KB,
    pins: pins("D0-31"),
    notOutputs: because(INVERTED, "D11 D16 D22-24"),
  },
  {
    name: "BANGLEJS2",
    ...ARM,
    blocks: 12000,
    blockBytes: 14,
    storageBytes: 8192 * KB,
    pins: pins("D0-47"),
    notOutputs: because(INVERTED, "D17"),
  },
  {
    name: "RP2040_PICO",
    ...RP2,
    reportsAs: "ESPR_RP2040_PICO",
    blocks: 12000,
    storageBytes: 256 * KB,
    pio: true,
  },
  { name: "RP2350_PICO2", ...RP2, blocks: 16000, storageBytes: 3072 * KB, native: false },
  { name: "ESP32", ...ESP32 },
  { name: "ESP32_IDF4", ...ESP32 },
  {
    name: "ESP32_CYD",
    ...ESP32,
    notOutputs: { ...ESP32.notOutputs, ...because(INVERTED, "D4 D16-17") },
  },
  {
    name: "ESP32C3_IDF4",
    ...ESP32_FAMILY,
    blocks: 4095,
    blockBytes: 13,
    pins: pins("D0-21"),
    notOutputs: because(FLASH, "D14-17"),
  },
  {
    name: "ESP32S3_IDF4",
    ...ESP32_FAMILY,
    pins: pins("D0-48"),
    notOutputs: { ...because(ABSENT, "D22-25"), ...because(FLASH, "D27-32") },
  },
  { name: "ESP8266_4MB", ...ESP8266, blocks: 1600, storageBytes: 192 * KB },
  { name: "ESP8266_BOARD", ...ESP8266, blocks: 1700, storageBytes: 16 * KB, graphics: false },
  {
    name: "MICROBIT1",
    ...SMALL,
    blocks: 350,
    storageBytes: 4 * KB,
    pins: pins("D0-20 H0-1 V0"),
    notOutputs: because(INVERTED, "D5 D11"),
  },
  {
    name: "MICROBIT2",
    ...ARM,
    blocks: 6000,
    storageBytes: 40 * KB,
    pins: pins("D0-20 H0-8 V0"),
    notOutputs: because(INVERTED, "D5 D11"),
  },
  {
    name: "STM32VLDISCOVERY",
    ...SMALL,
    blocks: 400,
    storageBytes: 6 * KB,
    graphics: false,
    pins: STM32F1_64_PINS,
  },
  {
    name: "STM32F405RG",
    ...ARM,
    blocks: 5450,
    storageBytes: 256 * KB,
    graphics: false,
    pins: pins("A0-15 B0-15 C0-15 D2 H0-1"),
  },
];
