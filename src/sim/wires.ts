import type { Port } from "../bus/port.ts";
import { quote, refuseType } from "../check.ts";
import type { VirtualClock } from "./virtual_clock.ts";
import { WireFaults } from "./wire_faults.ts";

/** A chip model at the far end of {@linkcode Wires}. It takes the time from their clock. */
export interface PinDevice {
  /** The lines that it has pins for. */
  readonly lines: number;
  /** Those that it pulls high when nothing drives them. The others read low. */
  readonly pullUps: number;
  /** The lines that it drives now. */
  readonly driving: number;
  /** The levels that it drives them to. */
  readonly output: number;
  /** Takes `levels` as the state that its pins have always had. */
  preset(levels: number): void;
  /** Its pins changed. The host drives `driven`; nothing holds `floating`. */
  change(levels: number, driven: number, floating: number): void;
  /** The host samples the lines now. */
  sample(): void;
}

/** Told of every change on the wires. `floating` lines are driven from neither end. */
export type Probe = (timeNs: number, levels: number, floating: number) => void;

/** Lines that are strapped to a rail. The host overrides a strap while it drives the line. */
export interface Straps {
  /** Lines tied to ground. */
  readonly low?: number;
  /** Lines tied to the supply. */
  readonly high?: number;
}

/** The wires from a host to a simulated chip: a {@linkcode Port} that can be probed and damaged. */
export class Wires implements Port {
  /** Open, stuck, crossed and noisy wires. */
  readonly faults: WireFaults;
  readonly #device: PinDevice;
  readonly #clock: VirtualClock;
  readonly #strapped: number;
  readonly #strappedHigh: number;
  #probes: Probe[] = [];
  #hostLevels = 0;
  #hostDriven = 0;
  #levels = 0;
  #driven = 0;
  #floating = 0;

  /** Starts with the host driving nothing. */
  constructor(device: PinDevice, clock: VirtualClock, straps: Straps = {}) {
    this.#device = device;
    this.#clock = clock;
    this.#strappedHigh = straps.high ?? 0;
    this.#strapped = (straps.low ?? 0) | this.#strappedHigh;
    this.faults = new WireFaults(() => this.#update(), clock);
    this.preset(0, 0);
  }

  /** The lines that the module has. */
  get lines(): number {
    return this.#device.lines;
  }

  /** The lines that the module drives now, as the host sees them. */
  get driving(): number {
    const driving = this.#device.driving;
    return this.faults.active ? this.faults.carryDriven(driving) : driving;
  }

  /** Drives lines without making an edge: the state in which a simulation finds them. */
  preset(mask: number, levels: number): void {
    this.#hostDriven |= mask;
    this.#hostLevels = this.#hostLevels & ~mask | levels & mask;
    this.#resolve();
    this.#device.preset(this.#levels);
    this.#tellProbes();
  }

  /** Drives the lines in `mask`, all at the same instant. */
  write(mask: number, levels: number): void {
    this.set(this.#hostDriven | mask, this.#hostLevels & ~mask | levels & mask);
  }

  /** Stops driving the lines in `mask`. */
  release(mask: number): void {
    this.set(this.#hostDriven & ~mask, this.#hostLevels);
  }

  /** Drives exactly the lines in `driven` and lets go of the rest, all at the same instant. */
  set(driven: number, levels: number): void {
    this.#hostDriven = driven;
    this.#hostLevels = levels & driven;
    this.#update();
    if (this.faults.active) this.faults.observe(this.#hostLevels);
  }

  /** Samples every line at the host's end. A cut wire that the host does not drive reads high. */
  read(): number {
    this.#device.sample();
    let levels = this.#atModule();
    const { faults } = this;
    if (faults.active) levels = faults.carry(levels);
    levels = levels & ~this.#hostDriven | this.#hostLevels;
    return (faults.active ? faults.overpower(levels) : levels) & this.lines;
  }

  /** Tells `probe` the present state, then every change. Returns the call that stops it. */
  watch(probe: Probe): () => void {
    if (typeof probe !== "function") refuseType("watch", `${quote(probe)} is not a function`);
    this.#probes = [...this.#probes, probe];
    this.#tell(probe);
    return () => void (this.#probes = this.#probes.filter((other) => other !== probe));
  }

  #update(): void {
    if (!this.#resolve()) return;
    this.#device.change(this.#levels, this.#driven, this.#floating);
    this.#tellProbes();
  }

  /** Works out what the module's pins see. Returns whether that changed. */
  #resolve(): boolean {
    const { lines, pullUps } = this.#device;
    let driven = this.#hostDriven;
    let levels = this.#hostLevels | ~driven & (this.#strappedHigh | ~this.#strapped);
    let held = driven | this.#strapped;
    if (this.faults.active) {
      levels = this.faults.carry(levels);
      driven = this.faults.carryDriven(driven);
      held = this.faults.carryDriven(held) | this.faults.held;
    }
    const floating = lines & ~held;
    levels &= lines & ~(floating & ~pullUps);
    driven &= lines;
    if (levels === this.#levels && driven === this.#driven && floating === this.#floating) {
      return false;
    }
    this.#levels = levels;
    this.#driven = driven;
    this.#floating = floating;
    return true;
  }

  #atModule(): number {
    const { driving, output } = this.#device;
    return this.#levels & ~driving | output & driving;
  }

  #tellProbes(): void {
    for (let i = 0; i < this.#probes.length; i++) this.#tell(this.#probes[i]);
  }

  #tell(probe: Probe): void {
    probe(this.#clock.nowNs(), this.#atModule(), this.#floating & ~this.#device.driving);
  }
}
