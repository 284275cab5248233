// Argument checks. Every message has the form "Cannot <action>: <name> <value> is <cause>".
// Small interpreters run these too, so they keep to the portable subset of the language.
import { refuse, refuseType } from "./errors.ts";

export { refuse, refuseType };

/** A value as it should read in a message: quoted if text, with control characters escaped. */
export function quote(value: unknown): string {
  if (typeof value != "string") return "" + value;
  return JSON.stringify(value.length > 60 ? value.substring(0, 60) + "..." : value);
}

/** Returns `value` if it is a number from `min` to `max`. */
export function checkNumber(
  action: string,
  name: string,
  value: unknown,
  min: number,
  max: number,
): number {
  if (typeof value == "number" && value >= min && value <= max) return value;
  const reject = typeof value == "number" ? refuse : refuseType;
  return reject(action, name + " " + quote(value) + " is outside " + min + ".." + max);
}

/** Returns `value` if it is a whole number from `min` to `max`. */
export function checkInteger(
  action: string,
  name: string,
  value: unknown,
  min: number,
  max: number,
): number {
  if (checkNumber(action, name, value, min, max) % 1 == 0) return value as number;
  return refuse(action, name + " " + value + " is not a whole number");
}

/** The entry of `table` whose key is `name`, in any letter case. */
export function lookUp<T>(action: string, table: Readonly<Record<string, T>>, name: unknown): T {
  // deno-lint-ignore no-prototype-builtins -- Object.hasOwn is not portable
  if (typeof name == "string" && table.hasOwnProperty(name)) return table[name];
  const keys = Object.keys(table);
  for (let i = 0; i < keys.length; i++) {
    if (keys[i].toLowerCase() == ("" + name).toLowerCase()) return table[keys[i]];
  }
  const reject = typeof name == "string" ? refuse : refuseType;
  return reject(action, quote(name) + " is not one of " + keys.join(", "));
}

/** Returns `value` if it is an object that has every one of `methods`. */
export function checkObject<T>(action: string, name: string, value: T, ...methods: string[]): T {
  if (typeof value != "object" || !value) {
    refuseType(action, name + " " + quote(value) + " is not an object");
  }
  for (const method of methods) {
    if (typeof (value as Record<string, unknown>)[method] == "function") continue;
    refuseType(action, name + " has no " + method + " method");
  }
  return value;
}

/** Returns `value` if it is of that `type`. */
export function checkType<T>(
  action: string,
  name: string,
  value: T,
  type: "boolean" | "string" | "function" | "array",
): T {
  if ((Array.isArray(value) ? "array" : typeof value) == type) return value;
  const wanted = type == "boolean" ? "true or false" : type == "array" ? "an array" : "a " + type;
  return refuseType(action, name + " " + quote(value) + " is not " + wanted);
}

/** Refuses anything but bytes and a count of them, up to `max`. */
export function checkBytes(action: string, bytes: Uint8Array, count: number, max: number): void {
  if (!(bytes instanceof Uint8Array)) {
    refuseType(action, "bytes " + quote(bytes) + " is not a Uint8Array");
  }
  checkInteger(action, "count", count, 0, bytes.length < max ? bytes.length : max);
}

/** 2^53, about 104 days. Past it a double loses nanoseconds, and a short delay would not count. */
export const MAX_NS = 9007199254740992;

/** Throws the error for a bad time. Clocks test it themselves, as a call would box the number. */
export function refuseTime(action: string, ns: unknown): never {
  const reject = typeof ns == "number" ? refuse : refuseType;
  return reject(action, quote(ns) + " ns is not a finite time within 104 days");
}

/** Returns `on` as a boolean, if it is one, or is bits such as `flags & 4`. */
export function checkSwitch(action: string, on: unknown): boolean {
  if (typeof on == "boolean" || (typeof on == "number" && on >= 0 && on % 1 == 0)) return !!on;
  return refuseType(action, quote(on) + " is not true or false");
}
