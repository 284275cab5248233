import { DotglassError } from "../error_types.ts";

/** The longest line, or quoted CSV cell, in characters. It bounds the memory that reading needs. */
export const MAX_LINE = 1 << 20;

/** Throws the error for a file that is wrong at `line`, counted from 1. */
export function refuseLine(line: number, cause: string): never {
  throw new DotglassError("bad-file", `Cannot read line ${line}: ${cause}`, line);
}

/** Cuts text whose lines end in `\n` into lines, a chunk at a time. */
export class LineSplitter {
  readonly #onLine: (text: string, line: number) => void;
  #rest = "";
  #line = 0;

  /** `onLine` gets each line without its end, and its number from 1. */
  constructor(onLine: (text: string, line: number) => void) {
    this.#onLine = onLine;
  }

  push(text: string): void {
    let start = 0;
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
      this.#keep(text.slice(start, end));
      this.#emit();
    }
    this.#keep(text.slice(start));
  }

  /** Gives out a last line that has no line end. */
  end(): void {
    if (this.#rest) this.#emit();
  }

  #keep(text: string): void {
    this.#rest += text;
    if (this.#rest.length <= MAX_LINE) return;
    refuseLine(this.#line + 1, `it is longer than ${MAX_LINE} characters`);
  }

  #emit(): void {
    const text = this.#rest;
    this.#rest = "";
    this.#onLine(text, ++this.#line);
  }
}
