// What a board says of itself, over a port.
import { quote, refuse } from "../../src/check.ts";
import { BOOT_FILE } from "./upload/boot_file.ts";
import type { BoardKind } from "./board_kind.ts";
import { reportedName } from "./find.ts";
import { BOARD_KINDS } from "./table.ts";

/** A board's answer to {@linkcode QUESTION}. Old firmware leaves some of it out. */
export interface Report {
  readonly name: string;
  readonly version: string;
  readonly blocks: number;
  readonly blockBytes?: number;
  readonly storageBytes?: number;
  /** The Storage that files take, other than the saved program. */
  readonly filesBytes?: number;
  readonly graphics: boolean;
  readonly small: boolean;
}

/** Starts the line that has the answer. */
export const ANSWER = "dotglass-board:";

/** Board code that prints a {@linkcode Report} and changes nothing. Any Espruino can run it. */
export const QUESTION: string = `(function () {
  var env = process.env, memory = process.memory(), files;
  try {
    var storage = require(("Storage")), saved = storage.read("${BOOT_FILE}");
    files = storage.getStats().fileBytes - (saved ? saved.length : 0);
  } catch (error) {}
  print("${ANSWER}" + JSON.stringify({
    name: env.BOARD, version: env.VERSION, blocks: memory.total, blockBytes: memory.blocksize,
    storageBytes: env.STORAGE, filesBytes: files, graphics: typeof Graphics != "undefined",
    small: !E.mapInPlace
  }));
})();`.replace(/\n */g, "");

/** The report among the lines that a board printed, if it is there and whole. */
export function readReport(lines: readonly string[]): Report | undefined {
  const line = lines.findLast((text) => text.includes(`${ANSWER}{`)) ?? "";
  try {
    // Old firmware writes `undefined` in JSON.
    const report = JSON.parse(line.split(ANSWER)[1].replaceAll(":undefined", ":null"));
    const isWhole = typeof report.name === "string" && typeof report.version === "string";
    return isWhole && report.blocks > 0 ? report : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses firmware that lacks `??` and block scope, which bundled code uses. */
export function checkVersion({ name, version }: Report): void {
  const [, major, minor] = /^(\d+)v(\d+)/.exec(version) ??
    refuse(`use ${name}`, `its firmware's version, ${quote(version)}, is not like 2v14`);
  if (+major * 1000 + +minor >= 2014) return;
  const advice = "update it from espruino.com/Download";
  refuse(`use ${name}`, `its firmware is ${version}, and 2v14 or newer is needed; ${advice}`);
}

/**
 * The board that made a report. The table adds what it cannot tell: its pins, and what its chip has.
 * `named` is the kind that the user expects.
 */
export function kindFromReport(report: Report, named?: BoardKind): BoardKind {
  const candidates = [named ?? [], BOARD_KINDS].flat();
  const known = candidates.find((kind) => reportedName(kind) === report.name);
  const storageBytes = report.storageBytes ?? known?.storageBytes ?? 0;
  return {
    name: report.name,
    // The modules look for themselves whether the kernel can run.
    native: true,
    pio: report.name.includes("RP2040"),
    notOutputs: {},
    ...known,
    blocks: report.blocks,
    blocksVary: false,
    blockBytes: report.blockBytes ?? known?.blockBytes ?? 16,
    storageBytes: storageBytes - (report.filesBytes ?? 0),
    graphics: report.graphics,
    small: report.small,
    ...report.small && { native: false },
  };
}

/** How a board differs from the kind that the user named. */
export function disagreements(report: Report, named: BoardKind): string[] {
  if (report.name !== reportedName(named)) return [`it is ${report.name}`];
  const storageBytes = report.storageBytes ?? named.storageBytes;
  return [
    !named.blocksVary && report.blocks !== named.blocks &&
    `it has ${report.blocks} blocks, not ${named.blocks}`,
    storageBytes !== named.storageBytes &&
    `it has ${storageBytes} bytes of Storage, not ${named.storageBytes}`,
    report.graphics !== named.graphics && `it ${report.graphics ? "has" : "lacks"} Graphics`,
    report.small !== named.small && `it is ${report.small ? "" : "not "}a small build`,
  ].filter((difference) => difference !== false);
}
