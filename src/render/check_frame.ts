import { checkInteger, checkNumber, checkObject, quote, refuse, refuseType } from "../check.ts";
import type { Glass } from "../modules/types.ts";
import type { Frame } from "./frame.ts";

const ACTION = "render";
const COUNTS = ["widthDots", "heightDots"] as const;
const PITCHES = ["pitchXMm", "pitchYMm"] as const;
const SIZES = ["dotWidthMm", "dotHeightMm", "viewWidthMm", "viewHeightMm"] as const;
const COLOURS = ["background", "off", "on"] as const;

/** Refuses a glass that could not be drawn. */
function checkGlass(glass: Glass): void {
  const { cell, colours } = checkObject(ACTION, "glass", glass);
  for (const grid of cell ? [glass, cell] : [glass]) {
    for (const name of COUNTS) checkInteger(ACTION, name, grid[name], 1, 4096);
    for (const name of PITCHES) checkNumber(ACTION, name, grid[name], 0.001, 1000);
  }
  for (const name of SIZES) checkNumber(ACTION, name, glass[name], 0.001, 10_000);
  for (const name of COLOURS) checkInteger(ACTION, `colour ${name}`, colours?.[name], 0, 0xffffff);
}

/** Refuses anything but a frame whose arrays fit its glass, and an object of options. */
export function checkFrame(frame: Frame, options: object = {}): void {
  if (!frame?.glass || !frame.levels) {
    refuseType(ACTION, `${quote(frame)} is not a frame; a simulator's frame() gives one`);
  }
  const { glass, levels, filters, oddRowShift = 0 } = frame;
  checkGlass(glass);
  const count = glass.widthDots * glass.heightDots;
  for (const [name, array] of [["levels", levels], ["filters", filters]] as const) {
    if (array && array.length !== count) {
      refuse(ACTION, `${name} has ${array.length} entries for ${count} dots`);
    }
  }
  checkNumber(ACTION, "oddRowShift", oddRowShift, -3, 3);
  checkObject(ACTION, "options", options);
}
