import { bundleModule } from "../../../../../workbench/bundler/module.ts";
import { wire } from "../../modules/ks0108_rig.ts";

const KS0108_PIO = await bundleModule("KS0108Pio");

/** The portable module's rig, with `connect` for KS0108Pio. `more` is board code for more options. */
export function wireGraphic(board, options) {
  const rig = wire(board, options);
  board.addModule("KS0108Pio", KS0108_PIO);
  const connect = (more = "") =>
    board.evaluate(`var g=require("KS0108Pio").connect(Object.assign({},pins,{${more}}));0`);
  return { ...rig, connect };
}

/** The same, connected, with the clearing frame sent. */
export function startGraphic(board, options, more) {
  const rig = wireGraphic(board, options);
  rig.connect(more);
  board.evaluate("g.setDisplay(true)");
  board.run(1);
  return rig;
}

/** Flips. Gives the time that JavaScript was blocked, and the time until E last fell. */
export function timeFlip({ board, sim, pulses }, draw) {
  board.evaluate(`${draw};0`);
  pulses();
  // A spare pin marks the call on the clock that times the wires.
  let startNs, endNs;
  const stop = sim.port.watch((timeNs) => endNs = timeNs);
  board.connectAnalog({
    drive: (_, on) => on === 1 && (startNs = board.clock.nowNs()),
    measure: () => 0,
  }, [22]);
  const blockedMs = board.evaluate(
    `D22.reset();var t=(D22.set(),getTime());g.flip();(getTime()-t)*1000`,
  );
  board.run(40);
  stop();
  return { blockedMs, frameMs: Math.max(endNs - startNs, 0) / 1e6, writes: pulses().writes };
}
