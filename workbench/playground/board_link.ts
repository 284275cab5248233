/// <reference lib="dom" />
import { fail } from "../../src/errors.ts";
import { bootFile } from "../boards/upload/boot_file.ts";
import { packCode } from "../boards/upload/pretokenise.ts";
import { bytesLiteral, fromBytes, toBytes } from "../script/text.ts";
import { joinUpload, type Program, START } from "../flash/upload.ts";

/** The part of Web Serial's `SerialPort` that is used. */
export interface SerialPort {
  open(options: { baudRate: number }): Promise<void>;
  close(): Promise<void>;
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
}

const ACTION = "send the program";
/** Each piece waits for its answer, which paces a serial line that has no flow control. */
const PIECE_BYTES = 200;
const ANSWER_MS = 15_000;
const GREETING_MS = 1000;
const GREETINGS = 5;
const LONGEST_LINE = 4096;
/** Ctrl-C stops running code and clears the input line. Ctrl-P keeps a line from being echoed. */
const [INTERRUPT, QUIET] = ["\x03", "\x10"];

/** An Espruino board's console on an open port. */
export class BoardLink {
  /** Resolves once the port has been closed, by either end. */
  readonly closed: Promise<void>;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  #questions = 0;
  #answer: ((value: string | undefined) => void) | undefined;
  #uncaught = "";
  #muted = true;
  #gone = false;

  /** `print` gets what programs print. */
  constructor(port: SerialPort, readonly print: (text: string) => void) {
    this.#reader = port.readable.getReader();
    this.#writer = port.writable.getWriter();
    this.closed = this.#listen().catch(() => {}).then(async () => {
      this.#gone = true;
      this.#answer?.(undefined);
      this.#reader.releaseLock();
      await this.#writer.abort().catch(() => {});
      this.#writer.releaseLock();
      await port.close().catch(() => {});
    });
  }

  async close(): Promise<void> {
    await this.#reader.cancel().catch(() => {});
    await this.closed;
  }

  /** Resets the board and runs a program from RAM, or with `save` from flash at every power-on. */
  async send(program: Program, save: boolean, progress: (share: number) => void): Promise<void> {
    // In RAM each module goes by itself, so that the board never holds all the text at once.
    const modules = (save ? [] : [...program.modules])
      .map(([name, source]) => [name, packCode(name, source)]);
    const script = save
      ? bootFile(program)
      : toBytes(joinUpload({ ...program, modules: new Map() }));
    const total = modules.reduce((sum, [, source]) => sum + source.length, script.length);
    let sent = 0;
    const onPiece = (bytes: number) => {
      sent += bytes;
      progress(sent / total);
    };
    this.#muted = true;
    await this.#greet(INTERRUPT, "global.$u=1", "1");
    this.#write(`${QUIET}reset()\n`);
    // The reset happens when the board is next idle, and takes the variable with it.
    await this.#greet("", "typeof $u", "undefined");
    for (const [name, source] of modules) {
      await this.#fill(source, onPiece);
      await this.#do(`Modules.addCached(${bytesLiteral(name)},$u)`);
    }
    await this.#fill(script, onPiece);
    if (save) {
      const file = 'require("Storage").read(".bootcde")';
      await this.#do('require("Storage").write(".bootcde",$u)', `${file}==$u`, "true");
      await this.#do("$u=require('Storage').read('.bootcde')");
    }
    this.#muted = false;
    await this.#do(`eval($u);delete global.$u;${START}`);
  }

  /** Puts bytes in the board's `$u`. */
  async #fill(bytes: string, onPiece: (length: number) => void): Promise<void> {
    await this.#do('global.$u=""');
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      const piece = bytes.slice(at, at + PIECE_BYTES);
      await this.#do(`$u+=${bytesLiteral(piece)}`, "$u.length", `${at + piece.length}`);
      onPiece(piece.length);
    }
  }

  async #greet(first: string, question: string, wanted: string): Promise<void> {
    for (let i = 0; i < GREETINGS; i++) {
      if (await this.#ask(first, question, GREETING_MS) === wanted) return;
    }
    fail("timeout", ACTION, "the port opened, but no Espruino board answered; check the baud rate");
  }

  /** Runs a line, then checks that `question` has the value that it should. */
  async #do(code: string, question = "1", wanted = "1"): Promise<void> {
    this.#uncaught = "";
    const answer = await this.#ask(`${QUIET}${code};undefined\n`, question, ANSWER_MS);
    if (this.#uncaught) fail("program-error", ACTION, `the board says: ${this.#uncaught}`);
    if (answer === undefined) {
      fail(
        "timeout",
        ACTION,
        "the board did not come back to its prompt; is there an endless loop?",
      );
    }
    if (answer !== wanted) {
      fail("bus-error", ACTION, "part of it was lost; the board may be out of memory");
    }
  }

  async #ask(first: string, question: string, limitMs: number): Promise<string | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const answer = this.#gone ? undefined : await new Promise<string | undefined>((resolve) => {
      this.#answer = resolve;
      timer = setTimeout(() => resolve(undefined), limitMs);
      this.#write(`${first}${QUIET}print("<dotglass",${++this.#questions},${question})\n`);
    });
    clearTimeout(timer);
    return this.#gone ? fail("bus-error", ACTION, "the board was disconnected") : answer;
  }

  /** A write that fails or never ends shows as an answer that does not come. */
  #write(text: string): void {
    this.#writer.write(Uint8Array.from(text, (letter) => letter.charCodeAt(0))).catch(() => {});
  }

  async #listen(): Promise<void> {
    for (let partial = "";;) {
      const { value, done } = await this.#reader.read();
      if (done) return;
      const text = Array.from(value, (byte) => String.fromCharCode(byte)).join("");
      const lines = (partial + text).split("\n");
      partial = lines.pop()!.slice(-LONGEST_LINE);
      for (const line of lines) this.#hear(line);
    }
  }

  #hear(raw: string): void {
    // The board wipes its prompt before it prints.
    // deno-lint-ignore no-control-regex
    const line = fromBytes(raw.replace(/^.*\x1b\[J|^>+|\r/gs, ""));
    const [, number, value] = /<dotglass (\d+) (\w+)$/.exec(line) ?? [];
    if (Number(number) === this.#questions) this.#answer?.(value);
    if (line.startsWith("Uncaught")) this.#uncaught ||= line;
    if (!number && line && !this.#muted) this.print(`${line}\n`);
  }
}
