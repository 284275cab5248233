// Rehearses a program on the stand-in, to learn what it will need of a board.
import { MODULES } from "../../src/modules/find.ts";
import { BoardError } from "../emulator/board_error.ts";
import { wireUp } from "../emulator/run/bench.ts";
import { hookupOf } from "../emulator/run/hookup.ts";
import { type Call, callSpy, spiedOn } from "../emulator/run/rehearse.ts";
import { runProgram } from "../emulator/run/run_program.ts";
import { withinSeconds } from "../emulator/run/within_seconds.ts";
import { StandIn } from "../emulator/stand_in.ts";
import { bootFile } from "./upload/boot_file.ts";
import type { Program } from "../flash/program.ts";
import type { BoardKind } from "./board_kind.ts";
import { Blocks } from "./memory/blocks.ts";
import { totalOf, type Usage } from "./memory/census.ts";
import { KERNEL_PROPS } from "./memory/kernel_props.ts";
import { loadingBlocks, pieceBlocks } from "./memory/loading.ts";
import { Meter } from "./memory/meter.ts";
import { standInFor } from "./stand_in_for.ts";

/** What a program will need. Blocks are counted as `process.memory().usage` counts them. */
export interface Estimate {
  /** The most blocks in use at once, from the start of the upload. */
  readonly peakBlocks: number;
  /** The blocks in use once it has connected, between its timers. */
  readonly steadyBlocks: number;
  /** What those hold. */
  readonly steadyUsage: Usage;
  /** The room that it takes in Storage. */
  readonly storageBytes: number;
  /** The calls by which it connected its modules. */
  readonly calls: readonly Call[];
  /** The error that ended the rehearsal early, if one did. The blocks are then too few. */
  readonly stoppedBy?: string;
}

/** Tests hold an estimate to within this share of what firmware takes. */
export const TOLERANCE = 0.15;

/** Long enough for the first turn of most timers. */
const REHEARSAL_MS = 3000;
/** The longest that a rehearsal may take in real time. */
const REHEARSAL_SECONDS = 20;
/** Values half worked out, and free blocks too scattered to use, which a rehearsal cannot see. */
const WORKING_BLOCKS = 60;
const FILE_HEADER_BYTES = 32;

/** Gives a call something to talk to, since a backpack that does not answer is an error. */
function wireFor(call: Call, board: StandIn): void {
  for (const module of MODULES) {
    const hookup = hookupOf(call, module.kind);
    if (!hookup.lines && !hookup.touch) continue;
    try {
      return void wireUp(board, module, hookup);
    } catch { /* The next module may suit, and the program may do without. */ }
  }
}

/** Loads and runs the program. Returns the error that stopped it, if one did. */
function perform(
  board: StandIn,
  meter: Meter,
  program: Program,
  saved: boolean,
): string | undefined {
  const { blocks } = meter;
  if (saved) meter.note(meter.count() + pieceBlocks(blocks));
  try {
    for (const [name, source] of program.modules) {
      const before = meter.count();
      board.addModule(name, spiedOn(name, meter.program.modules.get(name)!));
      if (!saved) meter.note(before + loadingBlocks(blocks, name, source, meter.count() - before));
    }
  } catch (error) {
    if (error instanceof BoardError) return error.message;
    throw error;
  }
  // In RAM, the program's line is held until it has all run.
  meter.held = saved ? 0 : blocks.chained(program.code.length);
  const started = () => {
    meter.sample(0);
    meter.held = 0;
  };
  const own = { code: meter.program.code, modules: new Map() };
  return runProgram(board, own, REHEARSAL_MS, started)?.message;
}

/** What a minified program needs of a board, in RAM or `saved`. */
export function estimate(program: Program, kind: BoardKind, saved: boolean): Estimate {
  const meter = new Meter(program, new Blocks(kind.blockBytes), saved);
  const calls: Call[] = [];
  const spy = callSpy((call) => {
    calls.push(call);
    wireFor(call, board);
  });
  const { without, globals } = standInFor(kind);
  const board = new StandIn({ without, globals: { ...globals, ...meter.globals, ...spy } });
  if (kind.native) board.evaluate(KERNEL_PROPS);
  meter.attach(board);
  const stoppedBy = withinSeconds(
    REHEARSAL_SECONDS,
    () => perform(board, meter, program, saved),
    () => `it was still running after ${REHEARSAL_SECONDS} s`,
  );
  const steadyUsage = meter.usage();
  return {
    peakBlocks: WORKING_BLOCKS + Math.max(meter.peak, totalOf(steadyUsage)),
    steadyBlocks: totalOf(steadyUsage),
    steadyUsage,
    storageBytes: saved ? FILE_HEADER_BYTES + Math.ceil(bootFile(program).length / 4) * 4 : 0,
    calls,
    stoppedBy,
  };
}
