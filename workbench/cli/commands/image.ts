import { lookUp, quote, refuse } from "../../../src/check.ts";
import { toPixel } from "../../../src/draw/colour.ts";
import type { Command, Flags } from "../command.ts";
import { DEVICE_FLAGS, DEVICE_HELP, useDevice } from "../device.ts";
import { checkOutputs, writeOutput } from "../files.ts";
import { moduleFlag, numberFlag, textFlag } from "../flags.ts";
import { warn } from "../output.ts";
import { showPixels } from "../pixels.ts";
import { readSmallInput } from "../small_input.ts";
import { variantOf } from "../variant_flags.ts";
import { isWired } from "../wiring.ts";
import { convert, type ConvertOptions } from "../image/convert.ts";
import { decodePicture } from "../image/decode.ts";
import { toEspruino, toGlass, toRaw, toTypeScript } from "../image/encode.ts";
import { MAX_FILE_BYTES } from "../image/header.ts";
import { targetFor } from "../image/target.ts";

const ENCODERS = { raw: toRaw, ts: toTypeScript, espruino: toEspruino };
// Loading holds the text twice beside the bytes. A Pico loads this much, and fails at 37,440.
const MAX_MODULE_BYTES = 20 << 10;
const ONLY_FOR_TFT = ["depth", "whole-pixels"];

function choice<T extends string | number>(flags: Flags, name: string, choices: readonly T[]) {
  const text = textFlag(flags, name), table = Object.fromEntries(choices.map((c) => [c, c]));
  return text === undefined ? undefined : lookUp(`use --${name}`, table, text.trim());
}

function sizeFlag(flags: Flags): [number, number] | undefined {
  const text = textFlag(flags, "size");
  if (text === undefined) return undefined;
  const [, width, height] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text) ??
    refuse("run", `--size ${quote(text)} is not like 32x16`);
  return [+width, +height];
}

function backgroundFlag(flags: Flags): number | undefined {
  const text = textFlag(flags, "background")?.trim().toLowerCase();
  if (text === undefined) return undefined;
  if (text === "black" || text === "white") return text === "black" ? 0 : 0xffffff;
  // A shell takes # for a comment, so it is optional.
  const [, hex] = /^#?((?:[0-9a-f]{3}){1,2})$/.exec(text) ??
    refuse("run", `--background ${quote(text)} is not black, white or a colour like ff8000`);
  return toPixel(24, `#${hex}`);
}

function convertOptions(flags: Flags): ConvertOptions {
  return {
    fit: choice(flags, "fit", ["contain", "cover", "stretch"] as const),
    dither: choice(flags, "dither", ["diffuse", "ordered", "none"] as const),
    threshold: numberFlag(flags, "threshold", 0.01, 0.99),
    invert: flags.invert === true,
    background: backgroundFlag(flags),
    // A board has no room for a whole glass at 24 bits.
    depth: choice(flags, "depth", [8, 16, 24] as const) ?? (flags.espruino ? 8 : 24),
  };
}

/** `lcd image`. */
export const command: Command = {
  help: `Usage: lcd image FILE --module ID [flags]

Converts a PNG, JPEG, BMP or GIF and shows it on the simulated module, or on a real one given its
wiring. FILE may be - for standard input. A character module shows 20x16 dots, as eight glyphs.

  --module ID         The module to convert for
  --fit HOW           contain (default), cover or stretch
  --size WxH          Pixels to fill, for an icon (default: the whole glass)
  --dither HOW        diffuse (default), ordered or none
  --threshold N       The grey, 0.01 to 0.99, that lights half of the dots
  --invert            Swap light and dark
  --background COLOUR Behind and around the picture: black, white or hex such as ff8000
  --depth BITS        TFT: 8, 16 or 24 (default 24; 8 with --espruino)
  --whole-pixels      TFT: do not use the dots as sub-pixels
  --raw FILE          Save the framebuffer's bytes
  --ts FILE           Save a TypeScript module, for drawImage
  --espruino FILE     Save an Espruino module, for drawImage
${DEVICE_HELP}

Examples:
  lcd image logo.png --module ABG128064A15 --dither none --espruino logo.js
  lcd image photo.jpg --module AFS480234TG --fit cover --png preview.png --mix`,
  flags: {
    ...DEVICE_FLAGS,
    module: "string",
    fit: "string",
    size: "string",
    dither: "string",
    threshold: "string",
    invert: "boolean",
    background: "string",
    depth: "string",
    "whole-pixels": "boolean",
    raw: "string",
    ts: "string",
    espruino: "string",
  },
  maxArguments: 1,
  async run([path], flags) {
    if (path === undefined) refuse("run", "the picture's file is missing; try --help");
    const module = variantOf(moduleFlag(flags), flags);
    for (const name of module.kind === "tft" ? ["threshold"] : ONLY_FOR_TFT) {
      if (name in flags) refuse("run", `--${name} does not apply to the ${module.id}`);
    }
    // Clashing flags are refused before any file is written.
    isWired(module, flags);
    checkOutputs(flags, [path]);
    const target = targetFor(module, {
      size: sizeFlag(flags),
      wholePixels: !!flags["whole-pixels"],
    });
    const options = convertOptions(flags);
    const picture = await decodePicture(await readSmallInput(path, MAX_FILE_BYTES));
    const bitmap = convert(picture, target, options);
    for (const [name, encode] of Object.entries(ENCODERS)) {
      const output = textFlag(flags, name);
      if (output !== undefined) writeOutput(output, encode(bitmap, module));
    }
    const bytes = bitmap.width * bitmap.height * bitmap.bpp / 8;
    if (flags.espruino && bytes > MAX_MODULE_BYTES) {
      warn(
        `An image of ${bytes} bytes may not load as a module. Use --size, or --raw and Storage.`,
      );
    }
    return await useDevice(module, flags, (device) => {
      showPixels(device, toGlass(bitmap, module));
      return { image: { width: bitmap.width, height: bitmap.height, bpp: bitmap.bpp } };
    });
  },
};
