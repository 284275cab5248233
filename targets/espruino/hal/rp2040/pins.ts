import { refuse } from "../../../../src/check.ts";
import { fail } from "../../../../src/errors.ts";
import type { Peek, Pin } from "../../globals.ts";
import { findPin } from "../find_pin.ts";
import * as R from "./registers.ts";

declare const peek32: Peek;

/** The address of a GPIO's CTRL register. */
export function controlOf(gpio: number): number {
  return R.IO_BANK0_BASE + R.IO_BANK0_GPIO0_CTRL_OFFSET +
    gpio * (R.IO_BANK0_GPIO1_CTRL_OFFSET - R.IO_BANK0_GPIO0_CTRL_OFFSET);
}

/** Adds a pin's GPIO number to `used`, which must not have it yet, and returns the number. */
export function takePin(used: number[], name: string, pin: Pin | undefined): number {
  const found = findPin(pin);
  // On Espruino `+` would leave it a Pin.
  const gpio = found === undefined ? R.NUM_BANK0_GPIOS : (found as number) | 0;
  if (gpio >= R.NUM_BANK0_GPIOS) refuse("connect", name + " " + pin + " is not one of D0..D29");
  if (used.indexOf(gpio) >= 0) refuse("connect", name + " D" + gpio + " is given twice");
  used.push(gpio);
  return gpio;
}

/** The GPIO numbers of DB0 to DB7, which PIO can only drive as one rising run. */
export function takeData(data: readonly Pin[]): number[] {
  const used: number[] = [];
  if (!Array.isArray(data) || data.length != 8) refuse("connect", "data is not an array of 8 pins");
  for (let i = 0; i < 8; i++) takeNext(used, "data[" + i + "]", data[i]);
  return used;
}

/** Like `takePin`, for a pin that has to follow the last one. */
export function takeNext(used: number[], name: string, pin: Pin): void {
  const wanted = used[0] + used.length;
  const gpio = takePin(used, name, pin);
  if (used.length > 1 && gpio != wanted) {
    refuse("connect", name + " is D" + gpio + ", not D" + wanted + "; PIO needs consecutive pins");
  }
}

/** Refuses a pin that PIO0 or PIO1 has. */
export function checkFree(gpio: number): void {
  const owner = peek32(controlOf(gpio)) & R.IO_BANK0_GPIO0_CTRL_FUNCSEL_BITS;
  const block = owner - R.IO_BANK0_GPIO0_CTRL_FUNCSEL_VALUE_PIO0_0;
  if (block == 0 || block == 1) {
    fail("unavailable", "connect", "D" + gpio + " is in use by PIO; call close() first");
  }
}
