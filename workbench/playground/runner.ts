/// <reference lib="dom" />
import type { Job, Poke, Report } from "./messages.ts";

/** A worker that has said nothing for this long is tied up. */
const PATIENCE_MS = 1500;

/** `starting` and `busy` both mean that the worker has not come back. */
export type Activity = "starting" | "running" | "busy" | "ended";

/** Runs one job at a time, each in a new worker, so that any job can be stopped. */
export class Runner {
  readonly #url: string;
  #worker: Worker | undefined;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(source: string, readonly hear: (activity: Activity, report: Report) => void) {
    // A worker from a blob needs no server, and is bound by the page's content security policy.
    this.#url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  }

  start(job: Job): void {
    this.stop();
    const worker = this.#worker = new Worker(this.#url);
    const take = (report: Report) => {
      if (worker !== this.#worker) return;
      if (report.ended) this.stop();
      else this.#watch();
      this.hear(report.ended ? "ended" : "running", report);
    };
    worker.onmessage = ({ data }) => take(data);
    worker.onerror = (event) => {
      event.preventDefault();
      take({ failure: { message: event.message ?? "Cannot start a worker" }, ended: true });
    };
    this.hear("starting", {});
    this.#watch();
    worker.postMessage(job);
  }

  poke(poke: Poke): void {
    this.#worker?.postMessage(poke);
  }

  stop(): void {
    clearTimeout(this.#watchdog);
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.hear("busy", {}), PATIENCE_MS);
  }
}
