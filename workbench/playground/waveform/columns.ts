import { NOT_KEPT, type Trace } from "./trace.ts";

/** A span of time. */
export interface Span {
  readonly fromNs: number;
  readonly toNs: number;
}

/** What the wires do in each column of pixels. */
export interface Columns {
  /** The levels at its end. */
  readonly levels: Int32Array;
  /** The lines that float then, or `NOT_KEPT`. */
  readonly floating: Int32Array;
  /** The lines that change within it, so that a pulse narrower than a pixel still shows. */
  readonly moved: Int32Array;
}

/** Sums a span of a trace up in `count` columns. */
export function columnsOf(trace: Trace, { fromNs, toNs }: Span, count: number): Columns {
  const [levels, floating, moved] = [0, NOT_KEPT, 0].map((v) => new Int32Array(count).fill(v));
  let [column, level, loose] = [0, 0, NOT_KEPT];
  const reach = (end: number) => {
    for (; column < end; column++) {
      levels[column] = level;
      floating[column] = loose;
    }
  };
  trace.visit(fromNs, toNs, (timeNs, newLevel, newLoose) => {
    reach(Math.min(Math.floor((timeNs - fromNs) / (toNs - fromNs) * count), count - 1));
    if (timeNs >= fromNs && loose !== NOT_KEPT && newLoose !== NOT_KEPT) {
      moved[column] |= level ^ newLevel | loose ^ newLoose;
    }
    level = newLevel;
    loose = newLoose;
  });
  reach(count);
  return { levels, floating, moved };
}
