import { Wires } from "../../../src/sim/wires.ts";

/** Wires a part that records each change, and drives whatever a test sets. */
export function probe(board, wiring) {
  const part = { lines: 0x7ffff, pullUps: 0, driving: 0, output: 0, edges: [] };
  part.preset = part.sample = () => {};
  part.change = (levels, driven) =>
    part.edges.push({ levels, driven, timeNs: board.clock.nowNs() });
  board.connect(new Wires(part, board.clock), wiring);
  return part;
}
