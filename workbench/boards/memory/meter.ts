// Follows the memory that a program would take on a board, while it runs on the stand-in.
import type { StandIn } from "../../emulator/stand_in.ts";
import { tablesOf } from "../upload/boot_file.ts";
import { packCode } from "../upload/pretokenise.ts";
import type { Program } from "../../flash/program.ts";
import { type FunctionNode, isUse, resolve } from "../../script/scopes.ts";
import { descend, parse } from "../../script/syntax.ts";
import type { Blocks } from "./blocks.ts";
import { census, type Ledger, listBuiltIns, totalOf, type Usage } from "./census.ts";
import { instrument, TRACKER } from "./instrument.ts";
import { trackTimers } from "./timers.ts";
import { Tracker } from "./tracker.ts";

/** What the firmware holds with no program, and the classes behind strings, arrays and functions. */
const FIRMWARE_BLOCKS = 90;
/** A call that is under way has a result, a list of its scopes and a few values half worked out. */
const CALL_BLOCKS = 4;
/** Espruino makes a class such as `Math`, or `Uint8Array` with its prototype, at its first use. */
const CLASS_BLOCKS = 5;

/** The part of a function that Espruino keeps as its code. */
function codeOf({ body }: FunctionNode): string {
  if (body.type !== "BlockStatement") return body.text;
  return body.text.slice(1, -1).replace(/^\s*return\b/, "").trim();
}

/** Counts blocks during one run of a program. */
export class Meter {
  /** The program to run in place of the real one. */
  readonly program: Program;
  /** The globals that the stand-in needs for it. */
  readonly globals: Readonly<Record<string, unknown>>;
  readonly blocks: Blocks;
  /** The most blocks that have been in use. */
  peak = 0;
  /** Blocks that are in use for now besides the program's own, which count towards the peak. */
  held = 0;

  readonly #sites: Ledger["sites"][number][] = [];
  readonly #views = new Map<string, ArrayBufferLike>();
  readonly #stringBlocks = new Map<string, number>();
  readonly #returned = new Set<number>();
  readonly #tracker = new Tracker((site) => {
    if (!this.#returned.has(site)) this.sample(0);
    this.#returned.add(site);
  });
  readonly #classes = new Set<string>();
  #builtIns: Ledger["builtIns"] = new Map();
  #roots: () => unknown[] = () => [];

  /** The functions of a program that is `saved` leave their code in Storage. */
  constructor(program: Program, blocks: Blocks, saved: boolean) {
    this.blocks = blocks;
    for (const table of saved ? tablesOf(program) : []) this.#stringBlocks.set(table, 1);
    const rewrite = (name: string, source: string) => {
      const numbers = new Map<FunctionNode, number>();
      this.#noteClasses(source);
      return instrument(source, name !== "", (fn) => {
        if (!numbers.has(fn)) numbers.set(fn, this.#addSite(name, fn, saved));
        return numbers.get(fn)!;
      });
    };
    this.program = {
      code: rewrite("", program.code),
      modules: new Map([...program.modules].map(([name, text]) => [name, rewrite(name, text)])),
    };
    this.globals = {
      // A function, so that the tracker's own records are out of the census's reach.
      [TRACKER]: () => this.#tracker,
      startMeter: (globals: Record<string, unknown>) => this.#start(globals),
    };
  }

  /** Takes what the board holds now as its firmware's own. */
  attach(board: StandIn): void {
    board.evaluate("startMeter(global)");
  }

  /** What is in use now. */
  usage(): Usage {
    const { stack } = this.#tracker;
    const usage = census({
      blocks: this.blocks,
      tracker: this.#tracker,
      sites: this.#sites,
      builtIns: this.#builtIns,
      views: this.#views,
      stringBlocks: this.#stringBlocks,
    }, [...this.#roots(), ...stack]);
    usage.variables += stack.reduce((sum, { depth }) => sum + CALL_BLOCKS + depth, 0);
    usage.objects += FIRMWARE_BLOCKS + CLASS_BLOCKS * this.#classes.size;
    return usage;
  }

  /** The blocks that are in use now. */
  count(): number {
    return totalOf(this.usage());
  }

  /** Notes that this many blocks are in use at some moment. */
  note(blocks: number): void {
    this.peak = Math.max(this.peak, blocks);
  }

  /** Notes the blocks that are in use now, and some `passing` ones that no variable holds. */
  sample(passing: number): void {
    this.note(this.count() + this.held + passing);
  }

  #addSite(module: string, fn: FunctionNode, saved: boolean): number {
    const { length } = packCode(module, codeOf(fn));
    const inRam = !saved || /^\{\s*["']ram["']/.test(fn.body.text);
    const names = fn.params.reduce((sum, { text }) => sum + this.blocks.name(`\xff${text}`), 0);
    const code = length && (inRam ? this.blocks.flat(length) : 1);
    return this.#sites.push({ parameters: names, code }) - 1;
  }

  #noteClasses(source: string): void {
    const root = parse(source);
    const { declarations } = resolve(root);
    for (const node of descend(root)) {
      const isGlobal = isUse(node) && !declarations.has(node);
      if (isGlobal && /^[A-Z]([a-z]|$)/.test(node.text)) this.#classes.add(node.text);
    }
  }

  #start(globals: Record<string, unknown>): void {
    const pending = trackTimers(globals);
    this.#trackStrings(globals);
    const modules = globals.Modules as { getCached(): string[] };
    const require = globals.require as (name: string) => unknown;
    const cache = () => Object.fromEntries(modules.getCached().map((key) => [key, require(key)]));
    this.#roots = () => [pending.timers, pending.watches, cache()];
    this.#builtIns = listBuiltIns(globals);
  }

  /** Strings have no identity on the host, so those that a board treats apart are noted. */
  #trackStrings(globals: Record<string, unknown>): void {
    const decode = globals.atob as (text: string) => string;
    globals.atob = (text: string) => {
      const bytes = decode(text);
      const argument = this.#stringBlocks.get(text) ?? this.blocks.chained(text.length);
      this.#stringBlocks.set(bytes, this.blocks.flat(bytes.length));
      this.sample(argument + this.blocks.flat(bytes.length));
      return bytes;
    };
    const E = globals.E as { toString(...data: unknown[]): string };
    const join = E.toString;
    E.toString = (...data) => {
      const [first] = data;
      const text = join(...data);
      const isWhole = ArrayBuffer.isView(first) && first.buffer.byteLength === text.length;
      if (isWhole && data.length === 1) this.#views.set(text, first.buffer);
      return text;
    };
  }
}
