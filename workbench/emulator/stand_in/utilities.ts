// The part of Espruino's `E` that computes, after its reference.
import { elements, flatten, toByteString } from "./data.ts";

type Table = ArrayLike<number> | ((value: number, index: number) => number);

function mapInPlace(from: unknown, to: unknown, table?: Table, bits: number = 0): void {
  const [source, target] = [from, to].map((data) => elements(data) as Uint8Array);
  if (typeof from === "string" || !ArrayBuffer.isView(source) || !ArrayBuffer.isView(target)) {
    throw new Error("First 2 arguments should be array buffers");
  }
  if (table !== undefined && typeof table !== "object" && typeof table !== "function") {
    throw new Error("Third argument should be a function or array");
  }
  const lookup = typeof table === "object" ? elements(table) : undefined;
  const sourceBits = 8 * source.BYTES_PER_ELEMENT;
  const width = Math.abs(bits) || sourceBits;
  const mask = width < 32 ? (1 << width) - 1 : -1;
  let pool = 0;
  let pooled = 0;
  for (let read = 0, i = 0; (read < source.length || pooled >= width) && i < target.length; i++) {
    const index = read;
    for (; pooled < width; pooled += sourceBits) {
      const next = source[read++];
      pool = bits < 0 ? pool | next << pooled : (sourceBits < 32 ? pool << sourceBits : 0) | next;
    }
    pooled -= width;
    const value = (bits < 0 ? pool : pool >> pooled) & mask;
    if (bits < 0) pool >>= width;
    target[i] = typeof table === "function" ? table(value, index) : lookup ? lookup[value] : value;
  }
}

function decodeUTF8(
  text: string,
  lookup?: Record<number, unknown>,
  replace?: string | ((code: number) => unknown),
): string {
  if (typeof text !== "string") throw new Error("First argument must be String");
  let decoded = "";
  for (let i = 0; i < text.length;) {
    let code = text.charCodeAt(i++);
    let more = code >= 0xf8 || code < 0xc0 ? 0 : code >= 0xf0 ? 3 : code >= 0xe0 ? 2 : 1;
    if (more) code &= 0x3f >> more;
    while (more--) code = code << 6 | text.charCodeAt(i++) & 0x3f;
    decoded += code < 256
      ? String.fromCharCode(code)
      : lookup?.[code] ?? (typeof replace === "function" ? replace(code) : replace) ?? "";
  }
  return decoded;
}

function CRC32(data: unknown): number {
  let crc = -1;
  for (const byte of flatten(data)) {
    crc ^= byte & 0xff;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The functions of `E`. `Bytes` is the board's `Uint8Array`. */
export function utilities(Bytes: Uint8ArrayConstructor) {
  return {
    mapInPlace,
    decodeUTF8,
    CRC32,
    toString: (...data: unknown[]) => toByteString(data),
    toFlatString: (...data: unknown[]) => toByteString(data),
    toUint8Array: (...data: unknown[]) => new Bytes(flatten(data)),
    toArrayBuffer: (text: unknown) =>
      typeof text === "string" ? new Bytes(elements(text)).buffer : undefined,
    clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
    sum: (data: unknown) => Array.from(elements(data)).reduce((sum, value) => sum + value, 0),
    reverseByte: (byte: number) =>
      [0, 1, 2, 3, 4, 5, 6, 7].reduce((bits, bit) => bits << 1 | byte >> bit & 1, 0),
    isUTF8: () => false,
    getAnalogVRef: () => 3.3,
    getTemperature: () => 27,
    getErrorFlags: () => [],
    hwRand: () => Math.random() * 2 ** 32 | 0,
  };
}
