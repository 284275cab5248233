/// <reference lib="dom" />
import { formatNs, type Violation } from "../../../src/sim/violations.ts";
import { byId, h, setText } from "../dom.ts";
import type { Transfer } from "../messages.ts";
import type { Span } from "./columns.ts";
import { formatAt, GUTTER_PX, paintWaveform } from "./paint.ts";
import { Trace } from "./trace.ts";

const SHORTEST_SPAN_NS = 50;
const MOST_LISTED = 50;
/** Room for a transfer's words. */
const TRANSFER_PX = 250;
/** A longer pause than this ends a burst of transfers. */
const PAUSE_NS = 5e6;

/** The waveform, its controls, and the list of the transfers in view. */
export class Waveform {
  trace = new Trace();
  violations: readonly Violation[] = [];
  readonly #canvas = byId<HTMLCanvasElement>("wave");
  /** A fixed span, or a rule that follows the trace as it grows. */
  #view: Span | "latest" | "all" = "latest";
  #listed = "";

  constructor() {
    const canvas = this.#canvas;
    const actions: readonly [id: string, keys: string[], act: () => void][] = [
      ["zoom-in", ["+", "=", "ArrowUp"], () => this.#zoom(0.5, 0.5)],
      ["zoom-out", ["-", "ArrowDown"], () => this.#zoom(2, 0.5)],
      ["earlier", ["ArrowLeft"], () => this.#step(-1)],
      ["later", ["ArrowRight"], () => this.#step(1)],
      ["all", ["Home"], () => this.#show("all")],
      ["latest", ["End"], () => this.#show("latest")],
    ];
    for (const [id, , act] of actions) byId(`wave-${id}`).onclick = act;
    canvas.onkeydown = (event) => {
      const action = actions.find(([, keys]) => keys.includes(event.key));
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action[2]();
    };
    canvas.addEventListener("wheel", (event) => {
      // The page goes on scrolling until the waveform has been chosen.
      if (!event.ctrlKey && document.activeElement !== canvas) return;
      event.preventDefault();
      this.#pan(event.deltaX);
      this.#zoom(1.25 ** Math.sign(event.deltaY), (event.offsetX - GUTTER_PX) / this.#width);
    }, { passive: false });
    let lastX = 0;
    canvas.onpointerdown = ({ pointerId, clientX }) => {
      canvas.setPointerCapture(pointerId);
      lastX = clientX;
    };
    canvas.onpointermove = ({ pointerId, clientX }) => {
      if (canvas.hasPointerCapture(pointerId)) this.#pan(lastX - (lastX = clientX));
    };
    addEventListener("resize", () => this.draw());
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.draw();
  }

  /** Starts on a new run. */
  clear(): void {
    this.trace = new Trace();
    this.violations = [];
    this.#show("latest");
  }

  /** Brings a violation to the middle, with as much before it as explains it. */
  reveal({ timeNs, limit, unit }: Violation): void {
    const reachNs = unit === "ns" && limit ? Math.max(1.5 * limit, 500) : 100_000;
    this.#show({ fromNs: timeNs - reachNs, toNs: timeNs + reachNs });
    this.#canvas.focus({ preventScroll: true });
    this.#canvas.scrollIntoView({ block: "nearest" });
  }

  draw(): void {
    const span = this.#span, lengthNs = span.toNs - span.fromNs;
    paintWaveform(this.#canvas, this.trace, span, this.violations);
    const middle = formatAt((span.fromNs + span.toNs) / 2, Math.max(lengthNs / 1000, 1));
    setText(byId("wave-span"), `${formatNs(Number(lengthNs.toPrecision(3)))} around ${middle}`);
    for (const rule of ["all", "latest"]) {
      byId(`wave-${rule}`).ariaPressed = `${this.#view === rule}`;
    }
    this.#list(this.trace.transfers(span.fromNs, span.toNs, MOST_LISTED + 1));
  }

  get #width(): number {
    return Math.max(this.#canvas.clientWidth - GUTTER_PX, 1);
  }

  get #span(): Span {
    if (typeof this.#view === "object") return this.#view;
    const most = Math.max(Math.floor(this.#width / TRANSFER_PX), 2);
    const last = this.#view === "all" ? [] : this.trace.transfersBefore(Infinity, most);
    const burst = last.findLastIndex((t, i) => i && t.fromNs - last[i - 1].timeNs > PAUSE_NS);
    const { startNs, endNs } = this.trace;
    if (!last.length) return { fromNs: startNs, toNs: Math.max(endNs, startNs + 1000) };
    const { fromNs } = last[Math.max(burst, 0)], { timeNs } = last.at(-1)!;
    const lengthNs = Math.max(timeNs - fromNs, 1000);
    return { fromNs: fromNs - lengthNs * 0.04, toNs: timeNs + lengthNs * 0.24 };
  }

  #list(transfers: readonly Transfer[]): void {
    const lines = transfers.map(({ timeNs, text }) => `${formatAt(timeNs, 100)}  ${text}`);
    if (lines.length > MOST_LISTED) lines[MOST_LISTED] = "… zoom in for the rest";
    if (this.#listed === (this.#listed = lines.join("\n"))) return;
    byId("transfers").replaceChildren(...lines.map((line) => h("li", {}, line)));
  }

  #show(view: Span | "latest" | "all"): void {
    this.#view = view;
    this.draw();
  }

  /** Shows a length of time from `fromNs`, but keeps some of the trace in view. */
  #place(fromNs: number, lengthNs: number): void {
    const { startNs, endNs } = this.trace;
    fromNs = Math.min(Math.max(fromNs, startNs - lengthNs / 2), endNs - lengthNs / 2);
    this.#show({ fromNs, toNs: fromNs + lengthNs });
  }

  #zoom(factor: number, share: number): void {
    const { fromNs, toNs } = this.#span, oldNs = toNs - fromNs;
    const longestNs = Math.max(2 * (this.trace.endNs - this.trace.startNs), oldNs);
    const lengthNs = Math.max(Math.min(oldNs * factor, longestNs), SHORTEST_SPAN_NS);
    this.#place(fromNs + (oldNs - lengthNs) * share, lengthNs);
  }

  #pan(pixels: number): void {
    const { fromNs, toNs } = this.#span;
    if (pixels) this.#place(fromNs + (toNs - fromNs) * pixels / this.#width, toNs - fromNs);
  }

  /** Centres the next transfer, however long the pause before it. */
  #step(direction: 1 | -1): void {
    const { fromNs, toNs } = this.#span, middleNs = (fromNs + toNs) / 2;
    const [next] = direction > 0
      ? this.trace.transfers(middleNs + 1, Infinity, 1)
      : this.trace.transfersBefore(middleNs - 1, 1);
    if (next) this.#place(next.timeNs - (toNs - fromNs) / 2, toNs - fromNs);
  }
}
