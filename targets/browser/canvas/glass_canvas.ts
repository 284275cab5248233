/// <reference lib="dom" />
import { checkNumber, quote, refuseType } from "../../../src/check.ts";
import { findModule, type LcdModule } from "../../../src/modules/find.ts";
import { checkFrame } from "../../../src/render/check_frame.ts";
import type { GlassView, StnView } from "./glass_view.ts";
import { stnCanvas } from "./stn_canvas.ts";
import { tftCanvas } from "./tft_canvas.ts";

/** For a module of the user's own whose data lacks these figures. */
const USUAL_STN = { riseMs: 200, fallMs: 200, contrast: 8 };

/** Shows a module's frames on a canvas, as its glass would. Takes the module's id or data. */
export function glassCanvas(
  canvas: HTMLCanvasElement,
  module: string | LcdModule,
): GlassView & Partial<StnView> {
  if (!(canvas instanceof HTMLCanvasElement)) {
    refuseType("draw", `${quote(canvas)} is not a canvas`);
  }
  const { kind, optics } = typeof module === "object" && module ? module : findModule(module);
  const view: GlassView & Partial<StnView> = kind === "tft"
    ? tftCanvas(canvas)
    : stnCanvas(canvas, { ...USUAL_STN, ...optics });
  const { draw } = view;
  // The checks are here since the element, which has no bytes to spare, needs none.
  view.draw = (frame, elapsedMs) => {
    checkFrame(frame);
    checkNumber("draw", "elapsedMs", elapsedMs, 0, Infinity);
    checkNumber("draw", "contrast", view.contrast ?? 0, 0, 1);
    draw(frame, elapsedMs);
  };
  return view;
}
