import { refuse } from "../check.ts";
import type { Geometry, Segment } from "../modules/geometry.ts";
import { DDRAM_BYTES, LINE_BYTES, SECOND_LINE_ADDRESS } from "./addresses.ts";

/** The segment that holds a place on the glass. A column past the edge belongs to the row's last. */
export function segmentAt(geometry: Geometry, column: number, row: number): Segment {
  const segments = geometry.segments;
  let i = segments.length - 1;
  while (segments[i].row > row || segments[i].column > column) i--;
  return segments[i];
}

/** The segment that a DDRAM address is in, or that it is past the end of. */
export function segmentOf(geometry: Geometry, controller: number, address: number): Segment {
  let nearest: Segment | undefined;
  for (let i = 0; i < geometry.segments.length; i++) {
    const segment = geometry.segments[i];
    if (segment.controller != controller || segment.address > address) continue;
    if (!nearest || segment.address > nearest.address) nearest = segment;
  }
  return nearest!;
}

/** The addresses of the line of DDRAM that `address` is in, or that it is past the end of. */
export function lineAround(geometry: Geometry, address: number): { start: number; end: number } {
  if (!geometry.twoLine) return { start: 0, end: DDRAM_BYTES };
  const start = address < SECOND_LINE_ADDRESS ? 0 : SECOND_LINE_ADDRESS;
  return { start, end: start + LINE_BYTES };
}

/** How many columns a row has if the hidden cells up to the end of its line count. */
export function columnsInLine(geometry: Geometry, row: number): number {
  const last = segmentAt(geometry, geometry.columns, row);
  return last.column + lineAround(geometry, last.address).end - last.address;
}

/** What is left of a glass in one-line mode, which the 5x10 font needs. */
export function topRow(glass: Geometry): Geometry {
  if (!glass.twoLine) return glass;
  if (glass.rows != 2) refuse("set font", '"5x10" needs a glass of one line or two rows');
  const segments = [glass.segments[0]];
  return { columns: glass.columns, rows: 1, controllers: 1, twoLine: false, segments };
}
