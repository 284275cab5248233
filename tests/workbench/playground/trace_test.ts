import { assertEquals, assertLessOrEqual } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CharacterLcd, Line, Replay, simulate } from "../../../mod.ts";
import { columnsOf } from "../../../workbench/playground/waveform/columns.ts";
import { NOT_KEPT, Trace } from "../../../workbench/playground/waveform/trace.ts";
import { Recorder } from "../../../workbench/playground/worker/recorder.ts";

/** Records a count to 200, a number each 10 ms, with a short pulse on E after the 100th. */
function record(trace) {
  const sim = simulate("BC-1602B"), recorder = new Recorder(sim, trace.lines = sim.port.lines);
  const lcd = new CharacterLcd(sim);
  for (let count = 1; count <= 200; count++) {
    lcd.show([`${count}`]);
    sim.clock.delayNs(10e6);
    if (count === 100) {
      sim.port.write(Line.E, Line.E);
      sim.clock.delayNs(10);
      sim.port.write(Line.E, 0);
      lcd.refresh();
    }
    trace.add(recorder.snapshot().stretch);
  }
  return sim;
}

function replayed(trace) {
  const replay = new Replay("BC-1602B");
  for (const part of trace.vcd().parts) replay.push(part);
  replay.end();
  return replay.sim;
}

describe("Trace", () => {
  it("gives a VCD with the run's own dots and violations", () => {
    const trace = new Trace(), sim = record(trace), again = replayed(trace);
    assertEquals([again.dots(), again.violations[0]], [sim.dots(), sim.violations[0]]);
  });

  it("past its limits keeps the start, the end and each violation", () => {
    const trace = new Trace(3000, 500), sim = record(trace);
    const { timeNs } = sim.violations[0];
    const around = (timeNs) => columnsOf(trace, { fromNs: timeNs - 15e3, toNs: timeNs + 15e3 }, 3);
    assertEquals([...around(timeNs).moved].map((moved) => moved & Line.E), [0, Line.E, 0]);
    assertEquals([...around(timeNs - 200e6).floating], [NOT_KEPT, NOT_KEPT, NOT_KEPT]);
    assertEquals(trace.transfersBefore(Infinity, 1)[0].text, "write 0x30 '0' at DDRAM 0x02");
    // The VCD stops at the first gap, so it makes up no edge.
    const again = replayed(trace), count = Number(again.text()[0]);
    assertEquals([again.violations, count > 1], [[], true]);
    assertLessOrEqual(count, 99);
  });
});
