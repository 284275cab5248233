import * as R from "./registers.ts";
import { BLOCKED, StateMachine } from "./state_machine.ts";

/**
 * A state machine behind its clock divider (RP2040 datasheet 3.5.5). The divider runs whether or
 * not the machine does, and carries its fraction from one period to the next.
 */
export class ClockedMachine extends StateMachine {
  /** CLKDIV. */
  divider: number = R.PIO_SM0_CLKDIV_RESET;
  enabled = false;
  /** The system clock at which it next has work, or `Infinity`. */
  due = Infinity;
  #period = 1;
  /** The time of its next enable pulse, with the fraction. 256ths are exact in a double. */
  #pulse = 0;

  /** Does the work that is due. */
  tick(): void {
    const blocked = this.step() === BLOCKED;
    this.#pulse += this.#period * (1 + this.delay);
    this.due = blocked ? Infinity : Math.floor(this.#pulse);
  }

  /** Has it try again after clock `now`, since what blocked it may have changed. */
  wake(now: number): void {
    if (!this.enabled && !this.forced) this.due = Infinity;
    else if (this.due === Infinity) this.due = this.#catchUp(now);
  }

  /** Writes CLKDIV at clock `now`. The period under way ends as it would have. */
  divide(divider: number, now: number): void {
    this.#catchUp(now);
    this.divider = divider & -1 << R.PIO_SM0_CLKDIV_FRAC_LSB;
    const period = (divider >>> R.PIO_SM0_CLKDIV_FRAC_LSB) / 256;
    this.#period = period < 1 ? 65536 : period;
  }

  /** CLKDIV_RESTART. */
  restartDivider(now: number): void {
    this.#pulse = now + 1;
    this.due = Infinity;
  }

  /** Drops what is left of a delay. */
  skipDelay(now: number): void {
    this.#pulse -= Math.max(Math.floor((this.#pulse - now - 1) / this.#period), 0) * this.#period;
    this.due = Infinity;
  }

  #catchUp(now: number): number {
    this.#pulse += Math.max(Math.ceil((now + 1 - this.#pulse) / this.#period), 0) * this.#period;
    return Math.floor(this.#pulse);
  }
}
