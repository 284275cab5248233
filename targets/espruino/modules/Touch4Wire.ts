// The four-wire touch panel, polled on a timer.
import { refuseType } from "../../../src/check.ts";
import {
  Touch4Wire,
  type Touch4WireOptions,
  type TouchPanelEvent,
} from "../../../src/touch/touch_4_wire.ts";
import { nowUs, pause } from "../hal/timing.ts";
import { touchHal, type TouchWiring } from "../hal/touch_pins.ts";

declare const setInterval: (run: () => void, ms: number) => number;
declare const clearInterval: (timer: number) => void;

const POLL_MS = 5;

/** Polls a panel on a timer, and calls `listener` with each event until `stop()`. */
export function connect(
  wiring: TouchWiring,
  listener: (event: TouchPanelEvent) => void,
  options?: Omit<Touch4WireOptions, "pins" | "adc" | "clock">,
): Touch4Wire & { stop(): void } {
  if (typeof listener != "function") refuseType("read touch", "the listener is not a function");
  const hal = touchHal(wiring);
  const clock = { nowNs: () => nowUs() * 1000, delayNs: (ns: number) => pause(ns / 1000) };
  const touch = new Touch4Wire(Object.assign({ pins: hal.pins, adc: hal.adc, clock }, options));
  const timer = setInterval(() => {
    const event = touch.poll();
    if (event) listener(event);
  }, POLL_MS);
  return Object.assign(touch, {
    stop: () => {
      clearInterval(timer);
      hal.release();
    },
  });
}
