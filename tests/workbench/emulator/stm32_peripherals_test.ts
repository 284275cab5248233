import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { Line } from "../../../src/bus/port.ts";
import { STM32 } from "../../boards.ts";
import { probe } from "./stm32_probe.ts";

const { it, create } = STM32;
const PORT_C_BSRR = 0x40020818;

/** A part at address 0x27, on B6 and B7. */
function i2cPart(board) {
  const part = { log: [], timesNs: [], reads: 0 };
  const note = (entry) => part.log.push(entry) && part.timesNs.push(board.clock.nowNs());
  board.connectI2c({
    start: (address, reading) => note(`${reading ? "read" : "write"} ${address}`) && address === 39,
    write: (byte) => note(byte) > 0,
    read: () => 0xa5 + part.reads++,
    stop: () => note("stop"),
  }, { scl: 22, sda: 23 });
  return part;
}

describe("the STM32's pins", () => {
  it("follow native code's stores to BSRR, and an output reads back", () => {
    const board = create();
    const part = probe(board, { DB0: 32, DB1: 47 });
    // str r1, [r0]; bx lr
    board.evaluate(`var store=E.nativeCall(1,"void(int,int)",E.toFlatString(0x01,0x60,0x70,0x47));
      pinMode(C0,"output");pinMode(C15,"output");0`);
    part.edges.length = 0;
    const stores = [0x8001, 1 << 16, 0x80000001, 0x80008000];
    const read = stores.map((word) =>
      board.evaluate(`store(${PORT_C_BSRR},${word | 0});digitalRead([C15,C0])`)
    );
    assertEquals(read, [3, 2, 1, 3]);
    assertEquals(part.edges.map(({ levels }) => levels), [3, 2, 1, 3]);
  });

  it("are driven only as outputs, and only low as open drains", () => {
    const board = create();
    const part = probe(board, { DB0: 32 });
    const after = (code) => {
      board.evaluate(code);
      const { levels = 0, driven = 0 } = part.edges.at(-1) ?? {};
      return driven ? levels : "floating";
    };
    assertEquals(after(`pinMode(C0,"input");poke32(${PORT_C_BSRR},1)`), "floating");
    assertEquals(after(`pinMode(C0,"output")`), 1);
    assertEquals(after(`pinMode(C0,"opendrain")`), "floating");
    assertEquals(after(`C0.reset()`), 0);
    assertEquals(after(`pinMode(C0,"input")`), "floating");
  });

  it("keep their level while the firmware sets an output's mode again", () => {
    const board = create();
    board.evaluate("digitalWrite(B3,1)");
    const part = probe(board, { DB0: 19 });
    board.evaluate("digitalWrite(B3,1);digitalWrite(B3,0);shiftOut(B3,{},[1,0])");
    assertEquals(part.edges.map(({ levels, driven }) => [levels, driven]), [[0, 1], [1, 1], [
      0,
      1,
    ]]);
  });

  it("read what a part drives, and else their pulls", () => {
    const board = create();
    Object.assign(probe(board, { DB0: 0, DB1: 17, DB2: 34 }), { driving: 1, output: 1 });
    const read = `pinMode(A0,"input_pulldown");pinMode(B1,"input_pullup");
      pinMode(C2,"input_pulldown");digitalRead([C2,B1,A0])`;
    assertEquals(board.evaluate(read), 0b011);
    assertEquals(board.evaluate(`pinMode(A0,"analog");digitalRead(A0)`), 0);
  });

  it("wake a watch at each edge", () => {
    const board = create();
    const part = Object.assign(probe(board, { DB0: 27 }), { driving: 1, output: 1 });
    board.evaluate(`var seen=[];setWatch((e)=>seen.push(e.state),B11,{repeat:true,edge:"both"})`);
    for (const output of [1, 0, 1]) {
      part.output = output;
      board.run(1);
    }
    assertEquals(board.evaluate("seen"), [false, true]);
  });

  it("are measured by the converter", () => {
    const board = create();
    board.connectAnalog({ drive() {}, measure: (pin) => pin / 64 }, [3, 17, 37]);
    assertEquals(board.evaluate("[A3,B1,C5].map((pin)=>analogRead(pin)*64)"), [3, 17, 37]);
    assertAlmostEquals(board.evaluate("E.getAnalogVRef()"), 3.3, 0.01);
  });
});

describe("the STM32's buses", () => {
  for (const [kind, bus] of [["hardware", "I2C1"], ["software", "new I2C()"]]) {
    it(`${kind} I2C writes and reads`, () => {
      const board = create();
      const part = i2cPart(board);
      const read = board.evaluate(`var bus=${bus};bus.setup({scl:B6,sda:B7,bitrate:1e5});
        bus.writeTo(39,1,2);[bus.readFrom(39,3).join(),bus.readFrom(39,1).join()]`);
      assertEquals(read, ["165,166,167", "168"]);
      const log = part.log.slice(part.log.indexOf("write 39"));
      assertEquals(log, ["write 39", 1, 2, "stop", "read 39", "stop", "read 39", "stop"]);
    });
  }

  it("hardware I2C takes nine bits for a byte, and times out on an absent part", () => {
    const board = create();
    const part = i2cPart(board);
    for (const bitrate of [1e5, 4e5]) {
      board.evaluate(`I2C1.setup({scl:B6,sda:B7,bitrate:${bitrate}});I2C1.writeTo(39,1,2)`);
      const [first, second] = part.timesNs.slice(-3);
      assertAlmostEquals(second - first, 9e9 / bitrate, 500);
    }
    assertThrows(() => board.evaluate("I2C1.writeTo(40,1)"), Error, "Timeout on I2C Write");
    board.evaluate("I2C1.writeTo(39,7)");
    assertEquals(part.log.slice(-3), ["write 39", 7, "stop"]);
  });

  for (const mode of [0, 3]) {
    it(`hardware SPI plays mode ${mode} edge by edge, and reads`, () => {
      const board = create();
      const part = probe(board, { SCL: 29, SDA: 31, CS: 0, DB0: 30 });
      Object.assign(part, { driving: 1, output: 1 });
      board.evaluate(`A0.set();SPI2.setup({sck:B13,miso:B14,mosi:B15,mode:${mode},baud:656250})`);
      assertEquals(board.evaluate("SPI2.send([0xc1,0x5a],A0).join()"), "255,255");
      const rises = part.edges.filter(({ levels }, i) =>
        i && !(levels & Line.CS) && levels & ~part.edges[i - 1].levels & Line.SCL
      );
      assertEquals(
        rises.map(({ levels }) => levels & Line.SDA ? 1 : 0).join(""),
        "1100000101011010",
      );
      assertAlmostEquals(rises[1].timeNs - rises[0].timeNs, 1e9 / 656250, 0.01);
    });
  }

  it("the watchdog restarts a program that does not feed it", () => {
    const board = create();
    board.evaluate("var mark=1;E.enableWatchdog(0.5,false)");
    board.run(450);
    assertEquals(board.evaluate("typeof mark"), "number");
    board.run(250);
    assertEquals(board.evaluate("typeof mark"), "undefined");
    assert(board.evaluate("getTime()") < 0.2);
  });

  it("a peripheral that is not emulated is named", () => {
    const board = create();
    assertThrows(() => board.evaluate("Serial2.setup(9600)"), Error, "0x400044");
    assertThrows(() => board.evaluate("1"), Error, "it is closed");
  });
});
