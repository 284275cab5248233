// The driver of a row of S6B0108 chips, on every target.
import { type Buffers, SELECT_SHIFT, type Transport } from "../bus/transport.ts";
import { checkNumber, checkSwitch } from "../check.ts";
import type { Fault } from "../display.ts";
import { fail } from "../errors.ts";
import {
  BUSY,
  COLUMNS,
  DISPLAY_OFF,
  PAGES,
  RESETTING,
  SET_COLUMN,
  SET_DISPLAY,
  SET_PAGE,
  SET_START_LINE,
} from "./instructions.ts";

/** What a program can ask of the chips. No call uses `this`. */
export interface Controller {
  /** Sends what has changed since the last flip, or with `all` every byte. */
  flip(all?: boolean): void;
  /** Sends the picture, the start line and the display state again. */
  refresh(): void;
  /** Turns the display on or off. */
  setDisplay(on: boolean): void;
  /** Puts row `line` of the buffer, modulo 64, at the top of the glass. */
  setStartLine(line: number): void;
  /** Runs a test that overwrites the chips, and restores them if it finds no fault. */
  selfTest(test: () => Fault[]): Fault[];
}

/** How long to wait for a chip to wake. */
export interface Patience {
  readonly timeoutS: number;
  /** Seconds since any fixed moment. */
  readonly now: () => number;
}

/** 2^53 */
const LARGEST_LINE = 9007199254740992;

/** Throws the error for a chip whose status never came right. `chip` counts from 0. */
export function timeOut(chip: number, status: number): never {
  return fail(
    "timeout",
    `reach chip ${chip + 1}`,
    `timeout, status ${status}; check E, CS and RST`,
  );
}

/**
 * The buffers for a frame, which is pages of a byte for each column of the glass. `codes` has the
 * select levels of each chip from the left. The spans go through one chip's pages, then the next's.
 */
export function frameBuffers(frame: Uint8Array, codes: readonly number[]): Buffers {
  const count = codes.length * PAGES;
  const offsets = new Uint16Array(count);
  const pages = new Uint16Array(count);
  const addresses = new Uint16Array(count);
  codes.forEach((code, chip) => {
    for (let page = 0; page < PAGES; page++) {
      const span = chip * PAGES + page;
      offsets[span] = (page * codes.length + chip) * COLUMNS;
      pages[span] = code << SELECT_SHIFT | SET_PAGE | page;
      addresses[span] = code << SELECT_SHIFT | SET_COLUMN;
    }
  });
  const held = new Uint8Array(frame.length);
  return { wanted: frame, held, spanLength: COLUMNS, offsets, pages, addresses };
}

/** Opens the transport, sends the frame, and leaves the chips on. */
export function startController(
  bus: Transport,
  codes: readonly number[],
  patience: Patience,
): Controller {
  const sendChanges = bus.sendChanges;
  /** False during a flip. If one throws, nobody knows what the chips took. */
  let isInStep = false;
  let displayBit = 0;
  let startLine = 0;

  function sendToAll(instruction: number): void {
    for (const code of codes) bus.send(code << SELECT_SHIFT | instruction);
  }

  // A silent bus reads as all ones or all zeros, and a chip whose RST rises slowly says that it is
  // ready before it is. So a chip counts as awake only once its status follows an instruction.
  function confirmDisplay(read: (transfer: number) => number, bit: number): void {
    codes.forEach((code, chip) => {
      const select = code << SELECT_SHIFT;
      const endS = patience.now() + patience.timeoutS;
      for (let status = read(select); status != (bit ? 0 : DISPLAY_OFF); status = read(select)) {
        if (patience.now() > endS) timeOut(chip, status);
        if (!(status & (BUSY | RESETTING))) bus.send(select | SET_DISPLAY | bit);
      }
    });
  }

  function flip(all?: boolean): void {
    const isWhole = all || !isInStep;
    isInStep = false;
    sendChanges(isWhole);
    isInStep = true;
  }

  function refresh(): void {
    if (bus.read) {
      confirmDisplay(bus.read, 1 - displayBit);
      confirmDisplay(bus.read, displayBit);
    }
    sendToAll(SET_START_LINE | startLine);
    sendToAll(SET_DISPLAY | displayBit);
    flip(true);
  }

  function setDisplay(on: boolean): void {
    displayBit = checkSwitch("set display", on) ? 1 : 0;
    sendToAll(SET_DISPLAY | displayBit);
  }

  function setStartLine(line: number): void {
    startLine = checkNumber("scroll", "line", line, -LARGEST_LINE, LARGEST_LINE) & 63;
    sendToAll(SET_START_LINE | startLine);
  }

  function selfTest(test: () => Fault[]): Fault[] {
    isInStep = false;
    const faults = test();
    if (!faults.length) refresh();
    return faults;
  }

  bus.open();
  refresh();
  setDisplay(true);
  return { flip, refresh, setDisplay, setStartLine, selfTest };
}
