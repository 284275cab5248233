/** Each peripheral has this much of the address space. */
export const PERIPHERAL_BYTES = 0x400;

/**
 * A block of 32-bit registers that hold what is written. A model overrides those that do more.
 * Section numbers in the models are of ST's reference manual, RM0090.
 */
export class Peripheral {
  readonly #words = new Uint32Array(PERIPHERAL_BYTES / 4);

  /** What a register holds, without the effects of reading it. */
  held(offset: number): number {
    return this.#words[offset / 4];
  }

  hold(offset: number, value: number): void {
    this.#words[offset / 4] = value;
  }

  read(offset: number): number {
    return this.held(offset);
  }

  write(offset: number, value: number): void {
    this.hold(offset, value);
  }

  /** Whether a read now would change nothing, and give the same until a write or a timer's step. */
  isSteady(_offset: number): boolean {
    return true;
  }
}
