import { decodeText } from "../../src/text/decode.ts";

/** A place in a source file. Lines count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** Finds the source of generated code. Lines count from 1 and columns from 0. */
export type Locate = (line: number, column?: number) => Place | undefined;

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Base 64 VLQ (ECMA-426): five bits a digit, lowest first, with the sign in the lowest bit. */
function numbers(segment: string): number[] {
  return (segment.match(/[g-z0-9+/]*[A-Za-f]/g) ?? []).map((digits) => {
    const value = [...digits].reduceRight((sum, d) => sum * 32 + (DIGITS.indexOf(d) & 31), 0);
    return value & 1 ? -(value >> 1) : value >> 1;
  });
}

function decodeBytes(escapes: string): string {
  return decodeText(Uint8Array.from(escapes.slice(1).split("%"), (byte) => parseInt(byte, 16)));
}

/** Reads a source map. */
export function readSourceMap(json: string): Locate {
  const { sources, mappings } = JSON.parse(json) as { sources: string[]; mappings: string };
  // Sources are URLs, so a space or an accent in a file's name is escaped.
  const files = sources.map((url) => url.replace(/(?:%[\da-f]{2})+/gi, decodeBytes));
  let source = 0;
  let line = 1;
  const lines = mappings.split(";").map((segments) => {
    let column = 0;
    return segments.split(",").map(numbers).filter((steps) => steps.length > 3).map((steps) => ({
      column: column += steps[0],
      place: { file: files[source += steps[1]], line: line += steps[2] },
    }));
  });
  return (at, column = 0) => {
    const segments = lines[at - 1] ?? [];
    // esbuild opens a line with the last place of the line before, so column 0 may mislead.
    const first = segments.find((segment) => segment.column > 0);
    const found = column ? segments.findLast((segment) => segment.column <= column) : first;
    return (found ?? segments[0])?.place;
  };
}
