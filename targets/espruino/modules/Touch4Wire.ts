// The four-wire touch panel, polled on a timer.
import { refuseType } from "../../../src/check.ts";
import {
  settingsOf,
  Touch4Wire,
  type TouchPanelEvent,
  type TouchTuning,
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
  options?: TouchTuning,
): Touch4Wire & { stop(): void } {
  if (typeof listener != "function") refuseType("read touch", "the listener is not a function");
  // Taking the pins floats them, so a bad option is refused first.
  settingsOf(options ?? {});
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
