import { fail } from "../errors.ts";
import { ByteDecoder } from "../text/decode.ts";
import { LineSplitter, refuseLine } from "../text/lines.ts";
import { CsvCaptureReader } from "./csv_reader.ts";
import type { CaptureReader, CaptureSink } from "./sink.ts";
import { statedRateHz } from "./units.ts";
import { VcdReader } from "./vcd_reader.ts";

/** A VCD header must start within this many lines that are not blank. */
const PREAMBLE_LINES = 16;

const NOT_TEXT: readonly (readonly [start: string, advice: string])[] = [
  ["PK\x03\x04", "this is a zip file, such as a .sr or .sal session; export it as VCD or CSV"],
  ["<SALEAE>", "this is Saleae's binary format; export it as CSV"],
  ["\x1f‹", "this is a gzip file; unpack it first"],
];

/** Reads a capture file in chunks. Its content, not its name, tells VCD from CSV. */
export class CaptureFileReader {
  format: "vcd" | "csv" = "csv";
  readonly #sink: CaptureSink;
  readonly #decoder = new ByteDecoder();
  readonly #lines = new LineSplitter((text, line) => this.#take(text, line));
  readonly #preamble: [text: string, line: number][] = [];
  #reader: CaptureReader | undefined;
  #line = 0;

  constructor(sink: CaptureSink) {
    this.#sink = sink;
  }

  push(chunk: Uint8Array | string): void {
    this.#lines.push(this.#decoder.push(chunk));
  }

  end(): void {
    this.#lines.push(this.#decoder.end());
    this.#lines.end();
    if (!this.#reader && !this.#preamble.length) {
      fail("bad-file", "read the capture", "the file is empty");
    }
    (this.#reader ?? this.#startCsv()).end(this.#line);
  }

  #take(text: string, line: number): void {
    this.#line = line;
    if (this.#reader) return this.#reader.push(text, line);
    const known = NOT_TEXT.find(([start]) => line === 1 && text.startsWith(start));
    if (known || text.includes("\0")) {
      refuseLine(line, known?.[1] ?? "this is binary data; export the capture as VCD or CSV");
    }
    if (/^\s*\$[a-z]{3}/i.test(text)) {
      for (const [before] of this.#preamble) this.#sink.timebase.rateHz ??= statedRateHz(before);
      this.format = "vcd";
      this.#reader = new VcdReader(this.#sink);
      this.#reader.push(text, line);
    } else if (text.trim() && this.#preamble.push([text, line]) > PREAMBLE_LINES) this.#startCsv();
  }

  #startCsv(): CaptureReader {
    const reader = this.#reader = new CsvCaptureReader(this.#sink);
    for (const [text, line] of this.#preamble.splice(0)) reader.push(text, line);
    return reader;
  }
}
