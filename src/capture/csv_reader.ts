import { quote } from "../check.ts";
import { CsvReader } from "../text/csv.ts";
import { refuseLine } from "../text/lines.ts";
import { plainTimes, sigrokTimes, timeHeading, type TimeParser } from "./csv_time.ts";
import { failInDoubt } from "./doubt.ts";
import type { CaptureReader, CaptureSink } from "./sink.ts";
import { MAX_TIME_NS, statedRateHz } from "./units.ts";

const MAX_TITLE_ROWS = 100;
const MAX_COLUMNS = 4096;
const FLOATING = 2;
const COMMENT = /^[ "]*(?:;(?: |$|samplerate|channels)|\/\/|META )/i;

/** A row that starts with `#`, unless that is a spreadsheet's `#DIV/0!` or `#N/A`. */
const isRemark = ([first]: string[]) => first[0] === "#" && !/^#([A-Z/0]+[!?]|N\/A)$/.test(first);

/** 0, 1, {@linkcode FLOATING}, or -1 for a cell that is no logic level. */
function levelOf(cell: string): number {
  if (cell === "0") return 0;
  if (cell === "1") return 1;
  return [/^(0[.,]0+|l|low|false)$/i, /^(1[.,]0+|h|high|true)$/i, /^[xz]$/i]
    .findIndex((form) => form.test(cell));
}

/** The row that names the columns: as wide as the data if any is, and not a row of units. */
function headingAmong(titles: string[][], width: number): string[] | undefined {
  const score = (row: string[]) => (row.length === width ? MAX_COLUMNS : 0) + new Set(row).size;
  return titles.filter((row) => row.length * 2 > width).sort((a, b) => score(a) - score(b)).at(-1);
}

/** Reads a table with a column for each channel and a row for each sample or each change. */
export class CsvCaptureReader implements CaptureReader {
  readonly #sink: CaptureSink;
  readonly #csv = new CsvReader((cells, line) => this.#row(cells, line));
  /** The channels that sigrok lists in a comment. */
  #listed: string[] | undefined;
  #titles: string[][] = [];
  /** The columns that feed a line. It is empty until the first row of levels. */
  #columns: { index: number; name: string; lines: number }[] = [];
  #timeColumn = -1;
  #parseTime: TimeParser = () => NaN;
  #firstRow: string[] = [];
  #width = 0;
  #count = 0;
  #timeNs = -Infinity;

  constructor(sink: CaptureSink) {
    this.#sink = sink;
    sink.timebase.sampled = true;
  }

  push(text: string, line: number): void {
    if (!this.#count) this.#sink.timebase.rateHz ??= statedRateHz(text);
    const startsWithDigit = text.charCodeAt(0) <= 0x39 && text.charCodeAt(0) >= 0x30;
    if (startsWithDigit || !COMMENT.test(text)) return this.#csv.push(text, line);
    const list = /^[^:]{0,9}channels \(\d+\/\d+\):(.*)/i.exec(text.replaceAll('"', ""))?.[1];
    this.#listed ??= list?.split(/[,;\t]/).map((name) => name.trim()).filter(Boolean);
  }

  end(line: number): void {
    this.#csv.end();
    if (!this.#count) this.#refuseFormat(line);
    const firstNs = this.#timeColumn < 0 ? NaN : this.#parseTime(this.#firstRow[this.#timeColumn]);
    if (this.#count > 2 && this.#timeNs === firstNs) {
      refuseLine(line, "every row up to here has the same time; were the times rounded?");
    }
  }

  #refuseFormat(line: number): never {
    return refuseLine(line, "there is neither a VCD header nor a CSV row of 0s and 1s up to here");
  }

  #row(cells: string[], line: number): void {
    if (!this.#count ? !this.#begin(cells, line) : isRemark(cells)) return;
    // A cell too many is as wrong as one too few: it may be a decimal comma between commas.
    if (cells.length < this.#width || cells[this.#width]) {
      refuseLine(line, `the table has ${this.#width} columns, and this row has ${cells.length}`);
    }
    if (this.#count === 0) this.#firstRow = cells;
    else if (this.#count === 1) this.#checkTimesMove(cells, line);
    let levels = 0;
    let floating = 0;
    for (const { index, name, lines } of this.#columns) {
      const level = levelOf(cells[index]);
      if (level === 1) levels |= lines;
      else if (level === FLOATING) floating |= lines;
      else if (level) refuseLine(line, `${quote(cells[index])} under ${quote(name)} is not 0 or 1`);
    }
    this.#sink.sample(this.#timeOf(cells, line), levels, floating);
    this.#count++;
  }

  /** libsigrok 0.5 writes 0 for every time when it converts a file that is not its own session. */
  #checkTimesMove(cells: string[], line: number): void {
    if (!this.#listed || cells[this.#timeColumn] !== "0") return;
    // A repeated row shows that every sample is there, so they can be counted.
    const isCountable = cells.join() === this.#firstRow.join() && this.#sink.timebase.rateHz;
    if (isCountable) this.#timeColumn = -1;
    else refuseLine(line, "sigrok wrote 0 for every time; export it as VCD, or without dedup");
  }

  #timeOf(cells: string[], line: number): number {
    if (this.#timeColumn < 0) return this.#count * 1e9 / this.#sink.timebase.rateHz!;
    const cell = cells[this.#timeColumn];
    const timeNs = this.#parseTime(cell);
    if (!(Math.abs(timeNs) <= MAX_TIME_NS)) {
      refuseLine(line, `${quote(cell)} is not a time within 46 days of zero`);
    }
    if (timeNs < this.#timeNs) {
      refuseLine(line, `time ${quote(cell)} is earlier than the one before it`);
    }
    return this.#timeNs = timeNs;
  }

  /** Keeps a title or heading for later, or sets the table up and returns true at its first row. */
  #begin(row: string[], line: number): boolean {
    if (row.length > MAX_COLUMNS) refuseLine(line, `it has more than ${MAX_COLUMNS} cells`);
    const cells = row.slice(0, row.findLastIndex(Boolean) + 1);
    const levels = cells.filter((cell) => levelOf(cell) >= 0).length;
    if (levels < 2 || levels * 2 <= cells.length || isRemark(cells)) {
      cells[0] = cells[0].replace(/^[#%] */, "");
      if (this.#titles.push(cells) > MAX_TITLE_ROWS) this.#refuseFormat(line);
      return false;
    }
    const heading = headingAmong(this.#titles, cells.length);
    this.#width = heading?.length ?? cells.length;
    this.#findTime(heading, cells, line);
    const indices = Array.from({ length: this.#width }, (_, i) => i)
      .filter((i) => i !== this.#timeColumn);
    const names = indices.map((index, i) => {
      const label = heading?.[index];
      return label && !/^logic$/i.test(label) ? label : this.#listed?.[i] ?? `Channel ${i}`;
    });
    const lines = this.#sink.connect(names.map((name, i) => ({ name, scopes: [], id: `${i}` })));
    this.#columns = indices.map((index, i) => ({ index, name: names[i], lines: lines[i] }))
      .filter((column) => column.lines);
    return true;
  }

  #findTime(heading: string[] | undefined, cells: string[], line: number): void {
    const { rateHz } = this.#sink.timebase;
    const kinds = heading?.map(timeHeading) ?? [];
    let column = kinds.findIndex((kind) => kind && kind !== "samples");
    if (column < 0) column = kinds.indexOf("samples");
    if (column >= 0 && heading!.lastIndexOf(heading![column]) > column) {
      refuseLine(line, "each channel has a time column of its own; export digital channels only");
    }
    const unnamedTime = this.#listed
      ? !heading && cells.length > this.#listed.length
      : !/^[01]$/.test(cells[0]) && !(heading && levelOf(cells[0]) >= 0 && rateHz);
    this.#timeColumn = column < 0 && unnamedTime ? 0 : column;
    const kind = kinds[column];
    const unitNs = typeof kind === "number" ? kind : undefined;
    const hasRate = rateHz !== undefined && rateHz < Infinity;
    if (!hasRate && (this.#timeColumn < 0 || kind === "samples")) {
      const problem = `Cannot read line ${line}: the table has no time column and no sample rate`;
      failInDoubt({ kind: "no-sample-rate", lines: [], problem }, line);
    }
    if (kind === "samples") this.#parseTime = plainTimes(1e9 / rateHz!);
    else if (hasRate && (this.#listed || heading?.includes("logic"))) {
      this.#parseTime = sigrokTimes(rateHz, unitNs, cells[this.#timeColumn]);
    } else this.#parseTime = plainTimes(unitNs ?? 1e9);
  }
}
