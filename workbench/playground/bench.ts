/// <reference lib="dom" />
import type { LcdModule } from "../../src/modules/find.ts";
import { formatNs } from "../../src/sim/violations.ts";
import type { Bus } from "./buses.ts";
import { appendLog, byId, download, setText } from "./dom.ts";
import type { Poke, Snapshot } from "./messages.ts";
import { FaultsPanel } from "./panels/faults.ts";
import { GlassPanel } from "./panels/glass.ts";
import { showMemory } from "./panels/memory.ts";
import { showViolations } from "./panels/violations.ts";
import { WiringPanel } from "./panels/wiring.ts";
import { Waveform } from "./waveform/waveform.ts";

/** Figures that changed more often could not be read. */
const REFRESH_MS = 200;

/** All that shows the state of a run. The glass moves at every frame, and the rest less often. */
export class Bench {
  readonly faults: FaultsPanel;
  readonly #glass: GlassPanel;
  readonly #wiring: WiringPanel;
  readonly #waveform = new Waveform();
  #snapshot: Snapshot | undefined;
  #moduleId = "";
  #stale = true;

  constructor(poke: (poke: Poke) => void, useBus: (bus: Bus) => void) {
    this.faults = new FaultsPanel(poke);
    this.#glass = new GlassPanel((place) => poke({ type: "touch", place }));
    this.#wiring = new WiringPanel(useBus);
    byId("save-vcd").onclick = () => this.#saveVcd();
    byId("tab-memory").addEventListener("click", () => this.#stale = true);
    let [drawnMs, refreshedMs] = [0, 0];
    const animate = (nowMs: number) => {
      requestAnimationFrame(animate);
      this.#glass.draw(Math.max(nowMs - drawnMs, 0));
      drawnMs = nowMs;
      if (!this.#stale || nowMs - refreshedMs < REFRESH_MS) return;
      refreshedMs = nowMs;
      this.#refresh();
    };
    requestAnimationFrame(animate);
  }

  setModule(module: LcdModule): void {
    this.#moduleId = module.id;
    for (const panel of [this.#glass, this.#wiring, this.faults]) panel.setModule(module);
    this.clear();
  }

  /** Forgets the last run. */
  clear(): void {
    this.#snapshot = undefined;
    this.#glass.show(undefined);
    this.#waveform.clear();
    this.#refresh();
  }

  take(snapshot: Snapshot): void {
    const isFirst = !this.#snapshot;
    this.#snapshot = snapshot;
    this.#glass.show(snapshot);
    this.#waveform.trace.add(snapshot.stretch);
    this.#waveform.trace.lines = snapshot.lines;
    this.#waveform.violations = snapshot.violations;
    this.#stale = true;
    if (!isFirst) return;
    this.#wiring.setHookup(snapshot.hookup);
    if (snapshot.hookup) this.faults.setLines(snapshot.lines);
    this.#refresh();
  }

  #refresh(): void {
    const { chips = [], violations = [], violationCount = 0, lines } = this.#snapshot ?? {};
    const { trace } = this.#waveform;
    this.#stale = false;
    showMemory(chips);
    showViolations(violations, violationCount, (violation) => this.#waveform.reveal(violation));
    setText(byId("clock"), `${((trace.endNs - trace.startNs) / 1e9).toFixed(1)} s`);
    byId("save-vcd").disabled = !lines;
    this.#waveform.draw();
  }

  #saveVcd(): void {
    const { trace } = this.#waveform, { parts, endNs } = trace.vcd();
    download(`${this.#moduleId}.vcd`, "text/plain", parts);
    if (endNs === trace.endNs) return;
    appendLog(byId("console"), `The VCD ends at ${formatNs(endNs)}: the rest was not all kept.\n`);
  }
}
