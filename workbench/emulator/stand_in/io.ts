// The pin functions, after Espruino's reference. Pins change in the firmware's order.
import { flatten } from "./data.ts";
import type { Pads } from "./pads.ts";
import { PIN_NAMES } from "./pin_names.ts";

const MOST_SHIFTED_PINS = 8;
const ADC_STEPS = 4096;
const LED_PIN = 25;

/** What every `Pin` is. It counts as its number, and reads as its name. */
export class PinBase {
  readonly #index: number;

  constructor(index: number) {
    this.#index = index;
  }

  valueOf(): number {
    return this.#index;
  }

  toString(): string {
    return PIN_NAMES[this.#index];
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.#index : this.toString();
  }
}

type ShiftOptions = { clk?: unknown; clkPol?: unknown; repeat?: number };

/** An object with `write` and `read` stands for a pin, as those of port expanders do. */
function isVirtual(pin: unknown): pin is { write(value: number): void; read(): number } {
  return typeof pin === "object" && pin !== null && !(pin instanceof PinBase);
}

/** The global functions that work on pins. */
export function pinFunctions(pads: Pads) {
  const { time } = pads;
  const pulseEndsNs: number[] = [];
  return {
    digitalWrite(pins: unknown, value: unknown): void {
      let bits = value === true ? -1 : Number(value) | 0;
      if (Array.isArray(pins)) {
        for (let i = pins.length - 1; i >= 0; i--, bits >>= 1) {
          pads.write(pads.need(pins[i]), bits & 1);
        }
      } else if (isVirtual(pins) && pins.write) pins.write(bits);
      else pads.write(pads.need(pins), bits ? 1 : 0);
    },
    digitalRead(pins: unknown): number {
      if (Array.isArray(pins)) {
        return pins.reduce((n, pin) => n << 1 | pads.read(pads.need(pin)), 0);
      }
      return isVirtual(pins) && pins.read ? Number(pins.read()) : pads.read(pads.need(pins));
    },
    pinMode: (pin: unknown, mode?: unknown, automatic?: unknown) =>
      pads.fixMode(pads.need(pin), mode, automatic),
    getPinMode: (pin: unknown) => pads.mode(pads.need(pin)),
    analogRead(pin: unknown): number {
      const index = pads.need(pin);
      pads.autoMode(index, "analog");
      return Math.min(Math.round(pads.header.measure(index) * ADC_STEPS), ADC_STEPS - 1) /
        ADC_STEPS;
    },
    /** PWM is not played: the pin takes the nearer level. */
    analogWrite: (pin: unknown, share: number) => pads.write(pads.need(pin), share >= 0.5 ? 1 : 0),
    digitalPulse(pin: unknown, value: unknown, timesMs: number | ArrayLike<number>): void {
      const index = pads.need(pin);
      let level = value ? 1 : 0;
      const nowNs = time.clock.nowNs();
      if (!(pulseEndsNs[index] > nowNs)) {
        pads.write(index, level);
        pulseEndsNs[index] = time.clock.nowNs();
      }
      if (timesMs === 0) return time.drain();
      if (typeof timesMs === "number" && !(timesMs > 0)) {
        throw new Error("Pulse Time is less than 0 or not a number");
      }
      for (const ms of typeof timesMs === "number" ? [timesMs] : Array.from(timesMs)) {
        const next = level ^= 1;
        if (ms > 0) time.at(pulseEndsNs[index] += ms * 1e6, () => pads.setNow(index, next));
      }
    },
    shiftOut(pins: unknown, options: ShiftOptions | undefined, data: unknown): void {
      const outputs = [pins].flat().map((pin) => pads.find(pin)).reverse();
      if (outputs.length > MOST_SHIFTED_PINS) throw new Error("Too many pins! 8 Maximum");
      const [clock, active] = [pads.find(options?.clk), options?.clkPol ? 1 : 0];
      for (const pin of outputs.toReversed()) if (pin !== undefined) pads.autoMode(pin, "output");
      if (clock !== undefined) pads.setMode(clock, "output");
      for (let bits of flatten(data)) {
        for (let i = 0; i < Math.max(options?.repeat ?? 1, 1); i++) {
          for (const pin of outputs) {
            pads.set(pin, bits & 1);
            bits >>= 1;
          }
          pads.set(clock, active);
          pads.set(clock, active ^ 1);
        }
      }
    },
  };
}

/** `Pin`, and a global for each pin. `io` is the board's own pin functions, with their cost. */
export function pinObjects(pads: Pads, io: ReturnType<typeof pinFunctions>) {
  const pins = PIN_NAMES.map((_, index) => new PinBase(index));
  function Pin(pin: unknown): PinBase | undefined {
    return pins[pads.find(pin) ?? -1];
  }
  Pin.prototype = Object.assign(Object.create(PinBase.prototype), {
    set(this: PinBase) {
      io.digitalWrite(this, 1);
    },
    reset(this: PinBase) {
      io.digitalWrite(this, 0);
    },
    write(this: PinBase, value: unknown) {
      io.digitalWrite(this, value ? 1 : 0);
    },
    read(this: PinBase) {
      return io.digitalRead(this) === 1;
    },
    toggle(this: PinBase) {
      const high = pads.header.sample(this.valueOf()) === 0;
      io.digitalWrite(this, high);
      return high;
    },
    mode(this: PinBase, mode: unknown) {
      io.pinMode(this, mode);
    },
    getMode(this: PinBase) {
      return io.getPinMode(this);
    },
    pulse(this: PinBase, value: unknown, timesMs: number) {
      io.digitalPulse(this, value, timesMs);
    },
    analog(this: PinBase) {
      return io.analogRead(this);
    },
  });
  const named = pins.map((pin) => [`${pin}`, Object.setPrototypeOf(pin, Pin.prototype)]);
  return { ...Object.fromEntries(named), Pin, LED: pins[LED_PIN], LED1: pins[LED_PIN] };
}
