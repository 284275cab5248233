import { readFileSync, statSync } from "node:fs";
import process from "node:process";
import { checkType, quote, refuse } from "../../../src/check.ts";
import type { PicoOptions } from "../pico.ts";

/** A UF2 file takes twice the size of the flash that it fills. */
const MOST_BYTES = 4 << 20;

function readImage(what: string, path: string): Uint8Array {
  checkType(`load the ${what}`, "path", path, "string");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) refuse(`load the ${what}`, `${quote(path)} is not a file`);
  if (stats.size > MOST_BYTES) refuse(`load the ${what}`, `${quote(path)} is larger than 4 MiB`);
  return readFileSync(path);
}

/**
 * Reads what a Pico boots. The paths default to `DOTGLASS_FIRMWARE` and `DOTGLASS_BOOTROM` in the
 * environment.
 */
export function readPicoFiles(firmwarePath?: string, bootRomPath?: string): PicoOptions {
  const path = (name: string) =>
    process.env[name] || refuse("start the Pico", `no path is given and ${name} is not set`);
  return {
    firmware: readImage("firmware", firmwarePath ?? path("DOTGLASS_FIRMWARE")),
    bootRom: readImage("boot ROM", bootRomPath ?? path("DOTGLASS_BOOTROM")),
  };
}
