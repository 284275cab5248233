import type { ImageSource } from "./image_source.ts";
import { MAX_COORDINATE, type Surface } from "./surface.ts";

/** How `drawImage` places an image. */
export interface ImageOptions {
  /** How many times larger to draw it. Default 1. */
  readonly scale?: number;
  /** Radians, clockwise. With this, even 0, the position is that of the image's centre. */
  readonly rotate?: number;
  /** Which of the frames in the image's buffer to draw. Default 0. */
  readonly frame?: number;
}

/** Finds the image's pixel for each pixel of the clip box that the image may cover. */
export function drawImage(
  surface: Surface,
  image: ImageSource,
  x: number,
  y: number,
  options: ImageOptions,
  foreground: number,
  background: number,
): void {
  const { width, height } = image;
  // V8 boxes a fraction that it reads where it has also found `undefined`.
  const wanted = "scale" in options ? +options.scale! : 1;
  const angle = "rotate" in options ? +options.rotate! : NaN;
  const scale = wanted > 0 && wanted < Infinity ? wanted : 1;
  const centred = Math.abs(angle) < Infinity;
  const cos = centred ? Math.cos(angle) : 1, sin = centred ? Math.sin(angle) : 0;
  const across = scale * (width * Math.abs(cos) + height * Math.abs(sin));
  const down = scale * (width * Math.abs(sin) + height * Math.abs(cos));
  const boxWidth = Math.round(Math.min(across, MAX_COORDINATE));
  const boxHeight = Math.round(Math.min(down, MAX_COORDINATE));
  const left = centred ? x - boxWidth / 2 : x, top = centred ? y - boxHeight / 2 : y;
  const firstX = Math.max(Math.floor(left), surface.clipEdge(true, false)) | 0;
  const firstY = Math.max(Math.floor(top), surface.clipEdge(false, false)) | 0;
  const lastX = Math.min(Math.floor(left) + boxWidth - 1, surface.clipEdge(true, true)) | 0;
  const lastY = Math.min(Math.floor(top) + boxHeight - 1, surface.clipEdge(false, true)) | 0;

  // The reference steps through a turned or stretched image in 256ths of a pixel, centre on centre.
  const along = Math.trunc(cos / scale * 256), aside = Math.trunc(sin / scale * 256);
  const startU = width * 128 - Math.trunc((along * boxWidth + aside * boxHeight + 1) / 2) +
    Math.floor(along * (firstX - left) + aside * (firstY - top));
  const startV = height * 128 - Math.trunc((along * boxHeight - aside * boxWidth + 1) / 2) +
    Math.floor(along * (firstY - top) - aside * (firstX - left));

  for (let row = firstY; row <= lastY; row++) {
    for (let column = firstX; column <= lastX; column++) {
      const u = (startU + along * (column - firstX) + aside * (row - firstY)) / 256;
      const v = (startV + along * (row - firstY) - aside * (column - firstX)) / 256;
      if (!(u >= 0 && u < width && v >= 0 && v < height)) continue;
      const colour = image.colour(u | 0, v | 0, foreground, background);
      if (colour < 0) continue;
      surface.dot(surface.deviceX(column, row), surface.deviceY(column, row), colour);
    }
  }
}
