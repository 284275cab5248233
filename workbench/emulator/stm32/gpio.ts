import type { PinState } from "../board.ts";
import type { Header } from "../header.ts";
import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";

export const PORT_PINS = 16;

const MODER = 0x00;
const OTYPER = 0x04;
const PUPDR = 0x0c;
const IDR = 0x10;
const ODR = 0x14;
const AFRL = 0x20;
const AFRH = 0x24;

const OUTPUT = 1;
const ALTERNATE = 2;
const ANALOG = 3;
const PULLS = ["floating", "pull-up", "pull-down", "floating"] as const;

/**
 * ST's library sets a pin's mode by clearing it first, so an output is an input for a few
 * instructions each time, and its wire keeps its charge. The header learns that a pin was let go at
 * the port's next use, or after this many instructions.
 */
const INSTRUCTIONS_OF_CHARGE = 100;

/** One port (8.4), joined to sixteen pins of a header. The plugin works out what BSRR does to ODR. */
export class GpioPort extends Peripheral {
  readonly #header: Header;
  readonly #first: number;
  readonly #discharge: Timer;
  readonly #chargeNs: number;
  readonly #states: (PinState | undefined)[] = [];
  /** For each pin, the level of each alternate function that drives. */
  readonly #offered = Array.from(
    { length: PORT_PINS },
    () => new Map<number | undefined, number>(),
  );

  /** Lets go of the pins, as a reset does. */
  constructor(machine: Machine, header: Header, first: number) {
    super();
    this.#header = header;
    this.#first = first;
    this.#discharge = machine.timer();
    this.#chargeNs = INSTRUCTIONS_OF_CHARGE * machine.instructionNs;
    this.#update();
  }

  /** The alternate function that has a pin, if one has. */
  alternateOf(pin: number): number | undefined {
    if (this.#field(MODER, pin) !== ALTERNATE) return undefined;
    return this.held(pin < 8 ? AFRL : AFRH) >>> 4 * (pin % 8) & 15;
  }

  /** Sets the level that a pin shows while an alternate function has it. */
  offer(pin: number, alternate: number, level: number): void {
    this.#offered[pin].set(alternate, level);
    if (this.alternateOf(pin) === alternate) this.#update();
  }

  override isSteady(offset: number): boolean {
    return offset !== IDR;
  }

  override read(offset: number): number {
    if (offset !== IDR) return this.held(offset);
    this.#update();
    let levels = this.#header.sample(this.#first, PORT_PINS);
    for (let pin = 0; pin < PORT_PINS; pin++) {
      if (this.#field(MODER, pin) === ANALOG) levels &= ~(1 << pin);
    }
    return levels;
  }

  override write(offset: number, value: number): void {
    const before = this.held(offset);
    this.hold(offset, value);
    const onlyClearsModes = offset === MODER && (before & ~value) !== 0 && (value & ~before) === 0;
    if (onlyClearsModes) this.#discharge.start(this.#chargeNs, () => this.#update());
    else this.#update();
  }

  #field(offset: number, pin: number): number {
    return this.held(offset) >>> 2 * pin & 3;
  }

  #state(pin: number): PinState {
    const mode = this.#field(MODER, pin);
    if (mode === ANALOG) return "floating";
    const level = mode === OUTPUT
      ? this.held(ODR) >> pin & 1
      : this.#offered[pin].get(this.alternateOf(pin));
    if (level === 0) return 0;
    const isOpenDrain = this.held(OTYPER) >> pin & 1;
    return level === 1 && !isOpenDrain ? 1 : PULLS[this.#field(PUPDR, pin)];
  }

  /** The pins that one store moves all move at one instant. */
  #update(): void {
    this.#discharge.stop();
    let driven = 0;
    let levels = 0;
    for (let pin = 0; pin < PORT_PINS; pin++) {
      const state = this.#state(pin);
      if (state === this.#states[pin]) continue;
      this.#states[pin] = state;
      if (typeof state !== "number") this.#header.set(this.#first + pin, state);
      else driven |= 1 << pin;
      if (state === 1) levels |= 1 << pin;
    }
    this.#header.setAll(driven, levels, this.#first);
  }
}
