import { CharacterLcd } from "../../../src/character/mod.ts";
import type { CharacterSimulator } from "../../../src/sim/character/simulator.ts";

const BANNER = "Hello, Dotglass!   Every edge is held to the datasheet.   ";
const PAUSE_MS = 1500;
const STEP_MS = 250;
const BAR_CELLS = 11;
const DOTS_PER_CELL = 5;

/** A banner that scrolls over a gauge, which moves a dot at a time on custom glyphs. */
export function start(sim: CharacterSimulator): (timeMs: number) => void {
  const lcd = new CharacterLcd(sim);
  // Glyph n is a length of track with its first n columns filled.
  for (let filled = 0; filled <= DOTS_PER_CELL; filled++) {
    const row = 0x1f << DOTS_PER_CELL - filled & 0x1f;
    lcd.createChar(filled, [0, 0x1f, row, row, row, 0x1f, 0, 0]);
  }
  return (timeMs) => {
    const scrollMs = timeMs % (PAUSE_MS + BANNER.length * STEP_MS) - PAUSE_MS;
    const first = Math.max(0, Math.floor(scrollMs / STEP_MS));
    const share = 0.5 + 0.5 * Math.sin(0.5 + timeMs / 1300);
    const dots = Math.round(share * BAR_CELLS * DOTS_PER_CELL);
    const bar = Array.from(
      { length: BAR_CELLS },
      (_, cell) => Math.max(0, Math.min(DOTS_PER_CELL, dots - cell * DOTS_PER_CELL)),
    );
    lcd.show([
      (BANNER + BANNER).slice(first, first + 16),
      String.fromCharCode(...bar) + `${Math.round(share * 100)}%`.padStart(16 - BAR_CELLS),
    ]);
  };
}
