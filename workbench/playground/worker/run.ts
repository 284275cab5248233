import { Line, type LineName } from "../../../src/bus/port.ts";
import { findModule } from "../../../src/modules/find.ts";
import { TftSimulator } from "../../../src/sim/tft/simulator.ts";
import { findHookup, wireUp } from "../../emulator/run/bench.ts";
import { runProgram } from "../../emulator/run/run_program.ts";
import { StandIn } from "../../emulator/stand_in.ts";
import { fromBytes } from "../../script/text.ts";
import { Finger } from "../../../targets/browser/canvas/finger.ts";
import type { Failure, Job, Poke, Report } from "../messages.ts";
import { jolt, setFaults } from "./faults.ts";
import { Recorder } from "./recorder.ts";
import { videoSource } from "./video.ts";

/** How long a program has to connect its module. */
const REHEARSAL_MS = 2000;
const SLICE_MS = 20;
/** A board that the host cannot keep up with runs slow, and does not owe the time. */
const LONGEST_SLICE_MS = 50;
const BACKPACK_LINES = Line.RS | Line.RW | Line.E | 0xf0;

/** Runs a program on the stand-in, in step with real time. Returns the call that pokes its bench. */
export function run(
  { moduleId, program, faults }: Job & { type: "run" },
  report: (news: Report) => void,
): (poke: Poke) => void {
  const module = findModule(moduleId);
  const hookup = findHookup(program, module, REHEARSAL_MS);
  const board = new StandIn();
  const { sim, touch } = wireUp(board, module, hookup);
  const wired = Object.keys(hookup.lines ?? {}).reduce((sum, n) => sum | Line[n as LineName], 0);
  const recorder = new Recorder(sim, wired & ~sim.port.lines ? BACKPACK_LINES : wired);
  const finger = touch && new Finger(touch);
  const sendVideo = sim instanceof TftSimulator && wired ? videoSource(sim) : undefined;
  let [lastMs, dueNs] = [0, 0];

  const tell = (error?: Failure) => {
    const failure = error && { message: fromBytes(error.message), line: error.line };
    const snapshot = { ...recorder.snapshot(), hookup };
    report({ snapshot, output: fromBytes(board.output), failure, ended: !!failure });
    board.output = "";
    if (!failure) setTimeout(slice, SLICE_MS);
  };
  const slice = () => {
    const nowMs = performance.now();
    dueNs += Math.min(nowMs - lastMs, LONGEST_SLICE_MS) * 1e6;
    lastMs = nowMs;
    try {
      sendVideo?.(faults);
      finger?.update();
      if (dueNs > board.clock.nowNs()) board.run((dueNs - board.clock.nowNs()) / 1e6);
    } catch (error) {
      return tell(error as Failure);
    }
    tell();
  };

  setFaults(sim, faults);
  const error = runProgram(board, program, 0);
  dueNs = board.clock.nowNs();
  if (!wired && !error) {
    const seconds = REHEARSAL_MS / 1000;
    board.output +=
      `Nothing is wired: no ${module.kind} module is connected within ${seconds} s.\n`;
  }
  tell(error);
  return (poke) => {
    if (poke.type === "faults") setFaults(sim, faults = poke.faults);
    else if (poke.type === "jolt") jolt(sim, poke.jolt);
    else finger?.move(poke.place);
  };
}
