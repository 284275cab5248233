import { quote, refuseType } from "../../check.ts";
import { fail } from "../../errors.ts";
import { DotglassError } from "../../error_types.ts";
import { type CsvRow, csvRows, parseDecimal } from "../../text/csv.ts";
import { refuseLine } from "../../text/lines.ts";
import { checkDefect, type Defect, squeeze } from "./defect.ts";

/** The largest list of defects. The largest sample, 1250 units, needs a fraction of it. */
export const MAX_DEFECT_BYTES = 4 << 20;

const HEADINGS: Readonly<Record<keyof Defect, readonly string[]>> = {
  unit: ["unit", "sample", "serial", "unitno", "unitid", "serialno", "serialnumber"],
  kind: ["defect", "kind", "type", "defecttype"],
  lengthMm: ["length", "x", "l", "size", "diameter"],
  widthMm: ["width", "y", "w"],
  depthMm: ["depth", "z"],
  glassMm: ["glass", "t", "thickness"],
  drawing: ["drawing"],
  zone: ["zone"],
  leftMm: ["left"],
  topMm: ["top"],
  count: ["count", "qty", "quantity"],
};

const FIELDS = new Map(
  Object.entries(HEADINGS).flatMap(([field, names]) => names.map((name) => [name, field])),
);

const fieldOf = (heading: string) => FIELDS.get(squeeze(heading).replace(/mm$/, ""));

function readHeader({ cells, line }: CsvRow): (string | undefined)[] {
  const fields = cells.map(fieldOf);
  for (const [i, field] of fields.entries()) {
    const bare = squeeze(cells[i]).replace(/(?:[uμc]m|microns?|in|inch|inches|mils?)$/, "");
    if (!field && FIELDS.get(bare)?.endsWith("Mm")) {
      refuseLine(line, `column ${quote(cells[i])} is not in mm`);
    }
    const first = field ? fields.indexOf(field) : i;
    if (first < i) {
      refuseLine(line, `columns ${quote(cells[first])} and ${quote(cells[i])} mean the same`);
    }
  }
  return fields;
}

function readRow({ cells, line }: CsvRow, fields: (string | undefined)[]): Defect {
  const defect: Record<string, string | number> = { kind: "" };
  for (const [i, text] of cells.entries()) {
    if (text && i >= fields.length) {
      refuseLine(line, "it has more cells than the header; quote a number with a decimal comma");
    }
    const field = fields[i];
    if (field === "unit" || field === "kind") defect[field] = text;
    else if (!field || /^(?:|[-–—]+|n\/?a)$/i.test(text)) continue;
    else if (field === "zone") defect.zone = squeeze(text).replace("zone", "").toUpperCase();
    else if (Number.isNaN(defect[field] = parseDecimal(text.replace(/mm$/i, "")))) {
      refuseLine(line, `${field.replace("Mm", "")} ${quote(text)} is not a number`);
    }
  }
  try {
    return checkDefect(`read line ${line}`, defect as unknown as Defect);
  } catch (error) {
    // What is a bad argument to `gradeUnits` is a bad file here.
    throw new DotglassError("bad-file", (error as Error).message, line);
  }
}

/**
 * Reads a list of defects from CSV of up to 4 MiB. The header names `unit` and `defect`, and any of
 * `length`, `width`, `depth`, `glass`, `drawing`, `zone`, `left`, `top` and `count`. Sizes are in
 * mm. Other columns, lines above the header, a row of units and lines that start with `#` and a space are passed
 * over.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseDefects } from "@dotglass/lcd/inspect";
 *
 * assertEquals(parseDefects("Unit;Defect;Length (mm)\n4;Dust;0,15"), [
 *   { unit: "4", kind: "point", lengthMm: 0.15 },
 * ]);
 * ```
 */
export function parseDefects(file: Uint8Array | string): Defect[] {
  const action = "read the defects";
  if (typeof file !== "string" && !(file instanceof Uint8Array)) {
    refuseType(action, `${quote(file)} is not text or bytes`);
  }
  if (file.length > MAX_DEFECT_BYTES) fail("bad-file", action, "the list is larger than 4 MiB");
  const rows = csvRows(file).filter(({ cells }) => !/^#(?: \D|$)/.test(cells[0]));
  const isHeader = ({ cells }: CsvRow) =>
    cells.some((cell) => fieldOf(cell) === "unit") && cells.some((c) => fieldOf(c) === "kind");
  const at = rows.findIndex(isHeader);
  if (at < 0) fail("bad-file", action, 'no line is a header with the columns "unit" and "defect"');
  const fields = readHeader(rows[at]);
  const header = rows[at].cells.join();
  const isUnits = ({ cells }: CsvRow) =>
    cells.every((cell) => /^(?:|-|[[(]?mm[\])]?)$/i.test(cell));
  return rows.slice(at + 1).filter((row) => row.cells.join() !== header && !isUnits(row))
    .map((row) => readRow(row, fields));
}
