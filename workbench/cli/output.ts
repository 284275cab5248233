import process from "node:process";
import { printable } from "../../src/render/printable.ts";

/** Prints a line that may hold users' text. Control characters are escaped. */
export function say(text: string): void {
  process.stdout.write(printable(text) + "\n");
}

/** Like {@linkcode say}, on standard error. */
export function warn(text: string): void {
  process.stderr.write(printable(text) + "\n");
}

/** Prints a value as JSON. The escapes that keep it safe on a terminal are valid JSON. */
export function sayJson(value: unknown): void {
  say(JSON.stringify(value, null, 2));
}
