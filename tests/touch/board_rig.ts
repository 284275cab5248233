import { TouchSimulator } from "../../src/sim/touch/mod.ts";
import { bundleModule } from "../../workbench/bundler/module.ts";
import { taps } from "./rig.ts";

export const PINS = { xl: 21, xh: 26, yl: 22, yr: 27 };

/** Puts a panel on a board's pins and the module in its cache. */
export async function wireTouch(board, panelOptions = {}) {
  const panel = new TouchSimulator({ ...panelOptions, clock: board.clock });
  board.connectAnalog(panel.wiredTo(PINS), Object.values(PINS));
  board.addModule("Touch4Wire", await bundleModule("Touch4Wire"));
  return panel;
}

/** The module connected as `touch`, with its events collected. */
export async function boardRig(board, panelOptions = {}) {
  const panel = await wireTouch(board, panelOptions);
  board.evaluate(`var events = [], touch = require("Touch4Wire").connect(
    { xl: D21, xh: D26, yl: D22, yr: D27 }, function (e) { e.time = getTime(); events.push(e); }); 0`);
  const run = (ms) => {
    board.run(ms);
    return board.evaluate("events.splice(0, events.length)");
  };
  const calibrate = (points) => board.evaluate(`touch.calibrate(${JSON.stringify(points)})`);
  return { panel, run, ...taps(panel, run, calibrate) };
}
