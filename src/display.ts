/** The kinds of wiring fault. `no-answer` is any that cannot be pinned on a line or a pair. */
export type FaultKind = "open" | "stuck-low" | "stuck-high" | "shorted" | "swapped" | "no-answer";

/** Something that a self-test found wrong between the host and a module. */
export interface Fault {
  /** The likeliest kind of fault. */
  readonly kind: FaultKind;
  /** The lines to look at, such as `DB5`. */
  readonly lines: readonly string[];
  /** The same in words. */
  readonly message: string;
}

/** What every display has. One that has dots also has `graphics`. */
export interface Display<Module> {
  /** The module's data. */
  readonly module: Module;
  /** Sends everything again, as after noise, a reset or a dip in the supply. */
  refresh(): void;
  /** Shows or hides the picture, which is kept. */
  setDisplay(on: boolean): void;
  /** Tests the wiring by reading back. It returns no fault if that is sound, and restores the picture. */
  selfTest(): Fault[];
}

/** The names of the data lines whose bits are set. */
export function dataLineNames(bits: number): string[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => bits >> bit & 1).map((bit) => "DB" + bit);
}
