// The flags that choose a variant of a module, for every command.
import { refuse } from "../../src/check.ts";
import { findCgrom } from "../../src/modules/cgrom/cgrom.ts";
import type { LcdModule } from "../../src/modules/find.ts";
import { findCharacterModule } from "../../src/modules/find_character.ts";
import { findGraphicModule } from "../../src/modules/find_graphic.ts";
import { chooseLayout } from "../../src/modules/panel_layout.ts";
import type { SimulateOptions } from "../../src/sim/simulate.ts";
import type { Command, Flags } from "./command.ts";
import { numberFlag, textFlag } from "./flags.ts";

type Variant = readonly [
  usage: string,
  kind: LcdModule["kind"],
  option: keyof SimulateOptions,
  help: string,
  /** For a number: its range, and what it is multiplied by. */
  number?: readonly [min: number, max: number, factor: number],
];

/** What a real module may differ in, and its driver must know. */
// deno-fmt-ignore
const OF_MODULE: readonly Variant[] = [
  ["geometry SIZE", "character", "geometry", "Another character glass, such as 20x4"],
  ["rom NAME", "character", "rom", "Another character ROM: st7066-0a, hd44780u-a00 or hd44780u-a02"],
  ["selects NAME", "graphic", "selects", "Chip selects: active-high (default), active-low, three-low or encoded"],
  ["filter NAME", "tft", "filter", "The order of the TFT's dots: delta (default), delta-even or stripe"],
  ["dummy NAME", "tft", "dummy", "Where serial RGB has its dummy byte: first (default) or last"],
  ["crop-top N", "tft", "cropTop", "Lines of the 240 that are lost above the glass (default 3)", [0, 6, 1]],
];

/** What only the simulated chip is told. */
// deno-fmt-ignore
const OF_CHIP: readonly Variant[] = [
  ["oscillator KHZ", "character", "oscillatorKhz", "A character chip's clock (default 270; the slowest is 190)", [1, 1e5, 1]],
  ["busy-us US", "graphic", "busyNs", "The graphic chips' busy time (default 12)", [0, 1e6, 1e3]],
  ["clock-edge NAME", "tft", "clockEdge", "The edge of DCLK that samples: rising (default) or falling"],
  ["serial-pixels N", "tft", "serialPixels", "Pixels in a 27 MHz line: 352 or 360 (default)", [352, 360, 1]],
];

const ALL = [...OF_MODULE, ...OF_CHIP];
const flagOf = ([usage]: Variant) => usage.split(" ")[0];
const flagsOf = (variants: readonly Variant[]): Command["flags"] =>
  Object.fromEntries(variants.map((variant) => [flagOf(variant), "string"]));
const helpOf = (variants: readonly Variant[]): string =>
  variants.map(([usage, , , help]) => `  --${usage.padEnd(18)}${help}`).join("\n");

/** The flags that {@linkcode variantOf} reads. */
export const MODULE_FLAGS = flagsOf(OF_MODULE);
/** Help lines for {@linkcode MODULE_FLAGS}. */
export const MODULE_HELP = helpOf(OF_MODULE);
/** The flags that {@linkcode variantOptions} reads. */
export const VARIANT_FLAGS = flagsOf(ALL);
/** Help lines for {@linkcode VARIANT_FLAGS}. */
export const VARIANT_HELP = helpOf(ALL);

/** The simulator's options that the flags give. The simulator checks the names. */
export function variantOptions(module: LcdModule, flags: Flags): SimulateOptions {
  const options: Record<string, unknown> = {};
  for (const variant of ALL) {
    const flag = flagOf(variant), [, kind, option, , number] = variant;
    if (flags[flag] === undefined) continue;
    if (kind !== module.kind) refuse("run", `--${flag} does not apply to the ${module.id}`);
    options[option] = number
      ? numberFlag(flags, flag, number[0], number[1])! * number[2]
      : textFlag(flags, flag)!.toLowerCase();
  }
  return options;
}

/** The module with the glass, ROM, selects or layout that the flags choose. */
export function variantOf(module: LcdModule, flags: Flags): LcdModule {
  const options = variantOptions(module, flags);
  if (module.kind === "tft") return { ...module, layout: chooseLayout(module.layout, options) };
  if (module.kind === "graphic") return findGraphicModule(module, options.selects);
  const rom = findCgrom(options.rom ?? module.rom).id;
  return { ...findCharacterModule(module, options.geometry), rom };
}
