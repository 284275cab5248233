import type { Clock } from "../../src/bus/clock.ts";
import type { WiringFault } from "../../src/graphic/mod.ts";
import { hex } from "../../src/text/hex.ts";
import type { TftLcd } from "../../src/tft/mod.ts";

const BRIGHTNESS = 7;
/** A setting takes effect at the next VSYNC, which is never further off than this. */
const FIELD_NS = 25e6;

/** Tests the TFT's serial port by writing a register and reading it back. Leaves it as it was. */
export function testTftWiring(tft: TftLcd, clock: Clock): WiringFault[] {
  const before = tft.get("BRADJ");
  const written = [0x55, 0x2a];
  const read = written.map((value) => {
    tft.setBrightness(value);
    clock.delayNs(FIELD_NS);
    return tft.read(BRIGHTNESS);
  });
  tft.setBrightness(before);
  if (read.join() === written.join()) return [];
  const list = (values: number[]) => values.map(hex).join(" and ");
  const cause = read[0] === read[1]
    ? "the chip does not answer. One of these is open, stuck or crossed, or it has no power"
    : "the words are garbled. Look for a bridge or a long wire";
  const message = `CS, SCL, SDA: wrote ${list(written)} and read ${list(read)}; ${cause}`;
  return [{ lines: ["CS", "SCL", "SDA"], message }];
}
