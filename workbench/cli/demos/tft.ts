import type { TftSimulator } from "../../../src/sim/tft/simulator.ts";
import { drawTestCard, TftLcd } from "../../../src/tft/mod.ts";

/** The test card, with a ball that bounces across it and a count of seconds. */
export function start(sim: TftSimulator): (timeMs: number) => void {
  const { graphics: g, timing } = new TftLcd(sim);
  const fieldNs = timing.frameLines * timing.lineClocks * 1000 / timing.clockMhz;
  return (timeMs) => {
    drawTestCard(g);
    const x = 80 + 62 * Math.cos(timeMs / 900), y = 204 - 150 * Math.abs(Math.sin(timeMs / 550));
    // A triad is twice as wide as it is high, so this ellipse is round on the glass.
    g.setColor("#000").fillEllipse(x - 9, y - 18, x + 9, y + 18);
    g.setColor("#f80").fillEllipse(x - 8, y - 16, x + 8, y + 16);
    g.setColor("#fff").fillEllipse(x - 5, y - 10, x - 2, y - 4);
    g.setFont("6x8:1x2").setFontAlign(1, 0).drawString(`${(timeMs / 1000).toFixed(1)}s`, 150, 30);
    // The panel has no memory: the drawing reaches the glass only as a field is scanned.
    sim.clock.delayNs(fieldNs);
  };
}
