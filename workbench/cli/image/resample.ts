import type { Picture } from "./decode.ts";
import { type Light, LIGHT_OF } from "./light.ts";
import type { Target } from "./target.ts";

/** `contain` shows all of the picture, `cover` crops it to fill the glass, `stretch` distorts it. */
export type Fit = "contain" | "cover" | "stretch";

/** Picture pixels in a millimetre of glass, across and down. */
function density(picture: Picture, target: Target, fit: Fit): [number, number] {
  const x = picture.width / target.widthMm, y = picture.height / target.heightMm;
  if (fit === "stretch") return [x, y];
  const both = fit === "cover" ? Math.min(x, y) : Math.max(x, y);
  return [both, both];
}

/**
 * The mean light over each dot's patch of glass, with the picture centred and laid over
 * `background`. Three values a pixel, row by row.
 */
export function resample(
  picture: Picture,
  target: Target,
  fit: Fit,
  background: Light,
): Float64Array {
  const { width, height } = picture, [perMmX, perMmY] = density(picture, target, fit);
  const toColumn = (mm: number) => width / 2 + (mm - target.widthMm / 2) * perMmX;
  const toRow = (mm: number) => height / 2 + (mm - target.heightMm / 2) * perMmY;
  const light = new Float64Array(target.width * target.height * 3);
  // For one row of dots: the light beyond the background's, totalled from the left edge.
  const totals = new Float64Array((width + 2) * 3);
  const totalTo = (column: number, channel: number) => {
    const inside = Math.max(0, Math.min(column, width)), at = Math.floor(inside) * 3 + channel;
    return totals[at] + (totals[at + 3] - totals[at]) * (inside % 1);
  };
  for (let y = 0, i = 0; y < target.height; y++) {
    const [top, bottom] = target.row(y).map(toRow);
    totals.fill(0);
    for (let row = Math.max(Math.floor(top), 0); row < Math.min(bottom, height); row++) {
      const share = (Math.min(row + 1, bottom) - Math.max(row, top)) / (bottom - top);
      addRow(totals, picture, row, share, background);
    }
    for (let at = 3; at < totals.length; at++) totals[at] += totals[at - 3];
    for (let x = 0; x < target.width; x++) {
      for (let channel = 0; channel < 3; channel++) {
        const [left, right] = target.column(x, y, channel).map(toColumn);
        const extra = (totalTo(right, channel) - totalTo(left, channel)) / (right - left);
        light[i++] = Math.max(0, Math.min(background[channel] + extra, 1));
      }
    }
  }
  return light;
}

function addRow(
  totals: Float64Array,
  { width, rgba }: Picture,
  row: number,
  share: number,
  [red, green, blue]: Light,
): void {
  for (let from = row * width * 4, to = 3; to <= width * 3; from += 4, to += 3) {
    const weight = rgba[from + 3] / 255 * share;
    totals[to] += (LIGHT_OF[rgba[from]] - red) * weight;
    totals[to + 1] += (LIGHT_OF[rgba[from + 1]] - green) * weight;
    totals[to + 2] += (LIGHT_OF[rgba[from + 2]] - blue) * weight;
  }
}
