import { readFileSync, statSync } from "node:fs";
import process from "node:process";
import { checkType, quote, refuse } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";

/** A UF2 file takes twice the size of the flash that it fills. */
const MOST_BYTES = 4 << 20;

/** Reads a file that a board boots from. */
export function readImage(what: string, path: string): Uint8Array {
  checkType(`load the ${what}`, "path", path, "string");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) fail("unavailable", `load the ${what}`, `${quote(path)} is not a file`);
  if (stats.size > MOST_BYTES) {
    fail("bad-file", `load the ${what}`, `${quote(path)} is larger than 4 MiB`);
  }
  return readFileSync(path);
}

/** The path in an environment variable, for a caller who gave none. */
export function pathIn(variable: string, action: string): string {
  return process.env[variable] || refuse(action, `no path is given and ${variable} is not set`);
}
