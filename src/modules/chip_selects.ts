import { quote, refuse } from "../check.ts";
import type { ChipSelects } from "./abg128064a15.ts";

/** For each chip from the left, the levels of the select lines that pick it, with CS1 as bit 0. */
export const SELECT_CODES: Readonly<Record<string, readonly number[]>> = {
  "active-high": [1, 2],
  "active-low": [2, 1],
  "three-low": [6, 5, 3],
  encoded: [0, 1, 2],
};

/** The codes of a named wiring. A table is checked and passes through. */
export function selectCodes(selects: ChipSelects): readonly number[] {
  const codes = typeof selects === "string" ? SELECT_CODES[selects] : selects;
  const isCode = (code: number, chip: number) =>
    code === (code & 7) && codes.indexOf(code) === chip;
  const count = Array.isArray(codes) ? codes.length : 0;
  if ((count == 2 || count == 3) && codes.filter(isCode).length == count) return codes;
  const known = `${Object.keys(SELECT_CODES).join(", ")}, or 2 to 3 different codes of 0..7`;
  return refuse("connect", `selects ${quote(selects)} is not ${known}`);
}

/** The select lines that a module with these codes has. */
export function selectLineNames(codes: readonly number[]): ("CS1" | "CS2" | "CS3")[] {
  return codes.some((code) => code > 3) ? ["CS1", "CS2", "CS3"] : ["CS1", "CS2"];
}
