import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CaptureError, CharacterLcd, GraphicLcd, simulate } from "../../mod.ts";
import { lcd } from "../lcd.ts";
import { HELLO, play, record, toCsv } from "./captures.ts";

const renamed = (...names) => toCsv({ ...HELLO, names: [...names, ...HELLO.names.slice(2)] });

/** A recording of a driver that polls a chip far faster than its sheet allows. */
function polling(module, options, start) {
  const sim = simulate(module, options);
  return record(sim, () => start(sim));
}

const ERRORS = [
  ["missing-lines", ["RS", "E"], renamed("a", "b"), "; add --pins RS=NAME,E=NAME"],
  ["ambiguous-line", ["E"], renamed("EN", "ENABLE"), "; choose with --pins E=NAME"],
  ["no-sample-rate", [], "RS,E,D4,D5\n0,0,1,1\n", "no sample rate; give it with --sample-rate"],
];

const NOTES = [
  [
    "display-off",
    "BC-1602B",
    toCsv({ ...HELLO, rows: HELLO.rows.slice(0, 6) }),
    "The display is off. If the capture began after the set-up, add --running.",
  ],
  [
    "fast-oscillator",
    "BC-1602B",
    polling("BC-1602B", { oscillatorKhz: 900 }, (sim) => new CharacterLcd({ ...sim, poll: true })),
    "The host reads the module. If it polls a chip that is faster than its sheet, try a higher --oscillator.",
  ],
  [
    "short-busy-time",
    "ABG128064A15",
    polling("ABG128064A15", { busyNs: 100 }, (sim) => new GraphicLcd({ ...sim, read: true })),
    "The host reads the module. If it polls a chip that is faster than its sheet, try a smaller --busy-us.",
  ],
];

describe("a doubt about a capture", () => {
  for (const [kind, lines, input, advice] of ERRORS) {
    it(`${kind} is data on the error, and the command names its flag`, () => {
      const { code, doubt, message } = assertThrows(() => play(input), CaptureError, "option");
      assertEquals([code, doubt.kind, doubt.lines], ["bad-file", kind, lines]);
      assert(message.startsWith(doubt.problem) && !message.includes("--"), message);
      const { stderr } = lcd(["replay", "-", "--module", "BC-1602B"], { input });
      assertStringIncludes(stderr, doubt.problem);
      assert(stderr.trimEnd().endsWith(advice), stderr);
    });
  }

  for (const [kind, module, input, note] of NOTES) {
    it(`${kind} is data in the summary, and the command names its flag`, () => {
      const { doubts, notes } = play(input, {}, module);
      const index = doubts.findIndex((doubt) => doubt.kind === kind);
      assert(index >= 0 && !notes[index].includes("--"), `${notes}`);
      const { stdout } = lcd(["replay", "-", "--module", module, "--json"], { input });
      const { capture } = JSON.parse(stdout);
      assertEquals([capture.notes[index], capture.doubts], [note, undefined]);
    });
  }
});
