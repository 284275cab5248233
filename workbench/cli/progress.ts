import process from "node:process";

const INTERVAL_MS = 200;

/** A line on standard error that shows how much of a file is read. Only a terminal gets it. */
export class Progress {
  readonly #totalBytes: number;
  #dueMs = performance.now() + INTERVAL_MS;
  #shown = false;

  /** `totalBytes` is 0 where the size is not known. */
  constructor(totalBytes: number) {
    this.#totalBytes = totalBytes;
  }

  update(doneBytes: number): void {
    if (!process.stderr.isTTY || performance.now() < this.#dueMs) return;
    this.#dueMs = performance.now() + INTERVAL_MS;
    const total = this.#totalBytes;
    const share = total ? `, ${Math.min(100, Math.floor(100 * doneBytes / total))}%` : "";
    process.stderr.write(`\rRead ${(doneBytes / 1e6).toFixed(1)} MB${share}\x1b[K`);
    this.#shown = true;
  }

  /** Wipes the line, so that other output starts clean. */
  clear(): void {
    if (this.#shown) process.stderr.write("\r\x1b[K");
    this.#shown = false;
  }
}
