import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";

const SR = 0x00;
const DR = 0x04;
const CR1 = 0x0c;
// Each flag in SR has its interrupt's enable at the same place in CR1.
const RXNE = 1 << 5;
const TC = 1 << 6;
const TXE = 1 << 7;
const UE = 1 << 13;

const XON = 17;
const XOFF = 19;
/** The firmware puts off a `reset()` or `save()` for as long as one line follows hard on another. */
const INSTRUCTIONS_TO_TYPE = 20_000;
/** The firmware would forget an XOFF that came before it had finished sending XON. */
const INSTRUCTIONS_TO_RESUME = 2000;
/** An XOFF that follows a typed byte by more than this is one that a program printed. */
const INSTRUCTIONS_TO_PAUSE = 1000;

/**
 * A USART (30.6) with a terminal on it that obeys XON and XOFF. Text is a character for each byte,
 * and takes no time on the wire.
 */
export class ConsoleUsart extends Peripheral {
  readonly #machine: Machine;
  readonly #line: number;
  readonly #receive: (text: string) => void;
  readonly #typist: Timer;
  readonly #resumer: Timer;
  #unsent = "";
  #paused = false;
  #typedNs = -Infinity;

  constructor(machine: Machine, line: number, receive: (text: string) => void) {
    super();
    this.#machine = machine;
    this.#line = line;
    this.#receive = receive;
    this.#typist = machine.timer();
    this.#resumer = machine.timer();
  }

  /** Whether the firmware has turned the port on. */
  get isOpen(): boolean {
    return (this.held(CR1) & UE) !== 0;
  }

  /** Types text, after a moment. Run the machine before sending more. */
  send(text: string): void {
    this.#typist.start(INSTRUCTIONS_TO_TYPE * this.#machine.instructionNs, () => {
      this.#unsent += text;
      this.#update();
    });
  }

  override isSteady(offset: number): boolean {
    return offset !== DR;
  }

  override read(offset: number): number {
    if (offset === SR) return this.#status();
    if (offset !== DR) return this.held(offset);
    const byte = this.#unsent.charCodeAt(0) || 0;
    this.#unsent = this.#unsent.slice(1);
    this.#typedNs = this.#machine.nowNs;
    this.#update();
    return byte;
  }

  override write(offset: number, value: number): void {
    if (offset === DR) this.#transmit(value & 0xff);
    else this.hold(offset, value);
    this.#update();
  }

  #transmit(byte: number): void {
    const { instructionNs, nowNs } = this.#machine;
    if (byte === XOFF && nowNs - this.#typedNs < INSTRUCTIONS_TO_PAUSE * instructionNs) {
      this.#paused = true;
    } else if (byte === XON && this.#paused) {
      this.#resumer.start(INSTRUCTIONS_TO_RESUME * instructionNs, () => this.#resume());
    } else {
      this.#receive(String.fromCharCode(byte));
    }
  }

  #resume(): void {
    this.#paused = false;
    this.#update();
  }

  #status(): number {
    return TXE | TC | (this.isOpen && this.#unsent !== "" && !this.#paused ? RXNE : 0);
  }

  #update(): void {
    this.#machine.interrupt(this.#line, (this.#status() & this.held(CR1)) !== 0);
  }
}
