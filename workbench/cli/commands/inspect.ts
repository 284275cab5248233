import { checkInteger, quote, refuse } from "../../../src/check.ts";
import { MAX_DEFECT_BYTES, parseDefects } from "../../../src/inspect/defects/csv.ts";
import { gradeUnits, type UnitGrade } from "../../../src/inspect/defects/grade.ts";
import { judgeLot, type LotReport } from "../../../src/inspect/lot.ts";
import type { Command, Flags } from "../command.ts";
import { moduleFlag, textFlag } from "../flags.ts";
import { say, sayJson } from "../output.ts";
import { readSmallInput } from "../small_input.ts";
import { table } from "../table.ts";

const EXIT_CODES = { accept: 0, reject: 1, undecided: 3 };

function lotFlag(flags: Flags): number | undefined {
  const text = textFlag(flags, "lot");
  if (text === undefined) return undefined;
  // A lot is a whole number, so "1,200" and "1.200" can only be twelve hundred.
  if (!/^(?:\d+|\d{1,3}(?:[,. _]\d{3})+)$/.test(text)) {
    refuse("run", `--lot ${quote(text)} is not a whole number`);
  }
  return checkInteger("run", "--lot", Number(text.replace(/\D/g, "")), 2, 1e9);
}

function sayUnits(units: readonly UnitGrade[]): void {
  const rows = units.flatMap(({ unit, grade, reasons, notes }) => {
    const label = /^[^\n]{1,24}$/.test(unit) ? unit : quote(unit);
    const [first = "", ...rest] = [...reasons, ...notes.map((note) => `Note: ${note}`)];
    return [[label, grade, first], ...rest.map((text) => ["", "", text])];
  });
  say(rows.length ? table([["Unit", "Grade", "Why"], ...rows]) : "No defects are listed.");
}

function sayPlans(report: LotReport, withCounts: boolean): void {
  say(
    `Lot of ${report.lotSize} ${report.module}: MIL-STD-105E level II, single, normal inspection`,
  );
  const rows = (["major", "minor"] as const).map((name) => {
    const { aql, lotLetter, planLetter, sampleSize, accept, reject, defective } = report[name];
    const letter = lotLetter === planLetter ? lotLetter : `${lotLetter} to ${planLetter}`;
    const size = sampleSize === report.lotSize ? `${sampleSize} (all)` : sampleSize;
    return [name, aql === 1 ? "1.0" : aql, letter, size, accept, reject, defective].map(String);
  });
  const header = ["Class", "AQL", "Letter", "Sample", "Accept", "Reject", "Defective"];
  say(table([header, ...rows].map((row) => withCounts ? row : row.slice(0, -1))));
  const [major, minor] = [report.major.sampleSize, report.minor.sampleSize];
  if (major === minor) return;
  const smaller = major < minor ? "major" : "minor";
  say(`List ${smaller} defects for the first ${Math.min(major, minor)} units drawn only.`);
}

/** `lcd inspect`. */
export const command: Command = {
  help: `Usage: lcd inspect [DEFECTS.csv] --module ID [--lot N] [--json]

Grades the defects in a CSV file (- for standard input) by the module's own tables. With --lot it
also accepts or rejects the lot by MIL-STD-105E level II; with --lot alone it gives the sample sizes.
Exits 0 to accept, 1 to reject, and 3 if the verdict turns on a garbled or ambiguous table.
Without --lot, one defective unit rejects. \`lcd selftest --pattern\` shows the test patterns.

  --module ID         The module; \`lcd modules\` lists them
  --lot N             Units in the lot
  --json              Print the report as JSON

The file has a header, then a row for each defect. Sizes are in mm:
  unit,defect,length,width,depth
  3,point,0.2,0.15,
  7,line,2.5,0.03,
  9,leak,,,
Measured: point, line, pinhole, chip, protrusion. Optional columns: count, zone, left, top, glass,
drawing. Major: short, open, leak, flicker, no-display, viewing-direction, contrast, backlight,
reversed, component, major. Minor: colour, rainbow, solder, wire, tab, minor. A good unit: none.

Example:
  lcd inspect defects.csv --module HY-1602F --lot 500`,
  flags: { module: "string", lot: "string", json: "boolean" },
  maxArguments: 1,
  async run([path], flags) {
    const module = moduleFlag(flags);
    const lotSize = lotFlag(flags);
    if (path === undefined) {
      const size = lotSize ?? refuse("run", "give a file of defects, --lot, or both; try --help");
      const report = judgeLot(module, size, []);
      const [major, minor] = [report.major, report.minor].map(({ defective: _, ...plan }) => plan);
      if (flags.json) sayJson({ module: module.id, lotSize, major, minor });
      else sayPlans(report, false);
      return 0;
    }
    const defects = parseDefects(await readSmallInput(path, MAX_DEFECT_BYTES));
    const lot = lotSize === undefined ? undefined : judgeLot(module, lotSize, defects);
    const units = lot?.units ?? gradeUnits(module, defects);
    const has = (grade: string) => units.some((unit) => unit.grade === grade);
    const verdict = lot?.verdict ??
      (has("major") || has("minor") ? "reject" : has("unclear") ? "undecided" : "accept");
    if (flags.json) sayJson(lot ?? { module: module.id, verdict, units });
    else {
      sayUnits(units);
      say("");
      if (lot) sayPlans(lot, true);
      const advice = verdict === "undecided" ? " Settle the unclear units with the supplier." : "";
      say(`Verdict: ${verdict}.${advice}`);
    }
    return EXIT_CODES[verdict];
  },
};
