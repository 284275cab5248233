import { checkInteger, quote, refuse, refuseType } from "../check.ts";
import type { Geometry } from "../modules/geometry.ts";
import { lineAround } from "./segments.ts";

/** Refuses anything but a string. */
export function checkText(action: string, text: unknown): void {
  if (typeof text != "string") refuseType(action, quote(text) + " is not a string");
}

/** Refuses anything but an array of at most `most` strings. */
export function checkRows(rows: readonly string[], most: number): void {
  if (!Array.isArray(rows)) refuseType("show", quote(rows) + " is not an array of rows");
  if (rows.length > most) refuse("show", `${rows.length} rows are more than the ${most} there`);
  for (const row of rows) if (typeof row != "string") checkText("show", row);
}

/** Refuses anything but a glyph's code and at most `most` rows of dots. */
export function checkGlyph(code: number, dots: ArrayLike<number>, most: number): void {
  const action = "create glyph";
  checkInteger(action, "code", code, 0, 7);
  if (typeof dots != "object" || !dots) {
    refuseType(action, quote(dots) + " is not an array of rows");
  }
  checkInteger(action, "row count", dots.length, 1, most);
  for (let i = 0; i < dots.length; i++) checkInteger(action, "row", dots[i], 0, 255);
}

/** Refuses a run that does not lie within one line of DDRAM. */
export function checkAddress(
  action: string,
  geometry: Geometry,
  address: number,
  count: number,
): void {
  const line = lineAround(geometry, address);
  checkInteger(action, "address", address, line.start, line.end - 1);
  checkInteger(action, "count", count, 1, line.end - address);
}
