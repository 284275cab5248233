import * as R from "./registers.ts";

/** A queue of words between a state machine and the bus. */
class Fifo {
  level = 0;
  depth = 4;
  readonly #words = new Int32Array(8);
  #first = 0;

  get full(): boolean {
    return this.level === this.depth;
  }

  push(word: number): void {
    this.#words[this.#first + this.level++ & 7] = word;
  }

  pop(): number {
    this.level--;
    const word = this.#words[this.#first];
    this.#first = this.#first + 1 & 7;
    return word;
  }
}

/** A state machine's FIFOs and shift registers (RP2040 datasheet 3.2.3, 3.5.3 and 3.5.4). */
export class Shifters {
  readonly tx: Fifo = new Fifo();
  readonly rx: Fifo = new Fifo();
  osr = 0;
  isr = 0;
  /** How many bits have left the OSR, and how many have entered the ISR. */
  outCount = 32;
  inCount = 0;
  /** SHIFTCTRL. */
  control: number = R.PIO_SM0_SHIFTCTRL_RESET;

  configure(control: number): void {
    if ((control ^ this.control) >>> R.PIO_SM0_SHIFTCTRL_FJOIN_TX_LSB) {
      const joinTx = control >> R.PIO_SM0_SHIFTCTRL_FJOIN_TX_LSB & 1;
      const joinRx = control >> R.PIO_SM0_SHIFTCTRL_FJOIN_RX_LSB & 1;
      this.tx.depth = 4 + 4 * (joinTx - joinRx);
      this.rx.depth = 8 - this.tx.depth;
      this.tx.level = this.rx.level = 0;
    }
    this.control = control & ~0xffff;
  }

  get autopull(): boolean {
    return (this.control & R.PIO_SM0_SHIFTCTRL_AUTOPULL_BITS) !== 0;
  }

  get autopush(): boolean {
    return (this.control & R.PIO_SM0_SHIFTCTRL_AUTOPUSH_BITS) !== 0;
  }

  /** Whether the OSR has reached its threshold. */
  get drained(): boolean {
    return this.outCount >= (this.control >> R.PIO_SM0_SHIFTCTRL_PULL_THRESH_LSB & 31 || 32);
  }

  /** Whether the ISR would reach its threshold with `more` bits. */
  fills(more: number): boolean {
    return this.inCount + more >= (this.control >> R.PIO_SM0_SHIFTCTRL_PUSH_THRESH_LSB & 31 || 32);
  }

  load(word: number): void {
    this.osr = word;
    this.outCount = 0;
  }

  /** An autopull, if one is due and the FIFO has a word. */
  refill(): void {
    if (this.tx.level > 0 && this.autopull && this.drained) this.load(this.tx.pop());
  }

  /** Moves the ISR to the RX FIFO, or loses it if that is full. */
  push(): void {
    if (!this.rx.full) this.rx.push(this.isr);
    this.isr = this.inCount = 0;
  }

  shiftOut(count: number): number {
    const { osr } = this, right = this.control & R.PIO_SM0_SHIFTCTRL_OUT_SHIFTDIR_BITS;
    this.outCount = Math.min(this.outCount + count, 32);
    this.osr = count === 32 ? 0 : right ? osr >>> count : osr << count;
    return (right ? osr & -1 >>> 32 - count : osr >>> 32 - count) | 0;
  }

  shiftIn(value: number, count: number): void {
    const right = this.control & R.PIO_SM0_SHIFTCTRL_IN_SHIFTDIR_BITS;
    this.inCount = Math.min(this.inCount + count, 32);
    if (count === 32) this.isr = value;
    else if (right) this.isr = this.isr >>> count | value << 32 - count;
    else this.isr = this.isr << count | value & -1 >>> 32 - count;
  }
}
