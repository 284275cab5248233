/** Rows of cells as lines whose columns line up. */
export function table(rows: readonly (readonly string[])[], indent = ""): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => widths[i] = Math.max(widths[i] ?? 0, cell.length));
  }
  return rows
    .map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i])).join("  ")).trimEnd())
    .join("\n");
}
