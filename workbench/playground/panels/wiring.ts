/// <reference lib="dom" />
import type { LcdModule } from "../../../src/modules/find.ts";
import type { Hookup } from "../../emulator/run/hookup.ts";
import { type Bus, BUSES } from "../buses.ts";
import { byId, h, setOptions } from "../dom.ts";
import { wiringRows } from "../wiring_rows.ts";

/** The wiring table, for the running program or for a chosen bus. */
export class WiringPanel {
  readonly #choice = byId("bus");
  #module!: LcdModule;
  #found: Hookup | undefined;

  /** `use` is asked to put a bus into the program. */
  constructor(use: (bus: Bus) => void) {
    this.#choice.onchange = () => this.#draw();
    byId("use-bus").onclick = () => use(this.#bus!);
  }

  setModule(module: LcdModule): void {
    this.#module = module;
    this.#found = undefined;
    const buses = BUSES[module.kind].map(({ title }) => [title, title] as const);
    setOptions(this.#choice, [["", "As in the program"], ...buses]);
    this.#draw();
  }

  /** Takes the wiring that a run found in the program. */
  setHookup(hookup: Hookup | undefined): void {
    if (!hookup || JSON.stringify(hookup) === JSON.stringify(this.#found)) return;
    this.#found = hookup;
    this.#draw();
  }

  get #bus(): Bus | undefined {
    return BUSES[this.#module.kind].find(({ title }) => title === this.#choice.value);
  }

  #draw(): void {
    const hookup = this.#bus ? { ...this.#found, ...this.#bus.hookup } : this.#found;
    const rows = hookup?.lines ? wiringRows(this.#module, hookup) : [];
    byId("use-bus").disabled = !this.#bus;
    byId("wiring-none").hidden = rows.length > 0;
    byId("wiring-table").hidden = !rows.length;
    byId("wiring-rows").replaceChildren(
      ...rows.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, cell)))),
    );
  }
}
