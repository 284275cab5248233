/// <reference lib="dom" />
import { type LineName, lineNames } from "../../../src/bus/port.ts";
import type { LcdModule } from "../../../src/modules/find.ts";
import { byId, h, setOptions } from "../dom.ts";
import type { Fault, Jolt, Poke } from "../messages.ts";

const SWITCHES: readonly [kind: Fault["kind"], label: string, lines: number, only?: RegExp][] = [
  ["open", "Cut wire", 1],
  ["low", "Stuck low", 1],
  ["high", "Stuck high", 1],
  ["swap", "Swapped wires", 2],
  ["short", "Shorted wires", 2],
  ["slow", "Oscillator at a quarter speed", 0, /character|graphic/],
  ["no-video", "No video", 0, /tft/],
  ["wrong-video", "Video in another format", 0, /tft/],
];

interface Switch {
  readonly kind: Fault["kind"];
  readonly box: HTMLInputElement;
  readonly selects: readonly HTMLSelectElement[];
}

/** Switches for lasting faults, and buttons for those that happen once. */
export class FaultsPanel {
  #switches: Switch[] = [];
  #lines = 0;

  constructor(readonly poke: (poke: Poke) => void) {
    byId("switches").onchange = () => {
      // A wire cannot be swapped with, or shorted to, itself.
      for (const { selects: [a, b] } of this.#switches) {
        if (b?.value === a?.value && b) b.selectedIndex = (a.selectedIndex + 1) % b.length;
      }
      this.#count();
      poke({ type: "faults", faults: this.faults });
    };
    for (const jolt of ["brown-out", "lose-pulse", "extra-pulse"] satisfies Jolt[]) {
      byId(jolt).onclick = () => poke({ type: "jolt", jolt });
    }
  }

  /** The faults that are switched on. */
  get faults(): Fault[] {
    return this.#switches.filter(({ box }) => box.checked).map(({ kind, selects }) => (
      { kind, lines: selects.map(({ value }) => value as LineName) }
    ));
  }

  /** Starts afresh, with every switch off. */
  setModule(module: LcdModule): void {
    this.#switches = [];
    this.#lines = 0;
    const offered = SWITCHES.filter(([, , , only]) => only?.test(module.kind) ?? true);
    byId("switches").replaceChildren(...offered.map(([kind, label, length]) => {
      const box = h("input", { type: "checkbox", role: "switch", disabled: length > 0 });
      const selects = Array.from({ length }, (_, i) => {
        return h("select", { ariaLabel: `${label}: line ${i + 1}` });
      });
      this.#switches.push({ kind, box, selects });
      return h("div", { className: "row" }, h("label", {}, box, label), ...selects);
    }));
    this.#count();
  }

  /** Offers the lines that the program uses. A fault on a line that has gone is switched off. */
  setLines(lines: number): void {
    const names = lineNames(lines).reverse().sort((a, b) => +(b[0] === "D") - +(a[0] === "D"));
    if (names.length < 2 || this.#lines === (this.#lines = lines)) return;
    for (const { box, selects } of this.#switches) {
      const kept = selects.map(({ value }) => value as LineName);
      const fits = kept.every((name) => names.includes(name));
      box.disabled = false;
      box.checked &&= fits;
      selects.forEach((select, i) => {
        setOptions(select, names.map((name) => [name, name]));
        select.value = fits ? kept[i] : names[i];
      });
    }
    byId("switches").dispatchEvent(new Event("change"));
  }

  #count(): void {
    byId("fault-count").textContent = `${this.faults.length}`;
    byId("fault-count").hidden = !this.faults.length;
  }
}
