// A bad data line garbles instructions as well, so the data lines are tested by a whole page: after
// 64 bytes the column has wrapped to where it was, wherever that is.
import { DATA, SELECT_SHIFT } from "../bus/transport.ts";
import { dataLineNames, type Fault, type FaultKind } from "../display.ts";
import { selectLineNames } from "../modules/chip_selects.ts";
import {
  COLUMNS,
  DISPLAY_OFF,
  RESETTING,
  SET_COLUMN,
  SET_DISPLAY,
  SET_PAGE,
} from "./instructions.ts";
import { type ReadableBus, readRun } from "./read_back.ts";

/** The column whose test byte names the chip. */
const LAST_COLUMN = COLUMNS - 1;

/** A walking one, a walking zero, then a different byte for each column. */
function pattern(column: number): number {
  return column < 8 ? 1 << column : column < 16 ? 0xff ^ 1 << column - 8 : 63 + column;
}

function fault(kind: FaultKind, lines: string[], what: string): Fault {
  return { kind, lines, message: lines.join(", ") + ": " + what };
}

/** Judges the pattern in a page that was read back. */
function dataFaults(page: Uint8Array): Fault[] {
  let high = 0xff;
  let low = 0xff;
  let wrong = 0;
  for (let column = 0; column < LAST_COLUMN; column++) {
    high &= page[column];
    low &= ~page[column];
    wrong |= page[column] ^ pattern(column);
  }
  const mixed = wrong & ~high & ~low;
  return [
    fault("stuck-high", dataLineNames(high), "always high; open, or shorted to the supply"),
    fault("stuck-low", dataLineNames(low), "always low; open, or shorted to ground"),
    fault(
      dataLineNames(mixed).length > 1 ? "shorted" : "open",
      dataLineNames(mixed),
      "read back wrongly; shorted together, or open",
    ),
  ].filter((found) => found.lines.length > 0);
}

/** Crossed lines carry data there and back unharmed, but set the wrong column. */
function crossedLines(bus: ReadableBus, select: number): Fault[] {
  let wrong = 0;
  for (let bit = 1; bit < COLUMNS; bit *= 2) {
    // Move away first. One crossed line cannot spoil both of these.
    bus.send(select | SET_COLUMN | 12);
    bus.send(select | SET_COLUMN | 48);
    if (readRun(bus, select, bit, 1)[0] != pattern(bit)) wrong |= bit;
  }
  const lines = dataLineNames(wrong);
  if (!lines.length) return [];
  if (lines.length > 4) return [fault("swapped", ["DB6"], "crossed with another data line")];
  // Alone, a line has swapped with DB7 and turns its instruction into another.
  return [fault("swapped", lines.length > 1 ? lines : [lines[0], "DB7"], "crossed")];
}

/** Whether a chip's status follows the display on and off. */
function obeys(bus: ReadableBus, select: number): boolean {
  bus.send(select | SET_DISPLAY | 1);
  if (bus.read(select) != 0) return false;
  bus.send(select | SET_DISPLAY);
  return bus.read(select) == DISPLAY_OFF;
}

function writePattern(bus: ReadableBus, select: number, chip: number): void {
  bus.send(select | SET_PAGE);
  bus.send(select | SET_COLUMN);
  for (let column = 0; column < LAST_COLUMN; column++) bus.send(select | DATA | pattern(column));
  bus.send(select | DATA | 1 << chip);
}

/** Tests the wires by writing to page 0 of each chip and reading it back. Leaves the display off. */
export function findWiringFaults(bus: ReadableBus, codes: readonly number[]): Fault[] {
  const selects = codes.map((code) => code << SELECT_SHIFT);
  const selectLines = selectLineNames(codes);
  const obedient = selects.map((select) => obeys(bus, select));
  selects.forEach((select, chip) => writePattern(bus, select, chip));
  // Were these reads of RAM, the first would be stale and the other two would differ.
  bus.read(selects[0]);
  const status = bus.read(selects[0]);
  if (bus.read(selects[0]) != status) {
    return [fault("stuck-high", ["RS"], "a status read gives data; stuck high")];
  }

  const pages = selects.map((select) => readRun(bus, select, 0, COLUMNS));
  const silent = pages.map((page) => page.every((byte) => byte == page[0]));
  const silentChip = silent.indexOf(true);
  if (silentChip >= 0 && obedient[silentChip]) {
    return [fault("stuck-low", ["RS"], "a data read gives status; open or low")];
  }
  if (silent.indexOf(false) < 0) {
    return status == (RESETTING | DISPLAY_OFF)
      ? [fault("stuck-low", ["RST"], "the chips are in reset; stuck low")]
      : [fault("no-answer", ["E", "RW"], "no chip answers; open, or the module has no supply")];
  }
  if (silentChip >= 0) {
    return [fault("no-answer", selectLines, `chip ${silentChip + 1} does not answer`)];
  }
  const faults = dataFaults(pages[0]);
  if (faults.some((found) => found.lines.length == 8)) {
    return [fault("stuck-high", ["RW"], "writes do not reach the chips; stuck high")];
  }
  if (faults.length) return faults;
  if (pages.some((page, chip) => page[LAST_COLUMN] != 1 << chip)) {
    return [fault("shorted", selectLines, "one chip takes another's data; stuck or shorted")];
  }
  for (let chip = 1; chip < pages.length; chip++) {
    if (!dataFaults(pages[chip]).length) continue;
    return [fault("no-answer", selectLines, `chip ${chip + 1} loses data`)];
  }
  return crossedLines(bus, selects[0]);
}
