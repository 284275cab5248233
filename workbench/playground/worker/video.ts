import { Graphics } from "../../../src/draw/graphics.ts";
import type { VideoLimits } from "../../../src/modules/ota5182a.ts";
import { Formats } from "../../../src/sim/tft/formats.ts";
import { STB } from "../../../src/sim/tft/registers.ts";
import type { TftSimulator } from "../../../src/sim/tft/simulator.ts";
import { VideoEncoder } from "../../../src/tft/encoder.ts";
import { drawTestCard } from "../../../src/tft/test_card.ts";
import type { Fault } from "../messages.ts";

/**
 * A board only sets the TFT's registers, so the bench has a source of video: a test card, in the
 * format that the program chose. Returns the call that brings it into line with the registers.
 */
export function videoSource(sim: TftSimulator): (faults: readonly Fault[]) => void {
  const formats = new Formats(sim.module.video, 360);
  const card = new Graphics({ width: 160, height: 234, format: "rgb888" });
  drawTestCard(card);
  let sending: VideoLimits | undefined;
  let encoder: VideoEncoder | undefined;
  return (faults) => {
    const has = (kind: Fault["kind"]) => faults.some((fault) => fault.kind === kind);
    const [power, , , , scan, , chosen] = sim.registers.written;
    const format = has("wrong-video") ? formats.of(chosen ? 0 : 1) : formats.of(chosen);
    const wanted = power & STB && !has("no-video") ? format : undefined;
    if (wanted !== sending) {
      encoder = wanted && new VideoEncoder(card, { mode: wanted.mode, standard: wanted.standard });
      if (encoder) sim.video.start(encoder);
      else sim.video.stop();
      sending = wanted;
    }
    // S4's SHL and UD change the order of the colours in raw mode.
    if (encoder) Object.assign(encoder, { flipHorizontal: !(scan & 1), flipVertical: !(scan & 2) });
  };
}
