import type { Header } from "../header.ts";
import { PORT_PINS } from "./gpio.ts";
import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";
import { PIN_COUNT } from "./pins.ts";

const IMR = 0x00;
const RTSR = 0x08;
const FTSR = 0x0c;
const PR = 0x14;
/** SYSCFG's first register of four, with a nibble for each line that names its port. */
const EXTICR = 0x08;
/** The NVIC's line for each group of these lines (12.2). */
const INTERRUPTS = [[6, 1], [7, 2], [8, 4], [9, 8], [10, 0x10], [23, 0x03e0], [40, 0xfc00]];
/** A part does not say when it changes a wire, so watched pins are looked at this often. */
const POLL_NS = 100_000;

/** The pins' interrupts (12.3), for `setWatch`. */
export class Exti extends Peripheral {
  readonly #machine: Machine;
  readonly #timer: Timer;
  readonly #syscfg: Peripheral;
  readonly #header: Header;
  #levels = 0;

  constructor(machine: Machine, syscfg: Peripheral, header: Header) {
    super();
    this.#machine = machine;
    this.#timer = machine.timer();
    this.#syscfg = syscfg;
    this.#header = header;
  }

  override write(offset: number, value: number): void {
    const added = offset === IMR ? value & ~this.held(IMR) : 0;
    this.hold(offset, offset === PR ? this.held(PR) & ~value : value);
    if (added) {
      // The level that a watch finds when it starts is no edge.
      this.#levels = this.#levels & ~added | this.#sample(added);
      this.#timer.start(POLL_NS, () => this.#poll());
    }
    this.#update();
  }

  #sample(lines: number): number {
    let levels = 0;
    for (let line = 0; line < PORT_PINS; line++) {
      const port = this.#syscfg.held(EXTICR + (line & ~3)) >> 4 * (line % 4) & 15;
      const pin = port * PORT_PINS + line;
      if (lines >> line & 1 && pin < PIN_COUNT) levels |= this.#header.sample(pin) << line;
    }
    return levels;
  }

  #poll(): void {
    const watched = this.held(IMR);
    const levels = this.#sample(watched);
    const rose = levels & ~this.#levels & this.held(RTSR);
    const fell = ~levels & this.#levels & this.held(FTSR);
    this.#levels = levels;
    this.hold(PR, this.held(PR) | (rose | fell) & watched);
    this.#update();
    if (watched) this.#timer.start(POLL_NS, () => this.#poll());
  }

  #update(): void {
    const pending = this.held(PR) & this.held(IMR);
    for (const [line, group] of INTERRUPTS) this.#machine.interrupt(line, (pending & group) !== 0);
  }
}
