import { readFile } from "node:fs/promises";
import type * as Magick from "@imagemagick/magick-wasm";
import { MAX_SIDE } from "./header.ts";

async function start(): Promise<typeof Magick> {
  const magick = await import("@imagemagick/magick-wasm");
  // A literal, since that is all that `deno publish` rewrites.
  const wasm = new URL(import.meta.resolve("@imagemagick/magick-wasm/magick.wasm"));
  await magick.initializeImageMagick(await readFile(wasm));
  const limits = magick.ResourceLimits;
  limits.width = limits.height = BigInt(MAX_SIDE);
  return magick;
}

let started: Promise<typeof Magick> | undefined;

/** ImageMagick, which is 15 MB and so is loaded when it is first wanted. */
export function loadMagick(): Promise<typeof Magick> {
  return started ??= start();
}
