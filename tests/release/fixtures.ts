import { join } from "node:path";
import { ROOT } from "../lcd.ts";

export const fixture = (name) => join(ROOT, "tests/fixtures/release", name);
export const readFixture = (name) => Deno.readTextFileSync(fixture(name));

/** The words of each line of a list. An indented line continues the one before. */
export function readList(name) {
  const lines = readFixture(name).trim().split(/\n+(?=\S)/);
  return lines.map((line) => line.split(/\s+/));
}
