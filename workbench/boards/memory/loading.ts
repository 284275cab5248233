// The memory that an upload itself takes, for as long as it lasts.
import { PIECE_BYTES, statementsOf } from "../upload/pieces.ts";
import { packCode } from "../upload/pretokenise.ts";
import type { Blocks } from "./blocks.ts";

/** Escapes, and the call that it is part of, make a piece about this much longer as it is typed. */
const TYPED_SHARE = 1.6;

/** The blocks of a line that carries a piece, and of the piece once it has been read. */
export function pieceBlocks(blocks: Blocks): number {
  return blocks.chained(PIECE_BYTES * TYPED_SHARE) + blocks.chained(PIECE_BYTES);
}

/** The most blocks that a module takes on its way into RAM, given those that it ends up with. */
export function loadingBlocks(blocks: Blocks, name: string, source: string, kept: number): number {
  const texts = statementsOf(source)?.map(({ text }) => text) ?? [source];
  const waiting = texts.map((text) => 1 + blocks.chained(packCode(name, text).length));
  const all = waiting.reduce((sum, each) => sum + each, 0);
  let most = all + pieceBlocks(blocks);
  let done = 0;
  for (const running of waiting) {
    most = Math.max(most, all - done + kept * (done + running) / all);
    done += running;
  }
  return Math.round(most);
}
