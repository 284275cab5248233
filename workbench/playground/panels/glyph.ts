/// <reference lib="dom" />
import type { LcdModule } from "../../../src/modules/find.ts";
import { byId, h, setOptions } from "../dom.ts";
import { selectTab } from "../tabs.ts";

const ROWS = 8;
const BELL = [0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x00];

/** A grid of dots, and the code that puts them on the glass. */
export class GlyphPanel {
  readonly #grid = byId("glyph-grid");
  /** Bit 0 is the rightmost dot. */
  #rows = [...BELL];
  #width = 5;
  #cells: HTMLElement[] = [];
  /** What a drag sets the dots that it crosses to. */
  #ink: boolean | undefined;

  constructor(insert: (code: string) => void) {
    setOptions(byId("glyph-slot"), Array.from({ length: 8 }, (_, slot) => [`${slot}`, `${slot}`]));
    byId("glyph-slot").onchange = () => this.#draw();
    byId("glyph-insert").onclick = () => insert(this.#code());
    byId("glyph-clear").onclick = () => this.#change(() => 0);
    byId("glyph-invert").onclick = () => this.#change((row) => ~row);
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, () => this.#ink = undefined);
    }
  }

  setModule({ kind }: LcdModule): void {
    byId("tab-glyph").hidden = kind === "tft";
    if (kind === "tft" && !byId("glyph").hidden) selectTab("memory");
    const width = this.#width = kind === "character" ? 5 : 8;
    byId("glyph-slot").parentElement!.hidden = kind !== "character";
    this.#cells = Array.from({ length: ROWS * width }, (_, i) => this.#cell(i));
    this.#grid.style.setProperty("--columns", `${width}`);
    this.#grid.replaceChildren(...this.#cells);
    this.#change((row) => row);
  }

  #cell(index: number): HTMLElement {
    const width = this.#width, y = Math.floor(index / width), x = index % width;
    const bit = 1 << width - 1 - x;
    const put = (on: boolean) =>
      this.#change((row, i) => i !== y ? row : on ? row | bit : row & ~bit);
    const cell = h("button", { ariaLabel: `Row ${y + 1}, dot ${x + 1}`, tabIndex: index ? -1 : 0 });
    cell.onpointerdown = ({ pointerId }) => {
      // A finger is captured by the first dot, and could not draw across the others.
      cell.releasePointerCapture(pointerId);
      put(this.#ink = !(this.#rows[y] & bit));
    };
    cell.onpointerenter = () => this.#ink === undefined || put(this.#ink);
    cell.onclick = ({ detail: clicks }) => clicks > 0 || put(!(this.#rows[y] & bit));
    cell.onfocus = () => this.#cells.forEach((other) => other.tabIndex = other === cell ? 0 : -1);
    cell.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
      if (!step) return;
      event.preventDefault();
      this.#cells[index + step]?.focus();
    };
    return cell;
  }

  #change(map: (row: number, index: number) => number): void {
    this.#rows = this.#rows.map((row, i) => map(row, i) & (1 << this.#width) - 1);
    this.#draw();
  }

  #code(): string {
    const width = this.#width, slot = Number(byId("glyph-slot").value);
    const rows = this.#rows.map((row) => `  0b${row.toString(2).padStart(width, "0")},\n`).join("");
    return width === 5
      ? `lcd.createChar(${slot}, [\n${rows}]);\nlcd.print("\\x0${slot}");`
      : `g.drawImage({ buffer: E.toString([\n${rows}]), width: 8, height: 8 }, 0, 0);\ng.flip();`;
  }

  #draw(): void {
    const width = this.#width;
    this.#cells.forEach((cell, i) => {
      cell.ariaPressed = `${
        (this.#rows[Math.floor(i / width)] >> width - 1 - i % width & 1) === 1
      }`;
    });
    byId("glyph-code").textContent = this.#code();
  }
}
