import { pathIn, readImage } from "../image_file.ts";
import type { PicoOptions } from "../pico.ts";

/**
 * Reads what a Pico boots. The paths default to `DOTGLASS_FIRMWARE` and `DOTGLASS_BOOTROM` in the
 * environment.
 */
export function readPicoFiles(firmwarePath?: string, bootRomPath?: string): PicoOptions {
  const path = (name: string) => pathIn(name, "start the Pico");
  return {
    firmware: readImage("firmware", firmwarePath ?? path("DOTGLASS_FIRMWARE")),
    bootRom: readImage("boot ROM", bootRomPath ?? path("DOTGLASS_BOOTROM")),
  };
}
