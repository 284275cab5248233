import { refuseType } from "../check.ts";
import type { Graphics } from "../draw/graphics.ts";

const BARS = [
  ["R", "#f00"],
  ["G", "#0f0"],
  ["B", "#00f"],
  ["C", "#0ff"],
  ["M", "#f0f"],
  ["Y", "#ff0"],
  ["W", "#fff"],
] as const;

const STEPS = 6;

/**
 * Fills a framebuffer with a card that shows what is wrong with a picture:
 *
 * - Colour order: each bar carries its colour's initial.
 * - Flip: the text reads normally, and the white wedge is at the top left.
 * - Offset: a white line one pixel wide runs along all four edges.
 * - Cropping: a stair of six yellow steps starts at each edge, one for each row or column lost.
 */
export function drawTestCard(graphics: Graphics): void {
  if (typeof graphics?.fillRect !== "function") refuseType("draw test card", "give a Graphics");
  const g = graphics.clear(true);
  const width = g.getWidth(), height = g.getHeight();
  const right = width - 1, bottom = height - 1;
  // The card is laid out on 160x234 triads, which are twice as wide as they are high.
  const x = (triads: number) => Math.round(triads * width / 160);
  const y = (rows: number) => Math.round(rows * height / 234);
  const box = (left: number, top: number, across: number, down: number) =>
    g.fillRect(x(left), y(top), x(left + across) - 1, y(top + down) - 1);
  g.setFont(`6x8:${Math.max(x(1), 1)}x${Math.max(y(2), 1)}`).setFontAlign(0, 0);

  BARS.forEach(([initial, colour], i) => {
    g.setColor(colour);
    box(10 + 20 * i, 52, 20, 70);
    g.setColor(initial === "B" ? "#fff" : "#000").drawString(initial, x(20 + 20 * i), y(87));
  });
  [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]].forEach(([red, green, blue], row) => {
    for (let i = 0; i < 14; i++) {
      g.setColor(red * i / 13, green * i / 13, blue * i / 13);
      box(10 + 10 * i, 128 + 14 * row, 10, 14);
    }
  });

  g.setColor("#ff0");
  for (let step = 0; step < STEPS; step++) {
    const [left, top] = [x(50 + 10 * step), y(72 + 15 * step)];
    const [across, down] = [x(8) - 1, y(12) - 1];
    g.fillRect(left, step + 1, left + across, step + 1);
    g.fillRect(left, bottom - step - 1, left + across, bottom - step - 1);
    g.fillRect(step + 1, top, step + 1, top + down);
    g.fillRect(right - step - 1, top, right - step - 1, top + down);
  }

  g.setColor("#fff").drawRect(0, 0, right, bottom).fillPoly([0, 0, x(20), 0, 0, y(40)]);
  g.drawString("TOP", x(80), y(30)).drawString("BOTTOM", x(80), y(206));
  g.reset();
}
