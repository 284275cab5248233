// Bundles a program for one kind of board, or refuses it with what would help.
import { quote, refuse } from "../../src/check.ts";
import { minify } from "../bundler/compile.ts";
import { type BundledProgram, bundleProgram } from "../bundler/program.ts";
import type { BoardNeeds } from "../bundler/tailor_program.ts";
import type { Program } from "../flash/program.ts";
import type { BoardKind } from "./board_kind.ts";
import { type Estimate, estimate, TOLERANCE } from "./estimate.ts";
import { moduleLacks, pinLacks } from "./needs.ts";

/** How a program is to be put on a board. */
export interface FitOptions {
  /** In Storage, and not in RAM. */
  readonly save: boolean;
  /** Bundle for a small build, even if the board's is not one. */
  readonly small?: boolean;
  /** Accept a program that seems not to fit in memory, or to use a pin that it should not. */
  readonly force?: boolean;
}

/** A program that is ready for a board. */
export interface Fitted {
  readonly kind: BoardKind;
  readonly bundled: BundledProgram;
  /** The same, minified. */
  readonly program: Program;
  readonly estimate: Estimate;
  /** Whether the kernel was left out, though the board could run it, to make the program fit. */
  readonly droppedKernel: boolean;
  /** Whether the modules lack the calls that the program never names, to leave it more room. */
  readonly lean: boolean;
}

/** The share of a board's blocks that a program may take and still have room to grow. */
const ROOMY_SHARE = 0.8;

/** What to use in place of a large module. */
const SMALLER: Readonly<Record<string, string>> = {
  CharacterLcd: "ST7066 is smaller than CharacterLcd",
  LcdUnicode: 'the ROM\'s own codes, such as "\\xdf" for a degree sign, need no LcdUnicode',
  KS0108Test: "KS0108Test can be left out once the wiring is proved",
};

/** What the board has too little of, in words. */
function shortages({ kind, estimate: { peakBlocks, storageBytes } }: Fitted): string[] {
  return [
    peakBlocks > kind.blocks &&
    `it needs about ${peakBlocks} blocks of memory, and there are ${kind.blocks}`,
    storageBytes > kind.storageBytes &&
    `it needs ${storageBytes} bytes of Storage, and there is room for ${kind.storageBytes}`,
  ].filter((shortage) => shortage !== false);
}

/** Whether the estimate is within the board's memory and Storage. */
export function fits(fitted: Fitted): boolean {
  return shortages(fitted).length === 0;
}

async function attempt(
  path: string,
  kind: BoardKind,
  { save, small = false, force }: FitOptions,
  { native, lean = false }: BoardNeeds,
): Promise<Fitted> {
  const bundled = await bundleProgram(path, small || kind.small, { native, lean });
  const code = await minify(path, bundled.code, small || kind.small);
  const program = { code, modules: bundled.modules };
  const check = (causes: string[]) =>
    causes.length && refuse(`run ${path} on ${kind.name}`, [...new Set(causes)].join("\n  "));
  check(moduleLacks(program, kind));
  const rehearsed = estimate(program, kind, save);
  if (!force) check(pinLacks(program, rehearsed, kind));
  const droppedKernel = kind.native && !native;
  return { kind, bundled, program, estimate: rehearsed, droppedKernel, lean };
}

/** With whole modules, unless those would leave less than a fifth of the blocks free. */
async function roomyAttempt(
  path: string,
  kind: BoardKind,
  options: FitOptions,
  native: boolean,
): Promise<Fitted> {
  const whole = await attempt(path, kind, options, { native });
  const isRoomy = fits(whole) && whole.estimate.peakBlocks <= kind.blocks * ROOMY_SHARE;
  const mustStayWhole = whole.bundled.hindrances?.hiddenUse !== undefined;
  return isRoomy || mustStayWhole ? whole : attempt(path, kind, options, { native, lean: true });
}

/** With the kernel if the board can run it, unless the program fits only without. */
async function bestAttempt(path: string, kind: BoardKind, options: FitOptions): Promise<Fitted> {
  const first = await roomyAttempt(path, kind, options, kind.native);
  if (fits(first) || !kind.native) return first;
  const second = await roomyAttempt(path, kind, options, false);
  return fits(second) ? second : first;
}

/** Whether the truth may be within the board's blocks, though the estimate is not. */
function mayFit(peakBlocks: number, kind: BoardKind): boolean {
  return peakBlocks <= kind.blocks * (1 + TOLERANCE);
}

/** The changes to a program that would let its modules be cut down further. */
export function waysToShrink({ bundled: { hindrances } }: Fitted): string[] {
  if (hindrances?.hiddenUse !== undefined) {
    const use = quote(hindrances.hiddenUse.replaceAll('"', "'"));
    const remedy = hindrances.foreignModules.length
      ? "require it by name from modules/"
      : "do without that";
    return [`Its modules are sent whole, since ${use} may use any part; ${remedy}`];
  }
  const once =
    'A single require("...").connect(...), outside any function, would free its set-up code';
  return hindrances?.mayReconnect ? [once] : [];
}

async function advise(path: string, failed: Fitted, options: FitOptions): Promise<string[]> {
  const other = await bestAttempt(path, failed.kind, { ...options, save: !options.save });
  const otherWay = options.save
    ? "It fits in RAM, without --save"
    : `With --save its code stays in Storage, and it fits in ${other.estimate.peakBlocks} blocks`;
  const smaller = [...failed.program.modules.keys()].flatMap((name) => SMALLER[name] ?? []);
  const advice = [...fits(other) ? [otherWay] : [], ...waysToShrink(failed), ...smaller];
  if (advice.length === 0) advice.push("It needs a board with more room, or to keep less");
  const { peakBlocks, storageBytes } = failed.estimate;
  if (storageBytes <= failed.kind.storageBytes && mayFit(peakBlocks, failed.kind)) {
    advice.push("The blocks are an estimate; --force goes ahead all the same");
  }
  return advice.map((line) => line[0].toUpperCase() + line.slice(1));
}

/** The program in a file, cut down for a board. Refuses one that cannot run there. */
export async function fitProgram(
  path: string,
  kind: BoardKind,
  options: FitOptions,
): Promise<Fitted> {
  const fitted = await bestAttempt(path, kind, options);
  const isForced = options.force && fitted.estimate.storageBytes <= kind.storageBytes;
  if (fits(fitted) || isForced) return fitted;
  const lines = [shortages(fitted).join("; "), ...await advise(path, fitted, options)];
  return refuse(`fit ${path} on ${kind.name}`, lines.join(".\n  "));
}
