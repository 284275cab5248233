/** What a kind of Espruino board has, with the firmware that Espruino builds for it. */
export interface BoardKind {
  /** Espruino's name for it, which is that of its file in Espruino's `boards` folder. */
  readonly name: string;
  /** Its `process.env.BOARD`, where that is not its name. */
  readonly reportsAs?: string;
  /** Its memory for programs and their variables, as `process.memory().total` counts it. */
  readonly blocks: number;
  /** The firmware takes what the heap has free at each start, so `blocks` is only the most. */
  readonly blocksVary?: boolean;
  readonly blockBytes: number;
  /** The room for saved programs and files. */
  readonly storageBytes: number;
  readonly graphics: boolean;
  /** Whether the modules' native kernel can drive its pins. */
  readonly native: boolean;
  /** Whether it has an RP2040's PIO and DMA. */
  readonly pio: boolean;
  /** Whether its firmware is a SAVE_ON_FLASH build. */
  readonly small: boolean;
  /** The voltage of a high output. */
  readonly logicVolts?: number;
  /** Its pins in Espruino's order, so that a pin's place is its number. Unknown if absent. */
  readonly pins?: readonly string[];
  /** The pins that cannot drive a display, each with the reason. */
  readonly notOutputs: Readonly<Record<string, string>>;
}
