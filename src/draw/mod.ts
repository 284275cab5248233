/**
 * Drawing into fixed framebuffers. The methods and their dots follow those of another `Graphics`,
 * "the reference", which docs/drawing.md names.
 *
 * @module
 */
export type { Colour } from "./colour.ts";
export { type FontData, fontData } from "./fonts.ts";
export type { PixelFormat } from "./framebuffer.ts";
export { type Area, Graphics, type GraphicsOptions } from "./graphics.ts";
export type { ImageOptions } from "./image.ts";
export type { ImageBytes, ImageObject } from "./image_source.ts";
