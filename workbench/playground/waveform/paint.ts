/// <reference lib="dom" />
import { Line, lineNames } from "../../../src/bus/port.ts";
import { hex } from "../../../src/text/hex.ts";
import type { Violation } from "../../../src/sim/violations.ts";
import type { Transfer } from "../messages.ts";
import { type Columns, columnsOf, type Span } from "./columns.ts";
import { NOT_KEPT, type Trace } from "./trace.ts";

/** The width of the lines' names. */
export const GUTTER_PX = 58;
const ROW_PX = 20;
const LETTER_PX = 7;
const MOST_TRANSFERS = 20_000;

type Context = CanvasRenderingContext2D;

/** Calls `draw` for each run of known columns in which none of `mask` moves after the first. */
function eachRun(
  { moved, floating }: Columns,
  mask: number,
  draw: (from: number, to: number) => void,
): void {
  for (let from = 0, to = 1; from < moved.length; from = to++) {
    const known = floating[from] !== NOT_KEPT;
    while (to < moved.length && !(moved[to] & mask) && floating[to] !== NOT_KEPT === known) to++;
    if (known) draw(from, to);
  }
}

function paintLine(context: Context, columns: Columns, mask: number, top: number): void {
  eachRun(columns, mask, (from, to) => {
    const y = columns.floating[from] & mask ? 10 : columns.levels[from] & mask ? 4 : 16;
    if (columns.moved[from] & mask) context.fillRect(from, top + 4, 1, 13);
    context.fillRect(from, top + y, to - from, 1);
    context.globalAlpha = 0.14;
    if (y === 4) context.fillRect(from, top + 4, to - from, 13);
    context.globalAlpha = 1;
  });
}

function paintBus(context: Context, columns: Columns, mask: number, top: number): void {
  eachRun(columns, mask, (from, to) => {
    if (columns.moved[from] & mask) context.fillRect(from, top + 3, 1, 15);
    for (const y of [3, 17]) context.fillRect(from, top + y, to - from, 1);
    const byte = hex(columns.levels[from] & mask).slice(2);
    const text = columns.floating[from] & mask ? "Z" : mask & 0x0f ? byte : byte[0];
    if (to - from > (text.length + 1) * LETTER_PX) context.fillText(text, from + 4, top + 14);
  });
}

/** Labels each stretch between two columns that was not kept, where there is room. */
function paintGaps(context: Context, { floating }: Columns, first: number, last: number): void {
  const label = "not kept";
  for (let x = Math.max(first, 0), length = 0; x < Math.min(last, floating.length); x++) {
    length = floating[x] === NOT_KEPT ? length + 1 : 0;
    if (length === (label.length + 2) * LETTER_PX) context.fillText(label, x - length + 8, 54);
  }
}

function paintTransfers(
  context: Context,
  transfers: readonly Transfer[],
  xOf: (timeNs: number) => number,
  width: number,
): void {
  transfers.forEach(({ fromNs, timeNs, text }, i) => {
    const left = Math.max(xOf(fromNs), 0);
    const next = i + 1 < transfers.length ? xOf(transfers[i + 1].fromNs) : width;
    context.fillRect(left, 2 * ROW_PX - 3, Math.max(Math.min(xOf(timeNs), width) - left, 1), 3);
    const room = Math.floor((next - left - 6) / LETTER_PX);
    // Where room is short, a character says more than the start of its sentence.
    const brief = text.length > room ? /'.'/.exec(text)?.[0] ?? text : text;
    if (room < 3) return;
    const shown = brief.length > room ? `${brief.slice(0, room - 1)}…` : brief;
    context.fillText(shown, left, 2 * ROW_PX - 7);
  });
}

/** A time with just the digits that tell it from one `stepNs` away. */
export function formatAt(timeNs: number, stepNs: number): string {
  const size = Math.max(Math.abs(timeNs), stepNs);
  const [scale, unit] = size >= 1e9 ? [1e9, "s"] : size >= 1e6 ? [1e6, "ms"] : [1e3, "µs"];
  const digits = Math.max(0, Math.ceil(Math.log10(scale / stepNs) - 1e-9));
  return `${(timeNs / scale).toFixed(digits)} ${unit}`;
}

function ticksOf({ fromNs, toNs }: Span, width: number): [timeNs: number, label: string][] {
  const wantedNs = (toNs - fromNs) * 120 / width, decade = 10 ** Math.floor(Math.log10(wantedNs));
  const stepNs = decade * [1, 2, 5, 10].find((factor) => decade * factor >= wantedNs)!;
  const first = Math.ceil(fromNs / stepNs);
  return Array.from({ length: Math.floor(toNs / stepNs) - first + 1 }, (_, i) => {
    return [(first + i) * stepNs, formatAt((first + i) * stepNs, stepNs)];
  });
}

/** Draws a span of a trace: a time axis, decoded transfers, each line, and the violations. */
export function paintWaveform(
  canvas: HTMLCanvasElement,
  trace: Trace,
  span: Span,
  violations: readonly Violation[],
): void {
  const bus = trace.lines & 0xff;
  const names = [...lineNames(trace.lines & ~bus), ...lineNames(bus).reverse()];
  const rows = ["Time", "Decoded", ...names, ...bus ? ["Data"] : []];
  const width = Math.max(canvas.clientWidth - GUTTER_PX, 1), height = (rows.length + 1) * ROW_PX;
  canvas.style.height = `${height}px`;
  canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext("2d")!, style = getComputedStyle(canvas);
  const ink = (name: string) => context.fillStyle = style.getPropertyValue(`--${name}`);
  const xOf = (timeNs: number) =>
    Math.floor((timeNs - span.fromNs) / (span.toNs - span.fromNs) * width);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = `11px ${style.getPropertyValue("--mono")}`;
  ink("muted");
  rows.forEach((name, row) => context.fillText(name, 2, row * ROW_PX + 14));
  context.translate(GUTTER_PX, 0);
  for (const [timeNs, label] of ticksOf(span, width)) {
    ink("line");
    context.fillRect(xOf(timeNs), 2, 1, height - ROW_PX);
    ink("muted");
    if (xOf(timeNs) + label.length * LETTER_PX < width) {
      context.fillText(label, xOf(timeNs) + 4, 13);
    }
  }
  const columns = columnsOf(trace, span, width);
  paintGaps(context, columns, xOf(trace.startNs), xOf(trace.endNs));
  ink("accent");
  names.forEach((name, i) => paintLine(context, columns, Line[name], (i + 2) * ROW_PX));
  ink("text");
  if (bus) paintBus(context, columns, bus, (rows.length - 1) * ROW_PX);
  paintTransfers(context, trace.transfers(span.fromNs, span.toNs, MOST_TRANSFERS), xOf, width);
  ink("danger");
  let labelEnd = 0;
  for (const { timeNs, rule } of violations) {
    const x = xOf(timeNs);
    if (x < 0 || x > width) continue;
    context.fillRect(x, 2 * ROW_PX, 1, height - 3 * ROW_PX + 4);
    if (x < labelEnd) continue;
    context.fillText(rule, Math.min(x, width - rule.length * LETTER_PX), height - 4);
    labelEnd = x + (rule.length + 1) * LETTER_PX;
  }
}
