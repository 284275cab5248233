import type { StandInOptions } from "../emulator/stand_in.ts";
import { PIN_NAMES } from "../emulator/stand_in/pin_names.ts";
import type { BoardKind } from "./board_kind.ts";
import { reportedName } from "./find.ts";

/** What a SAVE_ON_FLASH build lacks, of what the stand-in can do without. */
export const NOT_IN_SMALL_BUILDS: readonly string[] = [
  ...["mapInPlace", "CRC32", "decodeUTF8", "clip", "sum", "reverseByte"].map((name) => `E.${name}`),
  ...["fill", "subarray", "slice"].map((name) => `Uint8Array.prototype.${name}`),
  "Graphics.prototype.getModified",
];

/** Gives the stand-in a board's name, and takes away the pins and helpers that the board lacks. */
export function standInFor(kind: BoardKind): Required<Pick<StandInOptions, "without" | "globals">> {
  const { pins = PIN_NAMES } = kind;
  const env = { BOARD: reportedName(kind), VERSION: "2v29", MODULES: "" };
  return {
    without: [
      ...PIN_NAMES.filter((name) => !pins.includes(name)),
      ...kind.small ? NOT_IN_SMALL_BUILDS : [],
      ...kind.graphics ? [] : ["Graphics"],
    ],
    // On some boards the modules read a register to learn how good the clock is. 0 is the worst.
    globals: { process: { version: env.VERSION, env }, peek32: () => 0 },
  };
}
