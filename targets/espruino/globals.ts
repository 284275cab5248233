// Types of Espruino's globals. A file declares the ones that it uses: `declare const E: Utilities`.

/** A pin, such as `D5` or `B3`, or its number. */
export type Pin = number | { toString(): string };

/** What Espruino tells of a pin. */
export interface PinInfo {
  /** The letter of its port. */
  readonly port: string;
  /** Its number within that port. */
  readonly num: number;
  /** Whether the firmware inverts its level. From 2v29. */
  readonly negated?: boolean;
  /** The level that it is set to. From 2v25. */
  readonly output?: number;
  /** Its channel of the ADC, if it has one. */
  readonly channel?: number;
  /** On an STM32, the bit-band address of that level. */
  readonly out_addr?: number;
}

/** The function `Pin`: gives the board's own pin for a pin, number or name, if there is one. */
export type FindPin = (pin: unknown) => (Pin & { getInfo(): PinInfo | undefined }) | undefined;

/** Reads a word of memory or a register. */
export type Peek = (address: number) => number;

/** Writes a word, or words to one address after another. */
export type Poke = (address: number, words: number | readonly number[]) => void;

/** Sets pins from the bits of a value. The last pin of an array takes bit 0 and is set first. */
export type DigitalWrite = (pins: Pin | readonly Pin[], value: number | boolean) => void;

/** Reads pins into the bits of a value. The last pin of an array gives bit 0. */
export type DigitalRead = (pins: Pin | readonly Pin[]) => number;

/** Fixes a pin's mode, so that reads and writes no longer set it. */
export type PinMode = (pin: Pin, mode?: string) => void;

/** Seconds since boot or since 1970, whichever the board's clock was set to. */
export type GetTime = () => number;

/** Anything that Espruino's bus calls take as a run of bytes. */
export type Bytes =
  | number
  | string
  | ArrayLike<number>
  | ArrayBufferLike
  | { data: Bytes; count: number }
  | readonly Bytes[];

/** A `Uint8Array` as Espruino has it. */
export interface BoardBytes {
  /** Copies bytes, or a string's codes, as far as they fit. */
  set(source: ArrayLike<unknown>, offset?: number): void;
}

/** A hardware or software I2C master that has been set up. */
export interface EspruinoI2c {
  /** Sends bytes in one transaction. */
  writeTo(address: number, ...data: Bytes[]): void;
  /** Reads bytes in one transaction. */
  readFrom(address: number, count: number): Uint8Array;
}

/** A hardware or software SPI master that has been set up. */
export interface EspruinoSpi {
  /** Sends bytes. A pin as the last argument is held low meanwhile. */
  write(...data: (Bytes | Pin)[]): void;
}

/** The part of the `E` object that the HALs use. */
export interface Utilities {
  /** Fills `to` with the entries of `table` that `from` indexes. The smallest builds lack it. */
  mapInPlace?(
    from: ArrayBufferView,
    to: ArrayBufferView,
    table?: ArrayLike<number> | ((value: number, index: number) => unknown),
    bits?: number,
  ): void;
  /** Bytes as a string. For one whole `Uint8Array` it is a live view, not a copy. */
  toString(...data: Bytes[]): string;
  /** The address of a variable, or with `ofData` of its bytes: 0 unless they lie in one piece. */
  getAddressOf(value: unknown, ofData: boolean): number;
  /** A function that calls machine code, at an address or within `code`. The smallest builds lack it. */
  nativeCall(address: number, signature: string, code?: string): (...args: unknown[]) => void;
  /** Bytes as a new array. */
  toUint8Array(...data: Bytes[]): Uint8Array;
}

/** The dots that have been drawn on. */
export interface ModifiedBox {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** The part of Espruino's Graphics that the HALs use. */
export interface NativeGraphics {
  readonly buffer: ArrayBuffer;
  fillRect(x1: number, y1: number, x2: number, y2: number): unknown;
  setColor(colour: number): unknown;
  /** The smallest builds lack it. */
  getModified?(reset: boolean): ModifiedBox | undefined;
}

/** Espruino's Graphics class. */
export interface GraphicsClass {
  createArrayBuffer(width: number, height: number, bpp: number, options?: object): NativeGraphics;
}
