// Espruino's regular expressions match bytes, and lack much (jswrap_regexp.c).

/** A character that is several bytes on a board: as itself, or as an escape above `\u00ff`. */
const WIDE = /[^\0-\x7f]|\\u(?!00|dc[89a-f])[\da-f]{4}/i;

const ATOM = /\[(?:\\[^]|[^\]])*\]|\\u[\da-f]{4}|\\[^]|[^]/gi;

/** Ends at the last byte each range that runs to the last character, as in `[\u0080-\uffff]`. */
export function toByteRanges(pattern: string): string {
  return pattern.replace(
    ATOM,
    (atom) => atom.startsWith("[") ? atom.replace(/-(\\uffff|\uffff)/gi, "-\\xff") : atom,
  );
}

/** What a pattern needs that Espruino lacks, if anything. */
export function absentInPattern(pattern: string): string | undefined {
  const plain = pattern.replace(/\\[^bB1-9]|\[(\\.|[^\]])*\]/g, "x");
  const found = /\?|\{\d+,?\d*\}|\\[bB1-9]/.exec(plain);
  if (found) return `${found[0]} in a regular expression`;
  for (const { 0: atom, index } of pattern.matchAll(ATOM)) {
    const isOneByte = atom.startsWith("[") || /[*+]/.test(pattern.charAt(index + atom.length));
    const wide = isOneByte && WIDE.exec(atom.replaceAll("\\\\", ""));
    if (wide) {
      return `${wide[0]} in [...] or before * or + in a regular expression: it is several bytes`;
    }
  }
}
