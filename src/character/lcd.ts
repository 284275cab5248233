import type { Display } from "../display.ts";
import type { CharacterModule } from "../modules/character.ts";
import { findCharacterModule } from "../modules/find_character.ts";
import { checkGlyph, checkRows, checkText } from "./arguments.ts";
import { type CharacterLcdOptions, chipLinks, DEFAULT_MODULE } from "./connect.ts";
import { CharacterDriver } from "./driver.ts";
import { findRomCodes, UnicodeText } from "./unicode/unicode_text.ts";

/**
 * A character module on a port, a backpack or a bus of your own. Text is Unicode; `\x00` to `\x07`
 * are your own glyphs, and `\uF000` plus a code is that code of the ROM.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CharacterLcd } from "@dotglass/lcd/character";
 * import { CharacterSimulator } from "@dotglass/lcd/sim";
 *
 * const sim = new CharacterSimulator("HY-1602F", { geometry: "20x4" });
 * const lcd = new CharacterLcd(sim);
 * lcd.print("4.7 kΩ\n10 μF");
 * assertEquals(sim.text().map((row) => row.trim()), ["4.7 kΩ", "10 μF", "", ""]);
 * ```
 */
export class CharacterLcd extends CharacterDriver implements Display<CharacterModule> {
  /** The module's data, with the chosen geometry. */
  readonly module: CharacterModule;
  readonly #text: UnicodeText;

  /** Checks the options, then initialises the display, which takes about 60 ms. */
  constructor(options: CharacterLcdOptions) {
    const found = findCharacterModule(options?.module ?? DEFAULT_MODULE, options?.geometry);
    const module = { ...found, rom: options?.rom ?? found.rom };
    const romCodes = findRomCodes(module.rom);
    super(chipLinks(options ?? {}, module), module.geometry, options);
    this.module = module;
    this.#text = new UnicodeText({
      rams: this.rams,
      codesPerSlot: this.glyphRows > 8 ? 2 : 1,
      normal: (source, form) => source.normalize(form),
      print: (codes) => super.print(codes),
      show: (rows) => super.show(rows),
      define: (code, dots) => super.createChar(code, dots),
      refresh: () => this.refresh(),
    }, romCodes);
  }

  /**
   * Makes each row hold its text, cut or padded to the width, and sends only what changed. Missing
   * rows are blank. It undoes `scroll` and `setEntryMode`; the cursor stays.
   */
  override show(rows: readonly string[]): void {
    checkRows(rows, this.rows);
    this.#text.show(rows, this.columns);
  }

  /** Writes text at the cursor. `\n` starts the next row and `\r` goes back to the row's start. */
  override print(text: string): void {
    checkText("print", text);
    this.#text.print(text);
  }

  /** Defines a glyph as {@linkcode CharacterDriver.createChar} does. Unicode never takes its slot. */
  override createChar(code: number, dots: ArrayLike<number>): void {
    checkGlyph(code, dots, this.glyphRows);
    this.#text.vacate(code);
    super.createChar(code, dots);
  }
}
