import { refuse } from "../../../src/check.ts";
import type { LcdModule } from "../../../src/modules/find.ts";
import { dotFilters } from "../../../src/modules/panel_layout.ts";
import { axesMm, dotEdges } from "../../../src/render/layout.ts";
import { lightOf, luminance } from "./light.ts";

/** From and to, in millimetres from the left or top of the target. */
export type Span = readonly [from: number, to: number];

/** The pixels to fill, and the patch of glass whose light each one stands for. */
export interface Target {
  readonly width: number;
  readonly height: number;
  readonly widthMm: number;
  readonly heightMm: number;
  /** Whether a pixel has a red, a green and a blue dot. */
  readonly colour: boolean;
  /** Whether a dot that is on is darker than one that is off. */
  readonly onIsDark: boolean;
  row(y: number): Span;
  column(x: number, y: number, channel: number): Span;
}

/** How much of the glass to fill, and how its dots lie. */
export interface TargetOptions {
  /** Width and height in pixels. Default: all that the module can show. */
  readonly size?: readonly [number, number];
  /** Whether the three dots of a colour pixel all show the same spot. */
  readonly wholePixels?: boolean;
}

// A character module has eight glyphs of its own: four cells on each of two rows, or eight on one.
const GLYPHS = 8;

/** The most pixels that a module can show of a picture. */
function fullSize({ kind, glass }: LcdModule): [number, number] {
  const { cell, widthDots, heightDots } = glass;
  if (cell) {
    const rows = heightDots > cell.heightDots ? 2 : 1;
    return [Math.min(GLYPHS / rows * cell.widthDots, widthDots), rows * cell.heightDots];
  }
  return [kind === "tft" ? widthDots / 3 : widthDots, heightDots];
}

/** Each dot's centre, from the start of the first one's pitch. */
function centres(axis: ReturnType<typeof axesMm>[0]): number[] {
  return dotEdges(axis).map((edge, _, [first]) => edge - first + axis.pitch / 2);
}

export function targetFor(module: LcdModule, options: TargetOptions = {}): Target {
  const { glass } = module, full = fullSize(module), [width, height] = options.size ?? full;
  if (width < 1 || height < 1 || width > full[0] || height > full[1]) {
    refuse("convert", `size ${width}x${height} is outside 1x1..${full.join("x")} for ${module.id}`);
  }
  const colour = module.kind === "tft", dots = colour ? 3 : 1;
  const [xs, ys] = axesMm(glass).map(centres);
  const halfX = glass.pitchXMm * dots / 2, halfY = glass.pitchYMm / 2;
  const widthMm = xs[width * dots - 1] + glass.pitchXMm / 2;
  const layout = colour && !options.wholePixels
    ? dotFilters(glass, module.layout.filter)
    : undefined;
  const centreOf = (x: number, y: number, channel: number) => {
    if (!layout) return xs[x * dots + (dots >> 1)];
    const first = layout.filters[y * glass.widthDots + x * 3];
    return xs[x * 3 + (channel - first + 3) % 3] + (y & 1) * layout.oddRowShift * glass.pitchXMm;
  };
  return {
    width,
    height,
    widthMm,
    heightMm: ys[height - 1] + halfY,
    colour,
    onIsDark: luminance(...lightOf(glass.colours.on)) < luminance(...lightOf(glass.colours.off)),
    row: (y) => [ys[y] - halfY, ys[y] + halfY],
    // A coloured dot stands for the three-dot stretch about its own centre. Each colour then covers
    // every spot once, which gives sharper edges than whole pixels without tinting them.
    column: (x, y, channel) => {
      const centre = centreOf(x, y, channel);
      return [Math.max(centre - halfX, 0), Math.min(centre + halfX, widthMm)];
    },
  };
}
