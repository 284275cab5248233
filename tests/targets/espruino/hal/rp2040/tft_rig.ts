import { assert } from "@std/assert";
import { Graphics } from "../../../../../src/draw/mod.ts";
import { TftSimulator } from "../../../../../src/sim/tft/mod.ts";
import { drawTestCard, TftLcd } from "../../../../../src/tft/mod.ts";
import { bundleModule } from "../../../../../workbench/bundler/module.ts";

const MODULES = await Promise.all(
  ["OTA5182A", "OTA5182APio"].map(async (name) => [name, await bundleModule(name)]),
);

/** 262 lines of 617 clocks at 9.7 MHz. */
export const FIELD_MS = 262 * 617 / 9700;

export function tftWiring(first = 6, spi = { SCL: 2, SDA: 3, CS: 5 }) {
  const data = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((i) => [`DB${i}`, first + i]));
  return { ...spi, ...data, HSYNC: first + 8, VSYNC: first + 9, DCLK: first + 10 };
}

/** The test card in a framebuffer of `height` rows. */
export function testCard(height) {
  const card = new Graphics({ width: 160, height, format: "rgb888" });
  drawTestCard(card);
  return card;
}

/** Board code that paints `card` on `g` as rectangles, since the firmware's fonts are its own. */
function painting(card) {
  const boxes = [];
  for (let y = 0; y < card.height; y++) {
    for (let x = 0, end; x < 160; x = end) {
      const colour = card.getPixel(x, y);
      for (end = x; end < 160 && card.getPixel(end, y) === colour;) end++;
      const above = boxes.findLast((b) =>
        `${[b[0], b[1], b[3], b[4]]}` === `${[colour, x, end - 1, y - 1]}`
      );
      if (above) above[4] = y;
      else if (colour) boxes.push([colour, x, y, end - 1, y]);
    }
  }
  return Array.from(
    { length: Math.ceil(boxes.length / 60) },
    (_, i) =>
      `${JSON.stringify(boxes.slice(60 * i, 60 * i + 60))}.forEach(function(b){
      g.setColor(b[0]).fillRect(b[1],b[2],b[3],b[4])})`,
  );
}

/** The dots that the host's driver puts on the glass for the card. */
export function referenceDots({ height = 234, ...layout } = {}, flips = [false, false]) {
  const sim = new TftSimulator("AFS480234TG", layout);
  new TftLcd({ ...sim, graphics: testCard(height) }).setFlip(...flips);
  sim.clock.delayNs(3 * FIELD_MS * 1e6);
  return sim.frame().levels;
}

/** A panel wired to `board`, and the board's variable `options`. */
export function wireTft(board, options = {}, wiring = tftWiring()) {
  const { height = 234, ...layout } = options;
  const sim = new TftSimulator("AFS480234TG", { clock: board.clock, ...layout });
  const { SCL: sck, SDA: sda, CS: cs, HSYNC: hsync, VSYNC: vsync, DCLK: dclk, DB0 } = wiring;
  const data = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => DB0 + i);
  board.connect(sim.port, wiring);
  for (const [name, source] of MODULES) board.addModule(name, source);
  board.evaluate(
    `var options=${JSON.stringify({ sck, sda, cs, data, hsync, vsync, dclk, ...options })};0`,
  );
  return {
    sim,
    connect: () =>
      board.evaluate(`var tft=require("OTA5182APio").connect(options),g=tft.graphics;0`),
    drawCard: () => painting(testCard(height)).forEach((code) => board.evaluate(code)),
    /** Spoils the glass, and expects one field to restore every dot. */
    assertField(expected = referenceDots(options)) {
      const { levels } = sim.frame();
      levels.fill(1);
      board.run(FIELD_MS + 0.1);
      const wrong = levels.findIndex((level, i) => level !== expected[i]);
      const place = `${wrong % 480},${Math.floor(wrong / 480)}`;
      assert(wrong < 0, `Dot ${place} is ${levels[wrong]}, not ${expected[wrong]}`);
    },
  };
}
