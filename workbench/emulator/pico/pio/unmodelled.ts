import { BoardError } from "../../board_error.ts";

/** Stops a program that needs what the model lacks, which is better than passing it wrongly. */
export function unmodelled(what: string): never {
  throw new BoardError(
    `Cannot go on: the emulator does not model ${what}`,
    undefined,
    "unsupported",
  );
}

/** An address or an offset for a message. */
export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16)}`;
}
