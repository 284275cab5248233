// Small interpreters run this file too, so it keeps to the portable subset of the language.
import { lookUp } from "../check.ts";

/** Cells that sit side by side on the glass and at consecutive DDRAM addresses. */
export interface Segment {
  /** Row on the glass. */
  readonly row: number;
  /** Column of the first cell. */
  readonly column: number;
  /** Number of cells. */
  readonly length: number;
  /** 0 for the controller on E, 1 for the one on E2. */
  readonly controller: number;
  /** DDRAM address of the first cell. */
  readonly address: number;
}

/** How a character glass is wired to its controllers. */
export interface Geometry {
  /** Characters across. */
  readonly columns: number;
  /** Characters down. */
  readonly rows: number;
  /** Controllers on the module, each with its own enable. */
  readonly controllers: number;
  /** Whether the controllers must run in two-line mode. */
  readonly twoLine: boolean;
  /** Every cell, in reading order. */
  readonly segments: readonly Segment[];
}

/** The glasses that are made. `16x1` is linear ("type 2"); `16x1-split` is wired as 8x2 ("type 1"). */
export type GeometryName =
  | "8x1"
  | "16x1"
  | "16x1-split"
  | "16x2"
  | "16x4"
  | "20x2"
  | "20x4"
  | "40x2"
  | "40x4";

function rowsAt(columns: number, addresses: number[]): Geometry {
  // One controller has 80 cells.
  const controllers = Math.ceil(columns * addresses.length / 80);
  const rows = addresses.length;
  const segments = addresses.map((address, row) => (
    { row, column: 0, length: columns, controller: controllers > 1 ? row >> 1 : 0, address }
  ));
  return { columns, rows, controllers, twoLine: rows > 1, segments };
}

const GEOMETRIES: Record<GeometryName, Geometry> = {
  "8x1": rowsAt(8, [0]),
  "16x1": rowsAt(16, [0]),
  "16x1-split": {
    columns: 16,
    rows: 1,
    controllers: 1,
    twoLine: true,
    segments: [
      { row: 0, column: 0, length: 8, controller: 0, address: 0 },
      { row: 0, column: 8, length: 8, controller: 0, address: 0x40 },
    ],
  },
  "16x2": rowsAt(16, [0, 0x40]),
  "16x4": rowsAt(16, [0, 0x40, 0x10, 0x50]),
  "20x2": rowsAt(20, [0, 0x40]),
  "20x4": rowsAt(20, [0, 0x40, 0x14, 0x54]),
  "40x2": rowsAt(40, [0, 0x40]),
  "40x4": rowsAt(40, [0, 0x40, 0, 0x40]),
};

/** The geometry of that name, in any letter case. */
export function findGeometry(name: string): Geometry {
  return lookUp("find geometry", GEOMETRIES, name);
}
