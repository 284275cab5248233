// What Espruino 2v29 has and lacks, by Object.getOwnPropertyNames on the firmware itself.
import { isKey, isShorthand, isUse, isWritten, type Scopes } from "../script/scopes.ts";
import { isCalled, type Node } from "../script/syntax.ts";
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

/** Whether a value is tested for, or given, rather than relied on. */
function isLookedFor(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "UnaryExpression") return /^(!|typeof|delete)$/.test(parent.operator);
  if (parent.type === "IfStatement") return parent.test === node;
  return isWritten(node) || /^(Logical|Conditional)Expression$/.test(parent.type);
}

/** Whether a name shows that the script defines that thing itself, or looks for it first. */
function isProvidedFor(name: Node): boolean {
  const parent = name.parent!;
  if (!isKey(name)) return isShorthand(name) || isUse(name) && isLookedFor(name);
  return parent.type !== "MemberExpression" || isLookedFor(parent);
}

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
  const known = new Set(
    nodes.filter((node) => node.type === "Identifier" && isProvidedFor(node))
      .map((node) => node.text),
  );
  return (node) => {
    if (node.type !== "Identifier" || known.has(node.name)) return;
    if (isUse(node)) {
      return !scopes.declarations.has(node) && globals.includes(node.name) ? node.name : undefined;
    }
    const member = node.parent!;
    if (member.type !== "MemberExpression") return;
    const owner = member.object;
    const statics = scopes.declarations.has(owner) ? undefined : STATICS.get(owner.text);
    if (statics && ![...statics, "prototype"].includes(node.name)) return member.text;
    if (!isCalled(member) || joinedParts(member.parent!)) return;
    return methods.includes(node.name) ? `the method ${node.name}` : undefined;
  };
}
