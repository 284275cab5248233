import { Line } from "../../bus/port.ts";
import type { VideoLine, VideoOutput, VideoSource } from "../../bus/video.ts";
import { checkInteger, checkNumber, refuse, refuseType } from "../../check.ts";
import { fail } from "../../errors.ts";
import type { VirtualClock } from "../virtual_clock.ts";
import { type Probe, Wires } from "../wires.ts";
import { PacedClock } from "./paced_clock.ts";
import { type TftPins, VIDEO } from "./pins.ts";

const { HSYNC, VSYNC, DCLK } = Line;
/** Every line is simulated, so a longer step, such as one in the wrong unit, would seem to hang. */
const LONGEST_STEP_NS = 600e9;

/** Wires that know whether anything depends on their every edge. */
export class WatchedWires extends Wires {
  #watchers = 0;

  get needEdges(): boolean {
    return this.#watchers > 0 || this.faults.active;
  }

  override watch(probe: Probe): () => void {
    const stop = super.watch(probe);
    let watching = 1;
    this.#watchers++;
    return () => {
      stop();
      this.#watchers -= watching;
      watching = 0;
    };
  }
}

/**
 * Simulated scan-out hardware, which runs as virtual time passes. It hands the receiver whole runs
 * of a line, unless a probe or a wire fault needs every edge to go through the pins.
 */
export class ScanOut implements VideoOutput {
  readonly #clock: VirtualClock;
  readonly #wires: WatchedWires;
  readonly #pins: TftPins;
  #source: VideoSource | undefined;
  #line!: VideoLine;
  #index = 0;
  /** Half clocks of the line that have been sent. */
  #step = 0;
  #lineNs = 0;
  #periodNs = 0;
  #untilNs = 0;
  /** The levels sent last, and whether the wires hold them. */
  #levels = HSYNC | VSYNC;
  #onWires = true;
  #busy = false;

  constructor(clock: VirtualClock, wires: WatchedWires, pins: TftPins) {
    this.#clock = clock;
    this.#wires = wires;
    this.#pins = pins;
  }

  start(source: VideoSource): void {
    if (typeof source?.line !== "function") {
      refuseType("start video", "the source has no line method");
    }
    const clockMhz = checkNumber("start video", "clockMhz", source.timing?.clockMhz, 0.001, 1000);
    checkInteger("start video", "frameLines", source.timing.frameLines, 1, 1e6);
    this.stop();
    // One idle clock, so that the syncs of line 0 make edges and are no part of an earlier pulse.
    this.#periodNs = 1000 / clockMhz;
    this.#lineNs = this.#clock.nowNs() + this.#periodNs;
    this.#pins.receiver.framer.syncs = HSYNC | VSYNC;
    this.#load(source, 0);
    this.#source = source;
    const clock = this.#clock;
    if (!(clock instanceof PacedClock)) return;
    clock.pace = () => {
      this.#untilNs = clock.targetNs;
      this.#send();
    };
  }

  stop(): void {
    if (this.#clock.nowNs() - this.#lineNs <= LONGEST_STEP_NS) this.catchUp();
    this.#source = undefined;
    this.#put(HSYNC | VSYNC | this.#levels & DCLK);
  }

  untilVsyncNs(): number {
    this.catchUp();
    if (!this.#source || this.#source.timing.mode === "ccir656") return Infinity;
    const { frameLines, lineClocks, interlaced } = this.#source.timing;
    const at = this.#index * lineClocks + (this.#clock.nowNs() - this.#lineNs) / this.#periodNs;
    const frame = frameLines * lineClocks, second = frame >> 1;
    return ((at < 0 ? 0 : interlaced && at < second ? second : frame) - at) * this.#periodNs;
  }

  /** Sends what is due by now. A clock that is shared with other parts moves without telling us. */
  catchUp(): void {
    if (this.#busy) return;
    this.#untilNs = this.#clock.nowNs();
    this.#send();
    this.#pins.watchClock();
  }

  #send(): void {
    const source = this.#source;
    if (!source) return;
    if (this.#untilNs - this.#lineNs > LONGEST_STEP_NS) {
      fail(
        "unsupported",
        "send video",
        "over 10 minutes of it are due in one step; stop the video first",
      );
    }
    this.#busy = true;
    try {
      const byEdge = this.#wires.needEdges && this.#clock instanceof PacedClock;
      for (;;) {
        const steps = 2 * this.#line.data.length;
        const due = Math.floor((this.#untilNs - this.#lineNs) * 2 / this.#periodNs) + 1;
        const end = due < steps ? Math.max(due, 0) | 0 : steps;
        if (byEdge) this.#sendEdges(end);
        else this.#sendRuns(end);
        if (this.#step < steps) return;
        this.#load(source, (this.#index + 1) % source.timing.frameLines);
        this.#lineNs += steps / 2 * this.#periodNs;
      }
    } finally {
      this.#busy = false;
    }
  }

  #load(source: VideoSource, index: number): void {
    const line = source.line(index);
    if (!(line?.data?.length > 0)) refuse("send video", `line ${index} has no data`);
    this.#line = line;
    this.#index = index;
    this.#step = 0;
  }

  #syncsAt(at: number): number {
    const { hsyncClocks, vsyncFrom, vsyncTo } = this.#line;
    return (at < hsyncClocks ? 0 : HSYNC) | (at >= vsyncFrom && at < vsyncTo ? 0 : VSYNC);
  }

  #put(levels: number): void {
    if (!this.#onWires) this.#wires.preset(VIDEO, this.#levels);
    this.#onWires = true;
    this.#wires.write(VIDEO, this.#levels = levels);
  }

  #sendEdges(end: number): void {
    while (this.#step < end) {
      const step = this.#step++, at = step >> 1;
      this.#clock.advanceTo(this.#lineNs + step * this.#periodNs / 2);
      this.#put(step & 1 ? this.#levels | DCLK : this.#line.data[at] | this.#syncsAt(at));
    }
  }

  #sendRuns(end: number): void {
    const { data, hsyncClocks, vsyncFrom, vsyncTo } = this.#line;
    const pins = this.#pins, { framer } = pins.receiver;
    while (this.#step < end) {
      const from = this.#step >> 1, syncs = this.#syncsAt(from);
      let to = end >> 1;
      if (hsyncClocks > from && hsyncClocks < to) to = hsyncClocks;
      if (vsyncFrom > from && vsyncFrom < to) to = vsyncFrom;
      if (vsyncTo > from && vsyncTo < to) to = vsyncTo;
      if (this.#levels & ~syncs & VSYNC) {
        pins.vsyncNs = this.#lineNs + from * this.#periodNs;
        pins.vsyncFell();
      }
      this.#onWires = false;
      if (to === from) {
        // Half a clock is due: the levels change, and are not yet sampled.
        this.#levels = syncs | data[from];
        this.#step = end;
        return;
      }
      framer.periodNs = this.#periodNs;
      framer.edgeNs = this.#lineNs + (from + 0.5) * this.#periodNs;
      framer.run(data, from, to, syncs);
      this.#levels = syncs | data[to - 1] | DCLK;
      this.#step = 2 * to;
    }
  }
}
