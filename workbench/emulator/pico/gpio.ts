import { GPIOPinState } from "rp2040js";
import type { PinState } from "../board.ts";
import type { Header } from "../header.ts";
import type { Machine } from "./machine.ts";

/** GPIO 0 to 29. */
export const PIN_COUNT = 30;
const FIRST_ADC_PIN = 26;
/** The sensor gives 0.706 V at 27 °C (RP2040 datasheet 4.9.5). */
const TEMPERATURE_SHARE = 0.706 / 3.3;

const STATES: Readonly<Record<GPIOPinState, PinState>> = {
  [GPIOPinState.Low]: 0,
  [GPIOPinState.High]: 1,
  [GPIOPinState.Input]: "floating",
  [GPIOPinState.InputPullUp]: "pull-up",
  [GPIOPinState.InputPullDown]: "pull-down",
  [GPIOPinState.InputBusKeeper]: "floating",
};

/** Joins the chip's pads and ADC to the header. */
export class Gpio {
  readonly #machine: Machine;
  readonly #header: Header;
  readonly #taken: (0 | 1 | undefined)[] = [];
  #watched = 0;

  constructor(machine: Machine, header: Header) {
    const { chip } = machine;
    this.#machine = machine;
    this.#header = header;
    chip.gpio.forEach((pad, pin) => pad.addListener(() => this.#update(pin)));
    // rp2040js reads this for SIO's GPIO_IN, so it marks the instant of each sample.
    Object.defineProperty(chip, "gpioValues", {
      get() {
        machine.sync();
        const levels = header.sample(0, PIN_COUNT);
        return chip.gpio.reduce((on, pad, pin) => pad.inputEnable ? on : on & ~(1 << pin), levels);
      },
    });
    const convert = chip.adc.onADCRead;
    chip.adc.onADCRead = (channel) => {
      machine.sync();
      const pin = FIRST_ADC_PIN + channel;
      const share = pin < PIN_COUNT ? header.measure(pin) : TEMPERATURE_SHARE;
      chip.adc.channelValues[channel] = Math.min(Math.round(share * 4096), 4095);
      convert(channel);
    };
  }

  /** A peripheral that rp2040js does not join to its pads drives one, or gives it back. */
  take(pin: number, level: 0 | 1 | undefined): void {
    if (this.#taken[pin] === level) return;
    this.#taken[pin] = level;
    this.#update(pin);
  }

  /** Shows the pins that have an interrupt their levels, so that `setWatch` sees changes. */
  pollWatches(): void {
    const { gpio } = this.#machine.chip;
    for (let pin = 0; pin < PIN_COUNT; pin++) {
      if (gpio[pin].irqEnableMask) this.#poll(pin);
      else this.#watched &= ~(1 << pin);
    }
  }

  #poll(pin: number): void {
    const pad = this.#machine.chip.gpio[pin];
    const high = this.#header.sample(pin) === 1;
    const input = pad as unknown as { rawInputValue: boolean };
    // The level that a watch finds when it starts is no edge.
    if (!(this.#watched & 1 << pin)) input.rawInputValue = high;
    else if (high !== input.rawInputValue) pad.setInputValue(high);
    this.#watched |= 1 << pin;
  }

  #update(pin: number): void {
    const pad = this.#machine.chip.gpio[pin];
    this.#machine.sync();
    if (pad.irqEnableMask) this.#poll(pin);
    this.#header.set(pin, this.#taken[pin] ?? STATES[pad.value]);
    if (pad.irqEnableMask) this.#poll(pin);
  }
}
