// A transfer is one number: the byte, then the levels of CS1 to CS3 from bit 8, then RS as bit 11.

/** In a transfer: RS is high, so the byte is data and not an instruction. */
export const DATA = 0x800;

/** In a transfer: how far up the levels of the selects are. */
export const SELECT_SHIFT = 8;

/**
 * A driver's two buffers, and where their bytes belong in the chips. A span is bytes that lie side
 * by side in both: a row of characters, or one page of one chip.
 */
export interface Buffers {
  /** What the spans should hold. */
  readonly wanted: Uint8Array;
  /** What the chips were sent, at the same indices. */
  readonly held: Uint8Array;
  /** The bytes in each span. */
  readonly spanLength: number;
  /** For each span, the index of its first byte. */
  readonly offsets: Uint16Array;
  /** For each span, a transfer that must come before any of it, or 0. */
  readonly pages: Uint16Array;
  /**
   * For each span, the transfer that addresses its first byte. Adding to it addresses the others,
   * and its selects are those of the data. Spans with the same one share an address counter, which
   * wraps at a span's end.
   */
  readonly addresses: Uint16Array;
}

/**
 * The way to a module's chips. It moves bytes, knows nothing of what they mean, and starts no
 * transfer within the usual busy time of the last. No function uses `this`.
 */
export interface Transport {
  /** Makes the bus ready, whatever state it is in. */
  readonly open: () => void;
  /** Writes one transfer. */
  readonly send: (transfer: number) => void;
  /** Sends at least the bytes in which `wanted` differs, or `all` of them, and copies them to `held`. */
  readonly sendChanges: (all?: boolean) => void;
  /**
   * Reads the status of the chip that `transfer` selects, or with {@linkcode DATA} a byte of its
   * RAM. Absent where R/W is not wired.
   */
  readonly read?: (transfer: number) => number;
}

/** The way to one HD44780-class chip, which may take each byte as two pulses. */
export interface CharacterTransport extends Transport {
  /** Whether all eight data lines are wired. */
  readonly isWide: boolean;
  /** Writes an instruction as one pulse: on four data lines, its high nibble. It never polls. */
  readonly pulse: (code: number) => void;
  /** Writes the instruction `at`, then 1 to 40 bytes of `held` from that index. */
  readonly sendRun: (at: number, count: number) => void;
  /** Keeps the next transfer `us` away from the last, or from `open`, unless it can poll for that. */
  readonly wait: (us: number) => void;
  /**
   * With E low, drives the data lines in `mask` to `levels`, lets the others float, and returns
   * the levels of all. Absent where R/W is not wired.
   */
  readonly probe?: (mask: number, levels: number) => number;
  /** Switches the backlight. Absent where there is no line for it. */
  readonly light?: (on: boolean) => void;
}

/** Makes the transport for a driver's buffers. */
export type Connect<Kind extends Transport = Transport> = (buffers: Buffers) => Kind;

/** The transfer whose first pulse is the second of `transfer`, on four data lines. */
export function secondHalf(transfer: number): number {
  return transfer & DATA | transfer << 4 & 0xf0;
}
