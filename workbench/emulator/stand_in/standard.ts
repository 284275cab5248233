// ECMAScript's own globals. Those that differ on a board are copies, so the host's stay as they are.
import { toByteString } from "./data.ts";
import { PinBase } from "./io.ts";

const SHARED = {
  Array,
  ArrayBuffer,
  Boolean,
  DataView,
  Error,
  Function,
  Infinity,
  JSON,
  NaN,
  Number,
  Object,
  ReferenceError,
  RegExp,
  SyntaxError,
  TypeError,
  atob: (text: string) => atob(text),
  btoa: (data: unknown) => btoa(toByteString(data)),
  decodeURIComponent,
  encodeURIComponent,
  isFinite,
  isNaN,
  parseFloat,
  parseInt,
  undefined,
};

const MATH = `E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil cos exp floor
  log max min pow random sign sin sqrt tan`.split(/\s+/) as (keyof Math)[];

/** The standard globals. `nowMs` is the board's time. */
export function standardGlobals(nowMs: () => number) {
  const BoardString = Object.assign(function (value: unknown = "") {
    return `${value}`;
  }, { fromCharCode: (...codes: number[]) => toByteString(codes.map(Number)) });
  BoardString.prototype = String.prototype;
  return {
    ...SHARED,
    String: BoardString,
    Math: {
      ...Object.fromEntries(MATH.map((name) => [name, Math[name]])),
      round: (value: number) => value < 0 ? -Math.round(-value) : Math.round(value),
      clip: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
      wrap: (value: number, range: number) => value % range,
      randInt: (range: number) => Math.floor(Math.random() * range),
    },
    Date: class extends Date {
      constructor(...args: unknown[]) {
        super(...(args.length ? args : [nowMs()]) as [number]);
      }
      static override now = nowMs;
    },
  };
}

/** A value as `print` shows it, on one line. */
export function show(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return depth ? JSON.stringify(value) : value;
  if (typeof value === "function") return "function () { ... }";
  if (typeof value !== "object" || !value || value instanceof PinBase) return `${value}`;
  if (value instanceof Error) return `${value}`;
  if (depth > 5) return " ... ";
  if (Array.isArray(value)) return `[ ${value.map((item) => show(item, depth + 1)).join(", ")} ]`;
  if (ArrayBuffer.isView(value)) {
    return `new ${value.constructor.name}([${Array.from(value as Uint8Array).join(", ")}])`;
  }
  const fields = Object.entries(value).map(([key, item]) => `"${key}": ${show(item, depth + 1)}`);
  return `{ ${fields.join(", ")} }`;
}
