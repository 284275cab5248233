/** What {@linkcode GlyphSlots} needs of a display. */
export interface SlotHost {
  /** The driver's copy of each chip's RAM. */
  readonly rams: readonly Uint8Array[];
  /** 1, or 2 with the 5x10 font, where two codes share a glyph. */
  readonly codesPerSlot: number;
  /** Defines a glyph and leaves the cursor where it is. */
  define(code: number, dots: ArrayLike<number>): void;
}

const USERS = -1;

/** Lends out the CGRAM slots that the user has not defined. */
export class GlyphSlots {
  /** The character in each slot; 0 if it is empty, and -1 if it is the user's. */
  private readonly holds = [0, 0, 0, 0, 0, 0, 0, 0];
  private readonly host: SlotHost;
  /** Slots that the text in hand uses, which are not yet on the screen. */
  private pinned = 0;

  constructor(host: SlotHost) {
    this.host = host;
  }

  /** Starts on a new text. */
  begin(): void {
    this.pinned = 0;
  }

  /** Keeps a slot for the text in hand. */
  pin(code: number): number {
    this.pinned |= 1 << this.first(code);
    return code;
  }

  /** The code that already shows `point`, or -1. */
  find(point: number): number {
    const code = this.holds.indexOf(point);
    return code < 0 ? code : this.pin(code);
  }

  /** The code that shows `point`, drawn from base-32 `rows` if need be, or -1 if none is free. */
  borrow(point: number, rows: string): number {
    let code = this.holds.indexOf(point);
    if (code < 0) {
      code = this.free();
      if (code < 0) return code;
      this.holds[code] = 0;
      this.host.define(code, rows.split("").map((digit) => parseInt(digit, 32)));
      this.holds[code] = point;
    }
    return this.pin(code);
  }

  /** Gives a slot to the user for good. Returns the character that it held, or 0. */
  giveUp(code: number): number {
    const held = this.holds[this.first(code)];
    this.holds[this.first(code)] = USERS;
    return Math.max(held, 0);
  }

  /** The code that stands for a slot. */
  first(code: number): number {
    return code - code % this.host.codesPerSlot;
  }

  /** An empty slot, or else one that is not on screen. The highest is least likely to be wanted. */
  private free(): number {
    let best = -1;
    for (let code = 8; (code -= this.host.codesPerSlot) >= 0;) {
      const held = this.holds[code];
      if (held == USERS || held && best >= 0 || this.pinned >> code & 1 || this.isShown(code)) {
        continue;
      }
      if (!held) return code;
      best = code;
    }
    return best;
  }

  private isShown(slot: number): boolean {
    const other = slot + this.host.codesPerSlot - 1;
    // Codes 8 to 15 are the same glyphs again. A cell that a shift could bring into view counts.
    return this.host.rams.some((ram) => {
      const cells = ram.subarray(0x80);
      return cells.indexOf(slot) >= 0 || cells.indexOf(slot + 8) >= 0 ||
        other != slot && (cells.indexOf(other) >= 0 || cells.indexOf(other + 8) >= 0);
    });
  }
}
