import { quote, refuse } from "../../../src/check.ts";
import type { DigitalWrite, FindPin, Pin, PinMode } from "../globals.ts";
import { findPin } from "./find_pin.ts";

declare const digitalWrite: DigitalWrite;
declare const Pin: FindPin;
declare const pinMode: PinMode;

/** A module on the board's pins, which have been checked. */
export interface PinWiring {
  readonly e: Pin;
  readonly rs: Pin;
  /** DB0 to DB7, or DB4 to DB7. */
  readonly data: readonly Pin[];
  /** CS1 first. */
  readonly selects: readonly Pin[];
  /** The least time from the end of one transfer to the start of the next. */
  readonly busyUs: number;
  /** Whether the native kernel may be used. */
  readonly native: boolean;
  /** Whether the program may read any line but E between calls, as for a button on the same pin. */
  readonly isShared?: boolean;
}

/**
 * A pulse whose setup, width and hold each take this long meets every AC figure of the sheets. The
 * longest are the S6B0108's 450 ns high and the ST7066U's 1200 ns cycle.
 */
export const PHASE_US = 0.47;

/** Whether a pin is an object that stands for one, as a port expander's pins are. */
export function isVirtual(pin: Pin): boolean {
  return Pin(pin) === undefined;
}

/**
 * Returns a check that gives each pin of a display as a `Pin`, and refuses one used twice. Virtual
 * pins can only be written one at a time, so they pass only with `isWriteOnly`.
 */
export function pinChecker(isWriteOnly: boolean): (given: Pin | undefined) => Pin {
  const used: Pin[] = [];
  return (given) => {
    const isWritable = typeof given == "object" && !!given && "write" in given;
    const pin = findPin(given) ?? (isWritable && isWriteOnly ? given : undefined);
    if (pin === undefined) {
      return refuse(
        "connect",
        isWritable ? "a virtual pin cannot serve here" : quote(given) + " is not a pin",
      );
    }
    if (used.indexOf(pin) >= 0) refuse("connect", "pin " + pin + " is used twice");
    used.push(pin);
    return pin;
  };
}

/** Makes pins low outputs, in turn. Unless they are shared it fixes their mode, for quicker writes. */
export function driveLow(pins: readonly Pin[], isShared?: boolean): void {
  for (const pin of pins) {
    digitalWrite(pin, 0);
    if (!isShared && !isVirtual(pin)) pinMode(pin, "output");
  }
}

/** Takes a module's lines, E first, so that the chip sees nothing of it. */
export function takeLines(wiring: PinWiring): void {
  driveLow([wiring.e]);
  for (const pins of [[wiring.rs], wiring.selects, wiring.data]) driveLow(pins, wiring.isShared);
}
