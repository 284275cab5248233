import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";
import type { Rcc } from "./rcc.ts";

const CR1 = 0x00;
const DIER = 0x0c;
const SR = 0x10;
const EGR = 0x14;
const PSC = 0x28;
const ARR = 0x2c;
const CEN = 1;
/** UIE in DIER, UIF in SR and UG in EGR. */
const UPDATE = 1;

/**
 * TIM6 or TIM7 (20.4), which wakes Espruino for its timers. The count cannot be read, and starts
 * from zero whenever the timer is enabled.
 */
export class BasicTimer extends Peripheral {
  readonly #interrupt: (raised: boolean) => void;
  readonly #timer: Timer;
  readonly #rcc: Rcc;

  constructor(machine: Machine, line: number, rcc: Rcc) {
    super();
    this.#interrupt = (raised) => machine.interrupt(line, raised);
    this.#timer = machine.timer();
    this.#rcc = rcc;
  }

  override write(offset: number, value: number): void {
    if (offset === EGR) return value & UPDATE ? this.#overflow() : undefined;
    const toggled = offset === CR1 && (value ^ this.held(CR1)) & CEN;
    this.hold(offset, offset === SR ? this.held(SR) & value : value);
    if (toggled) this.#count();
    this.#update();
  }

  #count(): void {
    if (!(this.held(CR1) & CEN)) return this.#timer.stop();
    const cycles = (this.held(PSC) + 1) * (this.held(ARR) + 1);
    this.#timer.start(cycles * this.#rcc.timerCycleNs(1), () => this.#overflow());
  }

  #overflow(): void {
    this.hold(SR, UPDATE);
    this.#count();
    this.#update();
  }

  #update(): void {
    this.#interrupt((this.held(SR) & this.held(DIER) & UPDATE) !== 0);
  }
}
