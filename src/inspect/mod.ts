/**
 * The sheets' electrical limits and quality sections: checking a design, test patterns, grading
 * defects and sampling a lot. No driver loads this.
 *
 * @module
 */
export { parseDefects } from "./defects/csv.ts";
export type { Defect } from "./defects/defect.ts";
export { gradeUnits, type UnitGrade } from "./defects/grade.ts";
export type { BacklightResistor } from "./electrical/backlight.ts";
export { checkDesign, type DesignReport } from "./electrical/check_design.ts";
export type { Contrast } from "./electrical/contrast.ts";
export type { Design, Finding } from "./electrical/design.ts";
export { type ClassResult, judgeLot, type LotReport } from "./lot.ts";
export { type TestPattern, testPatterns } from "./patterns.ts";
export { type SamplingPlan, samplingPlan } from "./sampling.ts";
