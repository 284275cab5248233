// The driver of one HD44780-class chip, on every target. It keeps a copy of all that the chip
// holds, so that it need never read, can send only what changes, and can restore everything.
import type { CharacterTransport, Connect } from "../bus/transport.ts";
import { CGRAM, CGRAM_BYTES, DDRAM, DDRAM_BYTES, LINE_BYTES, lineModeOf } from "./addresses.ts";
import {
  BLINK,
  CLEAR_DISPLAY,
  DISPLAY_CONTROL,
  DISPLAY_ON,
  EIGHT_BITS,
  ENTRY_MODE,
  FUNCTION_SET,
  INCREMENT,
  RETURN_HOME,
  RIGHTWARDS,
  SET_CGRAM_ADDRESS,
  SHIFT,
  SHIFT_ON_WRITE,
  UNDERLINE,
  WHOLE_DISPLAY,
} from "./instructions.ts";
import type { TextWriter } from "./text_writer.ts";

/** What a target supplies for one chip. */
export interface ChipLink {
  /** Makes its transport. */
  readonly connect: Connect<CharacterTransport>;
  /** Makes a writer for some bytes. */
  readonly writerOf: (bytes: Uint8Array) => TextWriter;
  /** How long clear and home take, at the slowest that the oscillator may run. */
  readonly clearUs: number;
}

/** What one chip shows. */
export interface ChipLayout {
  /** N and F of the function set. */
  readonly lineBits: number;
  /** The place of each span of cells that `show` fills. */
  readonly starts: readonly number[];
  /** The cells in each of those spans. */
  readonly size: number;
  /** The index, among the texts that `show` is given, of the first span's. */
  readonly firstText: number;
}

/** What add-ons may know of a chip. */
export interface ChipState {
  /** The cursor's place. The chip's own counter follows it only while the cursor is visible. */
  at: number;
  /** The driver's copy of both RAMs, by place. */
  readonly ram: Uint8Array;
  /** The cells in each span that `show` fills. */
  readonly size: number;
}

/** One chip. It checks no argument, and no function uses `this`. */
export interface Chip {
  readonly state: Readonly<ChipState>;
  readonly bus: CharacterTransport;
  /** Initialises a chip whose supply has been good for `poweredUs`, and leaves it blank and on. */
  readonly start: (poweredUs: number) => void;
  /** Resynchronises from any state and restores everything. */
  readonly refresh: () => void;
  /** Sends an instruction. */
  readonly command: (code: number) => void;
  /** Clears the bits of display control that are in `off`, and then sets those in `on`. */
  readonly setControl: (off: number, on: number) => void;
  /** The bits of display control that show the cursor. */
  readonly cursorBits: () => number;
  /** Whether the cursor is in DDRAM, and text runs left to right on a display that stands still. */
  readonly isPlain: () => boolean;
  /** The place of the second 40 cells. */
  readonly secondLine: () => number;
  /** Moves the cursor to a place. */
  readonly moveTo: (at: number) => void;
  /** Writes one byte: at the cursor, or as an instruction. */
  readonly write: (byte: number, isInstruction?: unknown) => void;
  /** Writes character codes at the cursor. */
  readonly print: (codes: string) => void;
  /** Undoes any shift and entry mode, and makes each span hold its text. The cursor stays. */
  readonly show: (texts: readonly string[]) => void;
  /** Lets `work` use the bus with the counter going up, then restores entry mode and cursor. */
  readonly borrow: <Result>(work: () => Result) => Result;
  /** Fills `count` bytes of CGRAM with rows of dots, and blank rows after them. The cursor stays. */
  readonly define: (at: number, count: number, dots: ArrayLike<number>) => void;
}

const DISPLAY_OFF = DISPLAY_CONTROL;
/** Text runs left to right, and the display stands still. */
const USUAL_ENTRY = ENTRY_MODE | INCREMENT;
/** The bits of display control that show the cursor. */
export const CURSOR = UNDERLINE | BLINK;

// The waits of "Initializing by Instruction" (BC-1602B section 12, HD44780U pages 45 and 46).
const POWER_ON_US = 40_000;
const FIRST_RESET_US = 4100;
const SECOND_RESET_US = 100;

const BLANK_LINE = "                                        ";

/** The driver of a chip that is yet to be initialised by `start`. */
export function createChip(link: ChipLink, layout: ChipLayout): Chip {
  const ram = new Uint8Array(0x100);
  /** Where `show` lays its texts out, at the same places. */
  const wanted = new Uint8Array(0x100);
  const starts = new Uint16Array(layout.starts);
  const bus = link.connect({
    wanted,
    held: ram,
    spanLength: layout.size,
    // A place is both an index and an instruction, and this chip has no pages.
    offsets: starts,
    pages: new Uint16Array(starts.length),
    addresses: starts,
  });
  const state: ChipState = { at: DDRAM, ram, size: layout.size };
  const send = bus.send;
  const sendRun = bus.sendRun;
  const sendChanges = bus.sendChanges;
  const firstText = layout.firstText;
  const writeRam = link.writerOf(ram);
  const spanWriters = layout.starts.map((at) =>
    link.writerOf(new Uint8Array(wanted.buffer, at, layout.size))
  );
  // The last instruction of each kind.
  let entry = USUAL_ENTRY;
  let control = DISPLAY_CONTROL | DISPLAY_ON;
  let mode = FUNCTION_SET | (bus.isWide ? EIGHT_BITS : 0) | layout.lineBits;
  let lines = lineModeOf(mode);
  /** How many places the display is shifted left, less than 80 either way. */
  let shift = 0;

  function sendSlow(code: number): void {
    send(code);
    bus.wait(link.clearUs);
  }

  /**
   * The sheet's "Initializing by Instruction". On four lines a pulse carries only the high nibble,
   * so the pulses are its 3, 3, 3, 2: the one sequence that works from every nibble phase.
   */
  function initialise(poweredUs: number): void {
    bus.open();
    bus.wait(POWER_ON_US - poweredUs);
    bus.pulse(mode | EIGHT_BITS);
    // That pulse may have completed half an instruction, and the slowest of those is home.
    bus.wait(Math.max(FIRST_RESET_US, link.clearUs));
    bus.pulse(mode | EIGHT_BITS);
    bus.wait(SECOND_RESET_US);
    bus.pulse(mode | EIGHT_BITS);
    bus.pulse(mode);
    send(mode);
    send(DISPLAY_OFF);
    sendSlow(CLEAR_DISPLAY);
    send(USUAL_ENTRY);
    // At power-on CGRAM holds noise, which a clear leaves alone. A run is 40 bytes at most.
    sendRun(CGRAM, CGRAM_BYTES / 2);
    sendRun(CGRAM + CGRAM_BYTES / 2, CGRAM_BYTES / 2);
  }

  function start(poweredUs: number): void {
    initialise(poweredUs);
    send(state.at);
    send(control);
  }

  function refresh(): void {
    initialise(0);
    sendRun(DDRAM, LINE_BYTES);
    sendRun(lines.secondLine, LINE_BYTES);
    const turn = SHIFT | WHOLE_DISPLAY | (shift < 0 ? RIGHTWARDS : 0);
    for (let left = Math.abs(shift); left > 0; left--) send(turn);
    send(entry);
    send(state.at);
    send(control);
  }

  function moveTo(at: number): void {
    state.at = at;
    if (control & CURSOR) send(at);
  }

  /** Follows the chip's address counter one step up or down. */
  function stepCursor(isUp: unknown): void {
    const at = state.at;
    state.at = isUp ? lines.jumpsUp[at] || at + 1 : lines.jumpsDown[at] || at - 1;
  }

  /** Follows the display one place left or right. */
  function stepDisplay(isLeft: unknown): void {
    shift = (isLeft ? shift + 1 : shift - 1) % DDRAM_BYTES;
  }

  /** Follows a clear or a home, once the chip has had the time for it. */
  function goHome(): void {
    bus.wait(link.clearUs);
    shift = 0;
    state.at = DDRAM;
  }

  // This is the instruction table from its last row up: the highest bit that is set tells which.
  function command(code: number): void {
    send(code);
    if (code >= SET_CGRAM_ADDRESS) state.at = code;
    else if (code >= FUNCTION_SET) {
      mode = code;
      lines = lineModeOf(code);
    } else if (code >= SHIFT) {
      if (code & WHOLE_DISPLAY) stepDisplay(!(code & RIGHTWARDS));
      else stepCursor(code & RIGHTWARDS);
    } else if (code >= DISPLAY_CONTROL) {
      control = code;
      if (code & CURSOR) send(state.at);
    } else if (code >= ENTRY_MODE) entry = code;
    else if (code >= RETURN_HOME) goHome();
    else if (code == CLEAR_DISPLAY) {
      goHome();
      entry |= INCREMENT;
      writeRam(BLANK_LINE, DDRAM);
      writeRam(BLANK_LINE, lines.secondLine);
    }
  }

  function setControl(off: number, on: number): void {
    control = control & ~off | on;
    send(control);
    if (control & CURSOR) send(state.at);
  }

  /** Follows a write in any entry mode. */
  function followWrite(): void {
    const isUp = entry & INCREMENT;
    if (entry & SHIFT_ON_WRITE && state.at >= DDRAM) stepDisplay(isUp);
    stepCursor(isUp);
  }

  function write(byte: number, isInstruction?: unknown): void {
    if (isInstruction) return command(byte & 0xff);
    ram[state.at] = byte;
    sendRun(state.at, 1);
    // Counting up, the counter only ever jumps to a multiple of 8.
    if (entry == USUAL_ENTRY && state.at % 8 < 7) state.at++;
    else followWrite();
  }

  function print(codes: string): void {
    const count = codes.length;
    if (!count) return;
    const at = state.at;
    const lineEnd = (at < lines.secondLine ? DDRAM : lines.secondLine) + LINE_BYTES;
    if (entry == USUAL_ENTRY && at >= DDRAM && at + count <= lineEnd) {
      writeRam(codes, at);
      sendRun(at, count);
      state.at += count;
      if (state.at == lineEnd) state.at = lines.jumpsUp[lineEnd - 1] || lineEnd;
    } else {
      for (let i = 0; i < count; i++) write(codes.charCodeAt(i));
    }
  }

  function straighten(): void {
    if (shift) sendSlow(RETURN_HOME);
    shift = 0;
    entry = USUAL_ENTRY;
    send(entry);
  }

  function show(texts: readonly string[]): void {
    if (shift || entry != USUAL_ENTRY) straighten();
    let index = firstText;
    for (const writeSpan of spanWriters) {
      writeSpan(BLANK_LINE);
      writeSpan("" + (texts[index++] ?? ""));
    }
    sendChanges();
    if (control & CURSOR) send(state.at);
  }

  function borrow<Result>(work: () => Result): Result {
    const countsDown = !(entry & INCREMENT);
    if (countsDown) send(USUAL_ENTRY);
    const result = work();
    if (countsDown) send(entry);
    moveTo(state.at);
    return result;
  }

  function define(at: number, count: number, dots: ArrayLike<number>): void {
    for (let row = 0; row < count; row++) ram[at + row] = dots[row] || 0;
    borrow(() => sendRun(at, count));
  }

  // Addresses that have no cell are blank too, so that no code is taken to be in use there.
  for (let at = DDRAM; at < ram.length; at += LINE_BYTES) writeRam(BLANK_LINE, at);
  return {
    print,
    show,
    write,
    moveTo,
    state,
    bus,
    start,
    refresh,
    command,
    setControl,
    borrow,
    define,
    cursorBits: () => control & CURSOR,
    isPlain: () => entry == USUAL_ENTRY && state.at >= DDRAM,
    secondLine: () => lines.secondLine,
  };
}
