import { refuse } from "../../../src/check.ts";
import type { TouchAdc, TouchLead, TouchPins } from "../../../src/touch/contracts.ts";
import type { DigitalRead, DigitalWrite, FindPin, Pin, PinMode, Utilities } from "../globals.ts";
import { namedPins } from "./named_pins.ts";

declare const analogRead: (pin: Pin) => number;
declare const digitalRead: DigitalRead;
declare const digitalWrite: DigitalWrite;
declare const E: Utilities;
declare const Pin: FindPin;
declare const pinMode: PinMode;

/** The board's pin on each lead. */
export type TouchWiring = Readonly<Record<TouchLead, Pin>>;

/** Both touch contracts, on a board's pins. */
export interface TouchHal {
  readonly pins: TouchPins;
  readonly adc: TouchAdc;
  /** Floats every lead. */
  release(): void;
}

/** For `digitalWrite` on two pins: the first high, and the second low. */
const HIGH_THEN_LOW = 0x02;

/** Gives the call that converts a lead, if its pin has a converter. */
function converter(wiring: TouchWiring, lead: TouchLead): () => number {
  const convert = analogRead.bind(undefined, wiring[lead]);
  // A pin with no converter reads as NaN or throws, but on an STM32 it reads as 0.
  const info = Pin(wiring[lead])?.getInfo?.();
  const isDigitalStm32 = info?.out_addr && info.channel === undefined;
  if (isDigitalStm32 || isNaN(convert())) {
    refuse("read touch", lead + " is on " + wiring[lead] + ", which has no ADC");
  }
  return convert;
}

/**
 * Checks the wiring, and floats every lead. The pins stay in automatic mode, where a read floats a
 * pin and a write drives it, several pins to a call.
 */
export function touchHal(wiring: TouchWiring): TouchHal {
  const all = namedPins("read touch", wiring, ["xl", "xh", "yl", "yr"]);
  const converters = { xh: converter(wiring, "xh"), yr: converter(wiring, "yr") };
  /** The one pin whose mode is fixed, if any. */
  let pulledUp: Pin | undefined;

  function release(): void {
    if (pulledUp !== undefined) pinMode(pulledUp, "auto");
    pulledUp = undefined;
    digitalRead(all);
  }

  function drive(low: TouchLead, high: TouchLead, weak: boolean): void {
    release();
    if (weak) {
      digitalWrite(wiring[low], 0);
      pulledUp = wiring[high];
      pinMode(pulledUp, "input_pullup");
    } else digitalWrite([wiring[high], wiring[low]], HIGH_THEN_LOW);
  }

  all.forEach((pin) => pinMode(pin, "auto"));
  release();
  return {
    pins: { drive, read: (lead) => digitalRead(wiring[lead]) > 0 },
    adc: { read: (lead, samples) => E.mapInPlace!(samples, samples, converters[lead]) },
    release,
  };
}
