import { readFileSync } from "node:fs";
import type { Example } from "../assets.ts";

const FILES: readonly [kind: Example["kind"], title: string, path: string][] = [
  ["character", "Hello", "workbench/playground/examples/hello.js"],
  ["character", "Big clock", "workbench/playground/examples/clock.js"],
  ["character", "Marquee and smear", "workbench/playground/examples/marquee.js"],
  ["character", "Bar graph", "workbench/playground/examples/bar.js"],
  ["character", "Unicode", "workbench/playground/examples/unicode.js"],
  ["character", "Recovering from noise", "workbench/playground/examples/recover.js"],
  ["character", "A timing mistake", "workbench/playground/examples/too_soon.js"],
  ["graphic", "Gauge and chart", "targets/espruino/examples/graphic_gauge.js"],
  ["graphic", "Sketch pad", "workbench/playground/examples/sketch.js"],
  ["graphic", "Touch calibration", "targets/espruino/examples/touch_paint.js"],
  ["tft", "Fade in", "targets/espruino/examples/tft_settings.js"],
  ["tft", "Mirror and dim", "workbench/playground/examples/tft_mirror.js"],
];

/** The playground's ready programs. The first of each family is what a new user sees. */
export function readExamples(): Example[] {
  return FILES.map(([kind, title, path]) => (
    { kind, title, code: readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8") }
  ));
}
