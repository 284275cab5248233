// Board code that makes the firmware as short of room as a smaller board.
import { refuse } from "../../../src/check.ts";

/** What a firmware has. */
export interface Room {
  readonly blocks: number;
  readonly blockBytes: number;
  readonly storageBytes: number;
}

/** Evaluates to a {@linkcode Room}. */
export const ASK_ROOM = "({blocks:process.memory().total,blockBytes:process.memory().blocksize," +
  "storageBytes:process.env.STORAGE})";

/** Espruino's links, and with them its blocks, grow at these counts (its jsutils.h). */
const BLOCK_BYTES = [[2047, 12], [8191, 13], [16383, 14], [Infinity, 16]];
const FILE_HEADER_BYTES = 32;
/** More than it takes to keep a buffer, besides its bytes. */
const BUFFER_OVERHEAD_BLOCKS = 20;

/**
 * Code that leaves as many blocks free as a firmware built with `blocks` would have. The rest are
 * held out of a program's sight: most in one buffer, and the last few singly. They are part of what
 * `save()` saves, so they may be held already. The buffer's class is deleted, since the firmware
 * makes a class at its first use, and the program must still pay for that.
 */
export function holdBlocks(blocks: number, room: Room): string {
  const action = `limit the memory to ${blocks} blocks`;
  if (blocks > room.blocks) refuse(action, `the firmware has only ${room.blocks}`);
  if (blocks === room.blocks) return "";
  const [most, bytes] = BLOCK_BYTES.find(([most]) => blocks <= most)!;
  if (bytes !== room.blockBytes) {
    const cause = `such a board's are of ${bytes} bytes, and this firmware's of ${room.blockBytes}`;
    refuse(action, `${cause}; use one built with at most ${most}`);
  }
  const spare = room.blocks - blocks;
  const bufferBytes = Math.max(spare - BUFFER_OVERHEAD_BLOCKS, 0) * bytes;
  return `(function(hidden){if(hidden.held)return;var free=process.memory().free-${spare};` +
    `hidden.held=[new ArrayBuffer(${bufferBytes})];delete global.ArrayBuffer;` +
    `while(process.memory().free>free)hidden.held.push(0)})(global["\\xff"]);`;
}

/** Code that leaves as much room for more files as an empty Storage of `storageBytes` has. */
export function holdStorage(storageBytes: number, room: Room): string {
  const spare = room.storageBytes - storageBytes;
  if (spare < 1024) {
    const most = room.storageBytes - 1024;
    refuse(`limit Storage to ${storageBytes} bytes`, `the firmware can leave at most ${most}`);
  }
  const size = `require("Storage").getStats().freeBytes-${storageBytes + FILE_HEADER_BYTES}`;
  return `require("Storage").write(".held","x",0,${size})`;
}
