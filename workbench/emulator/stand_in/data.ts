// Espruino's typed arrays, and its one way of reading any data as numbers.

type Numbers = ArrayLike<number> & Iterable<number>;

/** A string's codes, a buffer's bytes, or a list as it is. */
export function elements(data: unknown): Numbers {
  if (typeof data === "string") return Array.from(data, (c) => c.charCodeAt(0));
  return data instanceof ArrayBuffer ? new Uint8Array(data) : data as Numbers;
}

/** The numbers in data that may nest: numbers, strings, arrays, `{data, count}`, `{callback}`. */
export function flatten(data: unknown, into: number[] = []): number[] {
  if (data === undefined || data === null || typeof data === "function") {
    throw new TypeError(`Expecting Number or iterable, got ${data === null ? data : typeof data}`);
  }
  const list = elements(data);
  const { callback, count, data: repeated } = data as Record<string, unknown>;
  if (list[Symbol.iterator]) { for (const item of list) flatten(item, into); }
  else if (typeof data.valueOf() !== "object") into.push(Number(data) | 0);
  else if (typeof callback === "function") flatten(callback() ?? [], into);
  else if (typeof count === "number" && repeated !== undefined) {
    if (count > MOST_ELEMENTS) throw new Error(`Cannot repeat data ${count} times`);
    for (let i = 0; i < count; i++) flatten(repeated, into);
  } else {
    throw new TypeError("If specifying an object, it must be of the form {data : ..., count : N}");
  }
  return into;
}

/** A string of the low bytes of some data. */
export function toByteString(data: unknown): string {
  return flatten(data).map((code) => String.fromCharCode(code & 0xff)).join("");
}

/** Espruino keeps an array's length in 24 bits. */
const MOST_ELEMENTS = 0xffffff;

/** Gives a buffer the `length` that it has on a board. */
export function withLength(buffer: ArrayBuffer): void {
  Object.defineProperty(buffer, "length", { value: buffer.byteLength });
}

const KINDS = {
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
};

/** A board's own typed array classes, by name. Nothing done to them reaches the host's. */
export function typedArrays(): Record<string, Uint8ArrayConstructor> {
  const entries = Object.entries(KINDS).map(([name, Kind]) => {
    class Typed extends (Kind as Uint8ArrayConstructor) {
      constructor(source: unknown, offset?: number, length?: number) {
        if (typeof source === "number" && !(source >= 0 && source <= MOST_ELEMENTS)) {
          throw new Error(`Invalid length for ArrayBuffer`);
        }
        if (typeof source === "string") {
          throw new Error("Unsupported first argument of type String");
        }
        // A length of 0 means the rest of the buffer.
        super(source as never, offset, length || undefined);
        withLength(this.buffer);
      }

      override subarray(start?: number, end?: number): never {
        const plain = new Kind(this.buffer, this.byteOffset, this.length);
        return Object.setPrototypeOf(plain.subarray(start, end), Typed.prototype) as never;
      }

      override filter(keep: never): never {
        return Array.from(this).filter(keep) as never;
      }

      override set(source: unknown, offset: number = 0): void {
        if (!elements(source ?? 0)[Symbol.iterator]) {
          throw new Error(`First argument must be Array, not ${typeof source}`);
        }
        const room = this.length - offset;
        if (room > 0 && offset >= 0) super.set(Array.from(elements(source)).slice(0, room), offset);
      }

      override slice(start?: number, end?: number): never {
        return Array.from(this).slice(start, end) as never;
      }

      toJSON(): number[] {
        return Array.from(this);
      }
    }
    return [name, Object.defineProperty(Typed, "name", { value: name })];
  });
  return Object.fromEntries(entries);
}
