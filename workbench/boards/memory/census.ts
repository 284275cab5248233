// Walks what a program holds on the stand-in, and counts the blocks that Espruino would need for it.
import { Graphics } from "../../../src/draw/mod.ts";
import { PinBase } from "../../emulator/stand_in/io.ts";
import type { Blocks } from "./blocks.ts";
import { type Binding, type Closure, Scope, type Tracker } from "./tracker.ts";

/** What the count rests on, besides the values themselves. */
export interface Ledger {
  readonly blocks: Blocks;
  readonly tracker: Tracker;
  /** The blocks of the parameters' names and of the code of each function in the source. */
  readonly sites: readonly { readonly parameters: number; readonly code: number }[];
  /** The objects that the stand-in started with, and the keys that each had. They cost nothing. */
  readonly builtIns: ReadonlyMap<object, ReadonlySet<string>>;
  /** The buffer that each string from `E.toString` shares on a board. */
  readonly views: ReadonlyMap<string, ArrayBufferLike>;
  /** The blocks of each string that is not chained: one in a single piece, or one in Storage. */
  readonly stringBlocks: ReadonlyMap<string, number>;
}

/** Blocks, by what they hold. */
export interface Usage {
  /** The text of functions. */
  code: number;
  /** The rest of each function: its parameters, and the links to its code and its scopes. */
  functions: number;
  /** The variables of modules and of the calls that closures keep. */
  variables: number;
  buffers: number;
  /** Objects, arrays and globals. Strings count with whatever holds them. */
  objects: number;
}

/** The blocks of all kinds. */
export function totalOf(usage: Usage): number {
  return Object.values(usage).reduce((sum, blocks) => sum + blocks);
}

function partOf(value: object): keyof Usage {
  if (value instanceof Scope) return "variables";
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return "buffers";
  return typeof value === "function" ? "functions" : "objects";
}

/** Equal strings at least this long are taken to be one string. */
const SHARED_LENGTH = 16;
/** A Graphics object, its state, and the names of that and of its buffer. */
const GRAPHICS_BLOCKS = 13;
/** The stand-in's Graphics has these as fields, where Espruino's has them in its state. */
const GRAPHICS_FIELDS = new Set(Object.keys(Graphics.createArrayBuffer(8, 8, 1)));

function isObject(value: unknown): value is object {
  return typeof value === "function" || typeof value === "object" && value !== null;
}

/** An object's own properties. A getter counts as its function, and is not called. */
function propertiesOf(object: object): [string, unknown][] {
  const skipped = typeof object === "function" ? /^(length|name|arguments|caller)$/ : /^length$/;
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([key, { enumerable }]) => enumerable || !skipped.test(key))
    .map(([key, { value, get, set }]) => [key, value ?? get ?? set]);
}

/** All the objects that can be reached from `root`, with their keys. */
export function listBuiltIns(root: object): Map<object, Set<string>> {
  const found = new Map<object, Set<string>>();
  for (const left: unknown[] = [root]; left.length;) {
    const object = left.pop();
    if (!isObject(object) || found.has(object) || object instanceof PinBase) continue;
    const properties = propertiesOf(object);
    found.set(object, new Set(properties.map(([key]) => key)));
    left.push(Object.getPrototypeOf(object), ...properties.map(([, value]) => value));
  }
  return found;
}

/** The blocks of all that can be reached from `roots`, each thing counted once. */
export function census(ledger: Ledger, roots: readonly unknown[]): Usage {
  const { blocks, tracker, sites, builtIns, views, stringBlocks } = ledger;
  const usage: Usage = { code: 0, functions: 0, variables: 0, buffers: 0, objects: 0 };
  const seen = new Set<unknown>();
  const left: object[] = [];
  const reach = (object: object) => {
    if (!seen.has(object)) left.push(object);
    seen.add(object);
  };

  const string = (text: string): number => {
    if (text.length >= SHARED_LENGTH && seen.has(text)) return 0;
    seen.add(text);
    const buffer = views.get(text);
    if (!buffer) return stringBlocks.get(text) ?? blocks.chained(text.length);
    reach(buffer);
    return 0;
  };
  const property = ([key, value]: [string, unknown]): number => {
    if (typeof value === "string") return blocks.name(key) + string(value);
    if (isObject(value)) reach(value);
    return blocks.name(key) +
      (isObject(value) || value === undefined ? 0 : blocks.simple(key, value));
  };
  const properties = (list: readonly [string, unknown][]) =>
    list.reduce((sum, entry) => sum + property(entry), 0);

  /** The names of its code and its scopes. More scopes than one need a list, made for each closure. */
  const links = ({ scope }: Closure) => scope ? 2 : 1;
  const closure = (made: Closure): number => {
    const { parameters, code } = sites[made.site];
    if (!code) return parameters;
    if (made.scope) reach(made.scope);
    const depth = made.scope?.depth ?? 0;
    usage.code += code;
    return parameters + links(made) + (depth > 1 ? 1 + depth : 0);
  };
  /** A copy of its target's names, which shares the code. */
  const binding = ({ target, values: [self, ...args] }: Binding): number => {
    const made = tracker.closures.get(target);
    const bound = properties(args.map((value) => ["", value])) + property(["", self]);
    if (!made) return bound;
    reach(target);
    return bound + Math.max(sites[made.site].parameters - args.length, 0) + links(made);
  };
  const fn = (value: object): number => {
    const [made, bound] = [tracker.closures.get(value), tracker.bindings.get(value)];
    // Espruino makes a function's prototype only when it is used.
    const own = propertiesOf(value).filter(([key, item]) =>
      key !== "prototype" || isObject(item) && propertiesOf(item).length > 1
    );
    return 1 + (made ? closure(made) : bound ? binding(bound) : 0) + properties(own);
  };

  const object = (value: object): number => {
    const known = builtIns.get(value);
    if (known) return properties(propertiesOf(value).filter(([key]) => !known.has(key)));
    if (value instanceof Scope) {
      if (value.parent) reach(value.parent);
      return 1 + properties(value.entries());
    }
    if (typeof value === "function") return fn(value);
    if (value instanceof PinBase) return 1;
    if (value instanceof ArrayBuffer) return 1 + blocks.flat(value.byteLength);
    if (ArrayBuffer.isView(value)) {
      reach(value.buffer);
      return 1;
    }
    const prototype = Object.getPrototypeOf(value);
    const isPlain = !prototype || prototype === Object.prototype || Array.isArray(value);
    const link = isPlain ? 0 : property(["__proto__", prototype]);
    if (!(value instanceof Graphics)) return 1 + link + properties(propertiesOf(value));
    reach(value.buffer);
    const added = propertiesOf(value).filter(([key]) => !GRAPHICS_FIELDS.has(key));
    return GRAPHICS_BLOCKS + link + properties(added);
  };

  for (const root of [...roots, ...builtIns.keys()]) if (isObject(root)) reach(root);
  for (const value of left) usage[partOf(value)] += object(value);
  return usage;
}
