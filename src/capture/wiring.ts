import { Line, type LineName, lineNames } from "../bus/port.ts";
import type { LcdModule } from "../modules/find.ts";
import { linesOf } from "../bus/module_lines.ts";
import { failInDoubt } from "./doubt.ts";
import { listChannels, mapPins, type PinMap } from "./pin_map.ts";
import type { Channel } from "./sink.ts";

const { RST, CS, SCL, SDA, HSYNC, VSYNC, DCLK } = Line;

/** How a capture is joined to a module. */
export interface Wiring {
  /** What feeds each line that the capture or the caller accounts for. */
  readonly pins: PinMap;
  /** The lines that a channel feeds. */
  readonly captured: number;
  /** Those of the other lines that are tied high. The rest are tied low. */
  readonly high: number;
}

const maskOf = (pins: PinMap, test: (source: Channel | string) => boolean) =>
  [...pins].reduce((mask, [line, source]) => test(source) ? mask | Line[line] : mask, 0);

/** The lines without which a replay would mean nothing. Some data lines will do for all. */
function needed(module: LcdModule, found: number): number {
  const lines = linesOf(module).needed;
  const data = found & 0xff ? 0 : 0xff;
  if (module.kind !== "tft") return lines & (~0xff | data);
  const spi = found & (SCL | SDA) || !(found & DCLK) ? lines : 0;
  return spi | (found & (HSYNC | VSYNC | DCLK) ? DCLK | data : 0);
}

/** Joins `channels` to a module that has `lines`, or says which lines are missing. */
export function wire(
  module: LcdModule,
  lines: number,
  channels: readonly Channel[],
  given: Readonly<Record<string, string>>,
): Wiring {
  const pins = mapPins(channels, lineNames(lines), given);
  // Programs often call the four wires of a 4-bit bus D0 to D3, but they go to DB4 to DB7.
  if (module.kind === "character" && (maskOf(pins, () => true) & 0xff) === 0x0f) {
    for (let bit = 0; bit < 4; bit++) {
      pins.set(`DB${bit + 4}` as LineName, pins.get(`DB${bit}` as LineName)!);
      pins.delete(`DB${bit}` as LineName);
    }
  }
  const found = maskOf(pins, () => true);
  const missing = lineNames(needed(module, found) & ~found);
  if (missing.length) {
    const cause = `there is no ${missing.join(", ")} among ${listChannels(channels)}`;
    failInDoubt({
      kind: "missing-lines",
      lines: missing,
      problem: `Cannot map the pins: ${cause}`,
    });
  }
  const idleHigh = lines & (RST | CS | SCL | HSYNC | VSYNC) & ~found;
  return {
    pins,
    captured: maskOf(pins, (source) => typeof source === "object"),
    high: idleHigh | maskOf(pins, (source) => source === "high"),
  };
}
