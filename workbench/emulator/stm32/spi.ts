import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";
import type { Pins, Signal } from "./pins.ts";
import type { Rcc } from "./rcc.ts";

const CR1 = 0x00;
const CR2 = 0x04;
const SR = 0x08;
const DR = 0x0c;
// CR1
const CPHA = 1 << 0;
const CPOL = 1 << 1;
const LSBFIRST = 1 << 7;
const DFF = 1 << 11;
// CR2
const RXNEIE = 1 << 6;
// SR
const RXNE = 1 << 0;
const TXE = 1 << 1;
const BSY = 1 << 7;

/** How an SPI controller is joined to the rest of the chip. */
export interface SpiSignals {
  readonly bus: 1 | 2;
  readonly line: number;
  readonly sck: Signal;
  readonly miso: Signal;
  readonly mosi: Signal;
}

/** An SPI controller (28.5) as a master. It plays its frames edge by edge at its baud rate. */
export class Spi extends Peripheral {
  readonly #machine: Machine;
  readonly #timer: Timer;
  readonly #rcc: Rcc;
  readonly #pins: Pins;
  readonly #signals: SpiSignals;
  #waiting: number | undefined;
  #shifting = false;
  #unread = false;

  constructor(machine: Machine, rcc: Rcc, pins: Pins, signals: SpiSignals) {
    super();
    this.#machine = machine;
    this.#timer = machine.timer();
    this.#rcc = rcc;
    this.#pins = pins;
    this.#signals = signals;
    pins.drive(signals.mosi, 0);
  }

  override isSteady(offset: number): boolean {
    return offset !== DR;
  }

  override read(offset: number): number {
    if (offset === DR) this.#setUnread(false);
    if (offset !== SR) return this.held(offset);
    return (this.#unread ? RXNE : 0) | (this.#waiting === undefined ? TXE : 0) |
      (this.#shifting ? BSY : 0);
  }

  override write(offset: number, value: number): void {
    if (offset === DR) this.#waiting = value;
    else this.hold(offset, value);
    this.#updateInterrupt();
    if (!this.#shifting) this.#nextFrame();
  }

  #setUnread(unread: boolean): void {
    this.#unread = unread;
    this.#updateInterrupt();
  }

  #updateInterrupt(): void {
    this.#machine.interrupt(this.#signals.line, this.#unread && (this.held(CR2) & RXNEIE) !== 0);
  }

  #nextFrame(): void {
    const word = this.#waiting;
    this.#waiting = undefined;
    this.#shifting = word !== undefined;
    if (word === undefined) {
      return this.#pins.drive(this.#signals.sck, this.held(CR1) & CPOL ? 1 : 0);
    }
    const order = Array.from({ length: this.held(CR1) & DFF ? 16 : 8 }, (_, bit) => bit);
    this.#shift(word, this.held(CR1) & LSBFIRST ? order : order.reverse(), 0);
  }

  /** Data changes half a period before the edge that captures it. */
  #shift(word: number, [bit, ...later]: number[], received: number): void {
    if (bit === undefined) {
      this.hold(DR, received);
      this.#setUnread(true);
      return this.#nextFrame();
    }
    const pins = this.#pins;
    const { bus, sck, miso, mosi } = this.#signals;
    const control = this.held(CR1);
    const halfNs = this.#rcc.busCycleNs(bus) * 2 ** (control >> 3 & 7);
    const captureLevel = !(control & CPOL) === !(control & CPHA) ? 1 : 0;
    pins.drive(sck, 1 - captureLevel);
    pins.drive(mosi, word >> bit & 1);
    this.#timer.start(halfNs, () => {
      const input = pins.find(miso);
      const level = input === undefined ? 0 : pins.header.sample(input);
      pins.drive(sck, captureLevel);
      this.#timer.start(halfNs, () => this.#shift(word, later, received | level << bit));
    });
  }
}
