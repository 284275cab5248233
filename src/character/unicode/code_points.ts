import { compose } from "./tables.ts";

/** The code points of text that is UTF-8 bytes, or nothing if it is not. */
function fromUtf8(text: string): number[] | undefined {
  const points: number[] = [];
  for (let i = 0; i < text.length;) {
    const lead = text.charCodeAt(i++);
    // A lead that starts no script with glyphs here is Latin-1, as in "É»" and "ß°".
    const isShort = lead > 0xc1 && lead < 0xc9 || lead > 0xca && lead < 0xd4;
    let more = lead < 0x80 ? 0 : isShort ? 1 : lead >> 4 == 14 ? 2 : 3;
    if (more == 3 && lead >> 3 != 30) return;
    let point = more ? lead & 0x3f >> more : lead;
    while (more--) {
      const next = text.charCodeAt(i++);
      if (next >> 6 != 2) return;
      point = point << 6 | next & 0x3f;
    }
    points.push(point);
  }
  return points;
}

function fromUtf16(text: string): number[] {
  const points: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    const isPair = unit >> 10 == 0x36 && text.charCodeAt(i + 1) >> 10 == 0x37;
    points.push(isPair ? 0x10000 + (unit - 0xd800 << 10) + text.charCodeAt(++i) - 0xdc00 : unit);
  }
  return points;
}

function takesNoCell(point: number): boolean {
  return point >= 0x300 && point < 0x370 || point >= 0x200b && point < 0x2010 ||
    point >> 4 == 0xfe0 || point == 0xfeff || point == 0xad;
}

/**
 * The characters of a text, composed, with hiragana as katakana and full-width ASCII as ASCII.
 * With `bytes`, the text is UTF-8 if it can be, and otherwise Latin-1.
 */
export function codePoints(text: string, bytes: boolean): number[] {
  const found: number[] = [];
  (bytes && fromUtf8(text) || fromUtf16(text)).forEach((point) => {
    if (point > 0x3040 && point < 0x3097) point += 0x60;
    if (point > 0xff00 && point < 0xff5f) point -= 0xfee0;
    const isMark = point >> 7 == 6 && point < 0x370 || point == 0x3099 || point == 0x309a;
    const composed = isMark && found.length && compose(found[found.length - 1], point);
    if (composed) found[found.length - 1] = composed;
    else if (point == 0x2103 || point == 0x2109) found.push(0xb0, point == 0x2103 ? 0x43 : 0x46);
    else if (!takesNoCell(point)) found.push(point);
  });
  return found;
}
