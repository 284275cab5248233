// Sound arguments for the calls that only return a result.
import * as lib from "../../mod.ts";

const frame = () => ({
  ...lib.simulate("BC-1602B", { geometry: "8x1" }).frame(),
  filters: undefined,
  oddRowShift: 0,
});
const DESIGN = {
  ...{ vddV: 5, logicV: 3.3, tempC: 20, read: true, vddioV: undefined, backlightV: 5 },
  ...{ boardLowV: 0.4, boardHighV: 2, boardMaxV: 5 },
};
const DEFECT = {
  ...{ unit: "1", kind: "chip", lengthMm: 1, widthMm: 1, depthMm: 1, glassMm: 1, drawing: 1 },
  ...{ zone: "A", leftMm: 1, topMm: 1, count: 1 },
};

export const REPORTS = {
  CaptureError: { args: () => ["Cannot go on", { kind: "no-sample-rate" }, 1], methods: {} },
  DotglassError: { args: () => ["timeout", "Cannot go on", 1], methods: {} },
  findModule: { args: () => ["BC-1602B"] },
  layoutGlass: { args: () => [frame().glass, 2] },
  renderRgba: {
    args: () => [frame(), { scale: 2, mix: true, into: lib.renderRgba(frame(), { scale: 2 }) }],
  },
  renderPng: { args: () => [frame(), { scale: 2, mix: true }] },
  renderSvg: { args: () => [frame(), { mix: true }] },
  renderTerminal: { args: () => [frame(), { colour: "rgb", columns: 80, rows: 24 }] },
  checkDesign: { args: () => ["HY-1602F", DESIGN] },
  gradeUnits: { args: () => ["HY-1602F", [DEFECT]] },
  judgeLot: { args: () => ["HY-1602F", 500, [DEFECT]] },
  parseDefects: { args: () => ["unit,defect\n1,leak"] },
  samplingPlan: { args: () => [500, 1] },
  testPatterns: { args: () => ["BC-1602B"] },
};
