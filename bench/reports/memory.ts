// The memory that programs take on real firmware, by the upload that `lcd flash` makes, and the
// boards that each fits by its estimate.
import { STM32, STM32_1600 } from "../../tests/boards.ts";
import {
  bundled,
  freeBlocks,
  inFile,
  kindWith,
  send,
} from "../../tests/workbench/boards/on_firmware.ts";
import { PROGRAMS } from "../../tests/workbench/boards/programs.ts";
import { estimate } from "../../workbench/boards/estimate.ts";
import { findBoardKind } from "../../workbench/boards/find.ts";
import { fitProgram } from "../../workbench/boards/fit.ts";
import type { Program } from "../../workbench/flash/program.ts";

const BOARDS = ["MICROBIT1", "ESP8266_4MB", "ESP8266_BOARD", "PUCKJS", "PIXLJS", "PICO_R1_3"];
const SHOWN = Object.entries(PROGRAMS).filter(([, { source }]) => source.includes(".connect"));

/** A program, the board's blocks, and whether it is saved. */
const MEASURED = [
  ["ST7066", 1600, false],
  ["KS0108", 1600, false],
  ["Thermostat", 1600, true],
  ["Thermostat", 2630, false],
  ["CharacterLcd with LcdUnicode", 2630, true],
  ["ST7066", 5100, false],
  ["KS0108", 5100, false],
] as const;

function printRow(...cells: unknown[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** The ways in which a program fits a board's memory, with a star if less than a fifth is left. */
function ways(plain: Program, full: Program, board: string): string {
  const { graphics, native, blocks, storageBytes } = findBoardKind(board);
  if (!graphics && plain.modules.has("KS0108")) return "no";
  const way = (save: boolean) => {
    for (const program of native ? [full, plain] : [plain]) {
      const needs = estimate(program, kindWith(blocks, { native: program === full }), save);
      if (needs.peakBlocks > blocks || needs.storageBytes > storageBytes) continue;
      return `${save ? "saved" : "RAM"}${needs.steadyBlocks > 0.8 * blocks ? "\\*" : ""}`;
    }
    return [];
  };
  return [false, true].flatMap(way).join(", ") || "no";
}

async function measure([name, blocks, save]: typeof MEASURED[number]): Promise<void> {
  const { source, wire } = PROGRAMS[name];
  const kind = kindWith(blocks, { native: blocks > 1600 });
  const fitted = await inFile(source, (path: string) => fitProgram(path, kind, { save }));
  using board = (blocks > 1600 ? STM32 : STM32_1600).create({ blocks });
  wire(board);
  send(board, fitted.program, save);
  const { steadyBlocks, peakBlocks, storageBytes } = fitted.estimate;
  const place = save ? `Saved, ${storageBytes} bytes` : "RAM";
  printRow(name, blocks, place, blocks - freeBlocks(board), steadyBlocks, peakBlocks);
}

printRow("Program", ...BOARDS);
for (const [name, { source }] of SHOWN) {
  const plain = await bundled(source, { native: false, lean: true });
  const full = await bundled(source, { native: true, lean: true });
  printRow(name, ...BOARDS.map((board) => ways(plain, full, board)));
}

const skipped = STM32.skipped ?? STM32_1600.skipped;
if (skipped) console.log(`\nOn firmware: skipped; ${skipped}`);
else {
  printRow("Program", "Board's blocks", "Place", "In use", "Estimate", "Estimated peak");
  for (const each of MEASURED) await measure(each);
}
