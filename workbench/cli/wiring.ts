// The flags that say how a real module is wired. They are all checked before a device is opened.
import { Line, type LineName, lineNames } from "../../src/bus/port.ts";
import { lineNamed } from "../../src/capture/signal_names.ts";
import { quote, refuse } from "../../src/check.ts";
import type { LcdModule } from "../../src/modules/find.ts";
import { linesOf } from "../../src/bus/module_lines.ts";
import type { Flags } from "./command.ts";
import { pairsFlag } from "./flags.ts";

/** Each wired line's GPIO. */
export type Pins = Partial<Record<LineName, number>>;

/** The line that a user means by `text`, such as `d4` or `R/W`, if it is one of `lines`. */
export function lineName(flag: string, text: string, lines: number): LineName {
  const names = lineNames(lines);
  return lineNamed(text, names) ??
    refuse(`use --${flag}`, `${quote(text)} is not one of ${names.join(", ")}`);
}

/** The wiring that `--pins` gives, if any. Refuses one that could not drive the module. */
export function pinsFlag(module: LcdModule, flags: Flags): Pins | undefined {
  if (!("pins" in flags)) return undefined;
  const { needed, optional } = linesOf(module);
  const pins: Pins = {};
  let wired = 0;
  for (const [given, pin] of pairsFlag(flags, "pins", "RS=25")) {
    const [, number] = /^(?:gpio|bcm)?(\d{1,5})$/i.exec(pin) ??
      refuse("use --pins", `${quote(`${given}=${pin}`)} is not like RS=25`);
    const name = lineName("pins", given, needed | optional);
    if (name in pins) refuse("use --pins", `${name} is named twice`);
    pins[name] = Number(number);
    wired |= Line[name];
  }
  const missing = (needed | (wired & 0x0f ? 0x0f : 0) | (flags.read ? optional & Line.RW : 0)) &
    ~wired;
  if (missing) refuse("use --pins", `it does not name ${lineNames(missing).join(", ")}`);
  return pins;
}

const ONLY_FOR: Readonly<Record<string, readonly LcdModule["kind"][]>> = {
  i2c: ["character"],
  address: ["character"],
  backpack: ["character"],
  bits: ["character"],
  spi: ["character", "tft"],
  fb: ["tft"],
  video: ["tft"],
  standard: ["tft"],
};

/** Whether the flags name a real module. Refuses flags that clash, or that would do nothing. */
export function isWired(module: LcdModule, flags: Flags): boolean {
  for (const [name, kinds] of Object.entries(ONLY_FOR)) {
    if (name in flags && !kinds.includes(module.kind)) {
      refuse("run", `--${name} does not apply to the ${module.id}`);
    }
  }
  const [bus, second] = ["pins", "i2c", "spi"].filter((name) => name in flags);
  if (second) refuse("run", `--${bus} and --${second} are two ways to wire one module; give one`);
  if ("gpio" in flags && bus !== "pins") refuse("run", "--gpio needs --pins");
  if ("backpack" in flags && bus === "pins") refuse("run", "--backpack needs --i2c or --spi");
  if ("fb" in flags && !bus) refuse("run", "--fb needs --pins or --spi, for the TFT's registers");
  if ("address" in flags && (bus ? bus !== "i2c" : !("backpack" in flags))) {
    refuse("run", "--address needs --i2c, or --backpack to simulate one");
  }
  if (!bus) return false;
  if (module.kind === "tft" && !("fb" in flags)) {
    refuse("run", "a real TFT needs --fb for its video");
  }
  for (const name of ["png", "svg", "vcd", "fault", "bits"].filter((name) => name in flags)) {
    refuse("run", `--${name} is for the simulator, and --${bus} names a real module`);
  }
  return true;
}
