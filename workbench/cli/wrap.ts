const characters = new Intl.Segmenter("en");

// A character module draws a degree sign, or a kana's voicing mark, in a cell of its own.
const TWO_CELLS = /[℃℉\u3041-\u3096\u30a1-\u30fa]/g;
const inTwo = (c: string) => c.normalize("NFKD").replace("\u3099", "゛").replace("\u309a", "゜");

/**
 * Breaks text into rows of at most `columns` characters, at spaces where it can. A tab is a space,
 * and any other control character is `?`.
 */
export function wrap(text: string, columns: number): string[] {
  return text.normalize("NFC").replace(TWO_CELLS, inTwo).split("\n").flatMap((line) => {
    const plain = line.replaceAll("\t", " ").replace(/\p{Cc}/gu, "?").trimEnd();
    const cells = Array.from(characters.segment(plain), ({ segment }) => segment);
    const rows: string[] = [];
    let start = 0;
    while (cells.length - start > columns) {
      const space = cells.slice(start, start + columns + 1).lastIndexOf(" ");
      const end = start + (space > 0 ? space : columns);
      rows.push(cells.slice(start, end).join("").trimEnd());
      for (start = end; cells[start] === " ";) start++;
    }
    return [...rows, cells.slice(start).join("")];
  });
}
