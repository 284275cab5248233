// Work on each element of an array, natively where the build can.
import type { Utilities } from "../../globals.ts";

declare const E: Utilities;

type Words = Uint8Array | Uint16Array | Uint32Array;

function translateSlowly(
  bytes: Uint8Array,
  words: Words,
  table: ArrayLike<number>,
  bits: 4 | 8,
): void {
  bytes.forEach(
    bits == 8 ? (byte, i) => words[i] = table[byte] : (byte, i) => {
      words[2 * i] = table[byte >> 4];
      words[2 * i + 1] = table[byte & 0x0f];
    },
  );
}

function playSlowly(words: Words, _spoilt: Words, play: (word: number) => void): void {
  words.forEach(play);
}

/** Fills `words` with the entry of `table` for each byte, or for each nibble from the high one. */
export const translate: typeof translateSlowly = E.mapInPlace || translateSlowly;

/** Calls `play` with each word. The second array, which may be the first, is overwritten. */
export const playEach: typeof playSlowly = E.mapInPlace || playSlowly;
