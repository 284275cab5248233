import { assertAlmostEquals, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { Line } from "../../../src/bus/port.ts";
import { Wires } from "../../../src/sim/wires.ts";
import { BOARDS, SMALL_PICO } from "../../boards.ts";

/** Wires a part that records each change, and drives whatever a test sets. */
function probe(board, wiring) {
  const part = { lines: 0x7ffff, pullUps: Line.DB2, driving: 0, output: 0, samples: 0, edges: [] };
  part.preset = () => {};
  part.sample = () => part.samples++;
  part.change = (levels) => part.edges.push({ levels, timeNs: board.clock.nowNs() });
  board.connect(new Wires(part, board.clock), wiring);
  return part;
}

/** A part at address 0x27 that does not acknowledge a 9. */
function i2cPart(board) {
  const part = { log: [], timesNs: [], reads: 0 };
  const note = (entry) => part.log.push(entry) && part.timesNs.push(board.clock.nowNs());
  board.connectI2c({
    start: (address, reading) => note(`${reading ? "read" : "write"} ${address}`) && address === 39,
    write: (byte) => note(byte) && byte !== 9,
    read: () => 0xa5 + part.reads++,
    stop: () => note("stop"),
  }, { scl: 5, sda: 4 });
  return part;
}

/** The edges of SCL to `level` while CS is low. */
function clocked({ edges }, level) {
  return edges.filter(({ levels }, i) =>
    i && !(levels & Line.CS) && (levels ^ edges[i - 1].levels) & Line.SCL &&
    Boolean(levels & Line.SCL) === level
  );
}
const bits = (edges) => edges.map(({ levels }) => levels & Line.SDA ? 1 : 0).join("");

for (const { name, it, create } of [...BOARDS, SMALL_PICO]) {
  describe(`the pins and buses of ${name}`, () => {
    it("writes the last pin of an array first, and shifts out with a clock", () => {
      const board = create();
      const part = probe(board, { DB0: 0, DB1: 1, DB2: 2 });
      board.evaluate("digitalWrite([D2, D1, D0], 0)");
      part.edges.length = 0;
      board.evaluate(
        "digitalWrite([D1, D0], 3); shiftOut(D0, { clk: D2, clkPol: 1, repeat: 2 }, 2)",
      );
      assertEquals(part.edges.map(({ levels }) => levels), [1, 3, 2, 6, 2, 3, 7, 3]);
    });

    it("reads what a part drives, and else the pulls at either end", () => {
      const board = create();
      const part = probe(board, { DB0: 0, DB1: 1, DB2: 2, DB3: 3 });
      Object.assign(part, { driving: 1, output: 1 });
      const read = `pinMode(D0, "input_pulldown"); pinMode(D1, "input_pullup");
        pinMode(D2, "input"); pinMode(D3, "input"); digitalRead([D3, D2, D1, D0])`;
      assertEquals(board.evaluate(read), 0b0111);
      Object.assign(part, { output: 0, samples: 0 });
      assertEquals([board.evaluate("digitalRead(D0)"), part.samples > 0], [0, true]);
    });

    it("measures an analogue part, tells it of each pin, and watches it", () => {
      const board = create();
      const states = {};
      let share = 0.25;
      const part = { drive: (pin, state) => states[pin] = state, measure: () => share };
      board.connectAnalog(part, [26, 27, 8]);
      const code = `D26.set(); pinMode(D8, "input_pullup");
        setWatch(function (e) { print(e.state) }, D8, true); analogRead(D27)`;
      assertEquals([board.evaluate(code), states], [0.25, { 26: 1, 27: "floating", 8: "pull-up" }]);
      board.run(2);
      share = 1;
      board.run(5);
      assertEquals(board.output, "true\n");
    });

    it("takes nine bit times for each byte of hardware I2C, and stops at a NACK", () => {
      const board = create();
      const { log, timesNs } = i2cPart(board);
      for (const [bitrate, byteNs] of [[100_000, 90_000], [400_000, 22_500]]) {
        log.length = timesNs.length = 0;
        board.evaluate(`I2C1.setup({ scl: D5, sda: D4, bitrate: ${bitrate} });
          I2C1.writeTo(39, 1, [2, 9], 3)`);
        assertEquals(log, ["write 39", 1, 2, 9, "stop"]);
        assertAlmostEquals(timesNs[3] - timesNs[1], 2 * byteNs, 200);
      }
      assertEquals(board.evaluate("I2C1.readFrom(39, 2)"), [0xa5, 0xa6]);
      assertThrows(() => board.evaluate("I2C1.writeTo(3, 1)"), Error, "I2C I/O error");
    });

    it("plays SPI in each mode, in hardware at its baud rate", () => {
      const board = create();
      const part = probe(board, { SCL: 2, SDA: 3, CS: 6 });
      for (const spi of ["SPI1", "new SPI()"]) {
        for (const [mode, captureLevel] of [[0, true], [1, false], [2, false], [3, true]]) {
          board.evaluate(`var s = ${spi}; s.setup({ sck: D2, mosi: D3, baud: 5e5, mode: ${mode} });
            D6.set(); s.write(0)`);
          part.edges.length = 0;
          board.evaluate("s.write([0xa1, 0x5c], D6)");
          const edges = clocked(part, captureLevel);
          assertEquals(bits(edges), "1010000101011100", `${spi} in mode ${mode}`);
          if (spi === "SPI1") assertAlmostEquals(edges[7].timeNs - edges[0].timeNs, 14_000, 200);
        }
      }
    });

    it("has the same SPI pins when it is told none", () => {
      const board = create();
      const part = probe(board, { SCL: 10, SDA: 11, CS: 6 });
      board.evaluate("D6.set(); SPI2.setup({}); SPI2.write(0x35, D6)");
      assertEquals(bits(clocked(part, true)), "00110101");
    });

    it("speeds up the processor and not the timers", () => {
      const [slow, fast] = [1, 8].map((speed) => {
        const board = create({ speed });
        const part = probe(board, { E: 0 });
        board.evaluate(`D0.reset(); digitalWrite([D0, D0], 1);
          setTimeout(function () { D0.set() }, 50)`);
        board.run(60);
        const [rise, fall, late] = part.edges.slice(-3).map(({ timeNs }) => timeNs);
        assertLessOrEqual(Math.abs(late - fall - 50e6), 2e6);
        return fall - rise;
      });
      assertAlmostEquals(slow / fast, 8, 0.1);
    });

    if (create === SMALL_PICO.create) return;

    it("takes software I2C, which ignores a NACK", () => {
      const board = create();
      const { log } = i2cPart(board);
      const code = `var bus = new I2C(); bus.setup({ scl: D5, sda: D4 });
        bus.writeTo(3, 1); bus.writeTo(39, 0x81, 9, 0); bus.readFrom(39, 2)`;
      assertEquals(board.evaluate(code), [0xa5, 0xa6]);
      assertEquals(log, ["write 3", "stop", "write 39", 0x81, 9, 0, "stop", "read 39", "stop"]);
    });
  });
}
