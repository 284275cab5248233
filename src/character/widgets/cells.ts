let bytes = false;

/** From now on, takes strings to hold bytes of UTF-8 or Latin-1, as on a board. */
export function useByteStrings(): void {
  bytes = true;
}

/** Whether a unit of a string carries on the character before it. */
function continues(text: string, i: number, lead: number): boolean {
  const unit = text.charCodeAt(i);
  if (!bytes) return unit >= 0x300 && unit < 0x370 || unit >> 10 == 0x37 || unit >> 4 == 0xfe0;
  // UTF-8: a trailing byte after a lead, or the lead of a combining accent.
  const isAccent = unit == 0xcc && text.charCodeAt(i + 1) >> 6 == 2;
  return isAccent || unit >> 6 == 2 && lead > 0xc1;
}

/**
 * A text as the pieces that take a cell each, so that cutting it never splits a character. A voiced
 * kana takes two cells, and is split into its letter and its mark where the runtime can do that.
 */
export function cellsOf(text: string): string[] {
  const cells: string[] = [];
  let lead = 0;
  if (!bytes && text.normalize) text = text.normalize("NFD");
  for (let i = 0; i < text.length; i++) {
    if (cells.length && continues(text, i, lead)) {
      cells[cells.length - 1] = cells[cells.length - 1] + text[i];
    } else cells.push(text[i]);
    if (text.charCodeAt(i) >> 6 != 2) lead = text.charCodeAt(i);
  }
  return cells;
}
