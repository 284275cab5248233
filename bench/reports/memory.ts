// The memory that programs take on real firmware, by the upload that `lcd flash` makes, and the
// boards that each fits by its estimate.
import { STM32, STM32_1600 } from "../../tests/boards.ts";
import { bundled, freeBlocks, kindWith, send } from "../../tests/workbench/boards/on_firmware.ts";
import { PROGRAMS } from "../../tests/workbench/boards/programs.ts";
import { estimate } from "../../workbench/boards/estimate.ts";
import { findBoardKind } from "../../workbench/boards/find.ts";
import type { Program } from "../../workbench/flash/program.ts";

const BOARDS = [
  "MICROBIT1",
  "ESP8266_4MB",
  "ESP8266_BOARD",
  "PUCKJS",
  "ESPRUINOBOARD",
  "PIXLJS",
  "PICO_R1_3",
];
const SHOWN = Object.entries(PROGRAMS).filter(([, { source }]) => source.includes(".connect"));

function printRow(...cells: unknown[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Blocks in use on the firmware, and as estimated. */
function measure(name: string, program: Program, blocks: number, save: boolean): string {
  const { steadyBlocks } = estimate(program, kindWith(blocks, { native: blocks > 1600 }), save);
  using board = (blocks > 1600 ? STM32 : STM32_1600).create({});
  PROGRAMS[name as keyof typeof PROGRAMS].wire(board);
  try {
    send(board, program, save);
  } catch (error) {
    if (!/^Cannot finish/.test((error as Error).message)) throw error;
    return `too many (${steadyBlocks})`;
  }
  return `${blocks - freeBlocks(board)} (${steadyBlocks})`;
}

/** The ways in which a program fits a board's memory, with a star if less than a fifth is left. */
function ways(plain: Program, full: Program, board: string): string {
  const { graphics, native, blocks, storageBytes } = findBoardKind(board);
  if (!graphics && plain.modules.has("KS0108")) return "no";
  const found = [false, true].flatMap((save) => {
    const fitting = (native ? [full, plain] : [plain])
      .map((program) => estimate(program, kindWith(blocks, { native: program === full }), save))
      .find((needs) => needs.peakBlocks <= blocks && needs.storageBytes <= storageBytes);
    if (!fitting) return [];
    return `${save ? "saved" : "RAM"}${fitting.steadyBlocks > 0.8 * blocks ? "\\*" : ""}`;
  });
  return found.join(", ") || "no";
}

const builds = [];
for (const [name, { source }] of SHOWN) {
  builds.push({ name, plain: await bundled(source, false), full: await bundled(source, true) });
}

printRow("Program", ...BOARDS);
for (const { name, plain, full } of builds) {
  printRow(name, ...BOARDS.map((board) => ways(plain, full, board)));
}

console.log("\nWhere the blocks go in RAM, on 12-byte blocks with no kernel:");
for (const { name, plain } of builds) {
  const { steadyUsage } = estimate(plain, kindWith(1600, { native: false }), false);
  console.log(`${name}: ${JSON.stringify(steadyUsage)}`);
}

const skipped = STM32.skipped ?? STM32_1600.skipped;
console.log(skipped ? `\nOn firmware: skipped; ${skipped}` : "\nMeasured (estimated):");
if (!skipped) {
  printRow("Program", "RAM, 12", "Saved, 12", "Storage", "RAM, 13", "Saved, 13", "Storage");
  for (const { name, plain, full } of builds) {
    const cells = ([[plain, 1600], [full, 5450]] as const).flatMap(([program, blocks]) => [
      measure(name, program, blocks, false),
      measure(name, program, blocks, true),
      estimate(program, kindWith(blocks), true).storageBytes,
    ]);
    printRow(name, ...cells);
  }
}
