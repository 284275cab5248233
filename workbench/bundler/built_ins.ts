// What Espruino 2v29 has and lacks, by Object.getOwnPropertyNames on the firmware itself.
import { isUse, isWritten, type Scopes } from "./scopes.ts";
import type { Node } from "./syntax.ts";
import { joinedParts } from "./templates.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const ABSENT_GLOBALS = words(`Map Set WeakMap WeakSet WeakRef Symbol Proxy Reflect BigInt Intl
  RangeError EvalError URIError AggregateError BigInt64Array BigUint64Array SharedArrayBuffer
  Atomics TextDecoder TextEncoder URL structuredClone queueMicrotask performance encodeURI
  decodeURI Deno window document`);

const ABSENT_METHODS = words(`at codePointAt copyWithin findLast findLastIndex flat flatMap
  localeCompare matchAll normalize reduceRight toExponential toPrecision toReversed toSorted
  toSpliced trimEnd trimStart`);

/** Every static member of the classes that have fewer than in ECMAScript. */
const STATICS = new Map<string, string[]>([
  [
    "Math",
    words(`E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil clip cos exp
      floor log max min pow randInt random round sign sin sqrt tan wrap`),
  ],
  [
    "Object",
    words(`assign create defineProperties defineProperty entries fromEntries keys values
      getOwnPropertyDescriptor getOwnPropertyDescriptors getOwnPropertyNames getPrototypeOf
      setPrototypeOf`),
  ],
  ["Array", ["isArray"]],
  ["String", ["fromCharCode"]],
  ["Number", words("MAX_VALUE MIN_VALUE NEGATIVE_INFINITY NaN POSITIVE_INFINITY")],
  ["Date", ["now", "parse"]],
  ["Promise", ["all", "reject", "resolve"]],
  ["ArrayBuffer", []],
  ...words("Uint8 Uint8Clamped Uint16 Uint32 Int8 Int16 Int32 Float32 Float64")
    .map((kind): [string, string[]] => [`${kind}Array`, []]),
]);

const SMALL_ABSENT_GLOBALS = words("RegExp DataView Promise atob btoa HIGH LOW getPinMode");

// `slice` is not here: only typed arrays lose it, and a call does not show what it is made on.
const SMALL_ABSENT_METHODS = words(`atan2 concat endsWith entries fill find findIndex fromEntries
  includes padEnd padStart reduce repeat reverse shift sort startsWith subarray unshift values`);

/**
 * Makes the test for a use of something that the firmware lacks, which gives its name. A name that
 * the script defines, or looks for before it calls it, is let through.
 */
export function builtInTest(
  nodes: readonly Node[],
  scopes: Scopes,
  small: boolean,
): (node: Node) => string | undefined {
  const globals = small ? [...ABSENT_GLOBALS, ...SMALL_ABSENT_GLOBALS] : ABSENT_GLOBALS;
  const methods = small ? [...ABSENT_METHODS, ...SMALL_ABSENT_METHODS] : ABSENT_METHODS;
  const isCalled = (node: Node) => node.parent!.type === "CallExpression";
  const isLookedFor = (node: Node) =>
    isWritten(node) || node.parent!.children[0].type === "typeof" ||
    node.parent!.parent?.type === "IfStatement" ||
    /^(!|\?|&&|\|\|)$/.test(node.parent!.children.find((c) => c.type === "LogicOp")?.text ?? "");
  const known = new Set(
    nodes.filter((node) =>
      node.type === "PropertyDefinition" || isUse(node) && isLookedFor(node) ||
      node.type === "PropertyName" && !isCalled(node.parent!) && isLookedFor(node.parent!)
    ).map((node) => node.text),
  );
  return (node) => {
    if (known.has(node.text)) return;
    if (isUse(node)) {
      return !scopes.declarations.has(node) && globals.includes(node.text) ? node.text : undefined;
    }
    if (node.type !== "PropertyName") return;
    const owner = node.parent!.children[0];
    const statics = scopes.declarations.has(owner) ? undefined : STATICS.get(owner.text);
    if (statics && ![...statics, "prototype"].includes(node.text)) return node.parent!.text;
    if (!isCalled(node.parent!) || joinedParts(node.parent!.parent!)) return;
    return methods.includes(node.text) ? `the method ${node.text}` : undefined;
  };
}
