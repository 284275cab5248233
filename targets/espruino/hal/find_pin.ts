import type { FindPin } from "../globals.ts";

declare const Pin: FindPin;

/** Like `Pin`, which would keep only the low byte of a number, and so take 258 for pin 2. */
export const findPin: FindPin = (given) =>
  typeof given == "number" && (given < 0 || given > 255) ? undefined : Pin(given);
