import { decodedMappings, TraceMap, traceSegment } from "@jridgewell/trace-mapping";
import { decodeText } from "../../src/text/decode.ts";

/** A place in a source file. Lines count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** Finds the source of generated code. Lines count from 1 and columns from 0. */
export type Locate = (line: number, column?: number) => Place | undefined;

function decodeBytes(escapes: string): string {
  return decodeText(Uint8Array.from(escapes.slice(1).split("%"), (byte) => parseInt(byte, 16)));
}

/** Reads a source map. */
export function readSourceMap(json: string): Locate {
  const map = new TraceMap(json);
  // Sources are URLs, so a space or an accent in a file's name is escaped.
  const files = map.sources.map((url) => url!.replace(/(?:%[\da-f]{2})+/gi, decodeBytes));
  return (line, column = 0) => {
    const segments = decodedMappings(map)[line - 1];
    if (!segments) return;
    // esbuild opens a line with the last place of the line before, so column 0 may mislead.
    const found = column
      ? traceSegment(map, line - 1, column)
      : segments.find(([start]) => start > 0);
    const segment = found ?? segments[0];
    if (segment && segment.length !== 1) return { file: files[segment[1]], line: segment[2] + 1 };
  };
}
