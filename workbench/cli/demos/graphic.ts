import { GraphicLcd } from "../../../src/graphic/mod.ts";
import type { GraphicSimulator } from "../../../src/sim/graphic/simulator.ts";

/** The corners of a cube, as bits for x, y and z. Two that differ in one bit share an edge. */
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];

function drawCube(g: GraphicLcd, centreX: number, centreY: number, turn: number): void {
  const points = CORNERS.map((corner) => {
    const [x, y, z] = [1, 2, 4].map((bit) => corner & bit ? 1 : -1);
    const across = x * Math.cos(turn) + z * Math.sin(turn);
    const deep = z * Math.cos(turn) - x * Math.sin(turn);
    const scale = 78 / (6 + 0.9 * deep - 0.4 * y);
    return [centreX + across * scale, centreY + (0.9 * y + 0.4 * deep) * -scale].map(Math.round);
  });
  for (const from of CORNERS) {
    for (const to of [from | 1, from | 2, from | 4]) {
      g.drawLine(points[from][0], points[from][1], points[to][0], points[to][1]);
    }
  }
}

function drawTrace(g: GraphicLcd, left: number, right: number, phase: number): void {
  const level = (x: number) =>
    Math.round(32 - 9 * Math.sin(x / 6 + phase) - 5 * Math.sin(x / 2.5 + 2.4 * phase));
  g.drawRect(left, 14, right, 50).moveTo(left, level(left));
  for (let x = left; x <= right; x++) g.lineTo(x, level(x));
  for (let x = left; x <= right; x += 3) g.setPixel(x, 32);
}

/** A turning cube, a moving trace, and what each frame costs on the bus. */
export function start(sim: GraphicSimulator): (timeMs: number) => void {
  const g = new GraphicLcd(sim);
  const right = g.getWidth() - 1;
  const flipMs = () => {
    const startNs = sim.clock.nowNs();
    g.flip();
    return (sim.clock.nowNs() - startNs) / 1e6;
  };
  return (timeMs) => {
    g.reset().clearRect(0, 11, 51, 63).clearRect(52, 11, right, 52).fillRect(0, 0, right, 10);
    g.setColor(0).setFont("6x8").drawString("Dotglass", 3, 2);
    g.setFont("4x6").setFontAlign(1, -1).drawString(`${right + 1}x64`, right - 1, 3);
    g.setColor(1).setFontAlign(-1, -1);
    drawCube(g, 25, 36, 0.5 + timeMs / 1500);
    drawTrace(g, 52, right, timeMs / 400);
    const cost = `bus ${flipMs().toFixed(1)}ms`;
    g.clearRect(52, 53, right, 63).setFont("6x8").drawString(cost, 53, 55).flip();
  };
}
