// How many of Espruino's memory blocks each kind of value takes, after its jsvar.h.

/** What fits in a block, which depends on how wide the links between blocks are. */
interface Layout {
  /** The characters in the first block of a chained string, and in each later one. */
  readonly first: number;
  readonly later: number;
  /** A whole number nearer to 0 than this is kept in the block of its name. */
  readonly inline: number;
}

const LAYOUTS: Readonly<Record<number, Layout>> = {
  12: { first: 8, later: 8, inline: 1 << 10 },
  13: { first: 8, later: 9, inline: 1 << 11 },
  14: { first: 9, later: 10, inline: 1 << 13 },
  16: { first: 10, later: 11, inline: 1 << 15 },
};
const NAME_CHARACTERS = 4;

/** The costs on a board whose blocks are of one size. */
export class Blocks {
  readonly #layout: Layout;

  /** Blocks of a size that no board has, such as a PC's, are taken to hold what the largest do. */
  constructor(readonly bytes: number) {
    this.#layout = LAYOUTS[bytes] ?? LAYOUTS[16];
  }

  /** A string that was built up or read from code. */
  chained(length: number): number {
    const { first, later } = this.#layout;
    return 1 + Math.ceil(Math.max(length - first, 0) / later);
  }

  /** A buffer, or a function's code, which lies in one piece unless it is short. */
  flat(length: number): number {
    const { first, later } = this.#layout;
    return length > first + later ? 1 + Math.ceil(length / this.bytes) : this.chained(length);
  }

  /** The name of a variable or a property. */
  name(key: string): number {
    const rest = isIndex(key) ? 0 : Math.max(key.length - NAME_CHARACTERS, 0);
    return 1 + Math.ceil(rest / this.#layout.later);
  }

  /** A number, boolean or null, besides its name. */
  simple(key: string, value: unknown): number {
    const isSmall = Number.isInteger(value) && Math.abs(value as number) < this.#layout.inline;
    return isSmall || typeof value === "boolean" && isIndex(key) ? 0 : 1;
  }
}

function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}
