// Add-on: Unicode text, as UTF-8 or Latin-1, for a display from ST7066 or CharacterLcd.
import { findRomCodes, UnicodeText } from "../../../src/character/unicode/unicode_text.ts";
import { quote, refuse } from "../../../src/check.ts";
import type { RomId } from "../../../src/modules/character.ts";
import type { Lcd as FullLcd } from "./CharacterLcd.ts";
import type { Lcd as BaseLcd } from "./ST7066.ts";

/** What `attach` takes. */
export interface Options {
  /** The module's character ROM. Default `st7066-0a`. */
  rom?: RomId;
}

/**
 * Makes a display's `print` and `show` take Unicode, and returns it. Attach before defining any
 * glyph: a slot counts as yours once `createChar` is called for it.
 */
export function attach<T extends BaseLcd | FullLcd>(lcd: T, options?: Options): T {
  const base = lcd as BaseLcd;
  const full = lcd as FullLcd;
  if (!lcd || !base.chip && !full.rams) refuse("attach", quote(lcd) + " is not a display");
  const createChar = base.createChar.bind(lcd);
  const text = new UnicodeText({
    rams: full.rams || [base.chip.ram],
    codesPerSlot: full.glyphRows > 8 ? 2 : 1,
    print: base.print.bind(lcd),
    show: base.show.bind(lcd),
    refresh: base.refresh.bind(lcd),
    define: (code, dots) => {
      // ST7066's createChar homes the cursor, as the stock module's does.
      const at = base.chip && base.chip.at;
      createChar(code, dots);
      if (at) base.write(at, 1);
    },
  }, findRomCodes(options?.rom || "st7066-0a"));
  const columns = full.columns || base.chip.size;
  base.print = (codes) => text.print(codes);
  base.show = (rows) => text.show(rows, columns);
  base.createChar = (code, dots) => {
    text.vacate(code & 7);
    createChar(code, dots);
  };
  return lcd;
}
