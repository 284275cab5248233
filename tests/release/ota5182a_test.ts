// Programs written for the release's OTA5182A and OTA5182APio.
import { TftSimulator } from "@dotglass/lcd/sim";
import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { BOARDS } from "../boards.ts";
import { assertLegal } from "../screens.ts";
import { claimed, NOTHING, PIO_BOARDS } from "../targets/espruino/hal/rp2040/boards.ts";
import { dataLines, load } from "./rig.ts";

const BIT_BANGED = "cs: D5, sck: D2, sda: D3";
const VIDEO = "data: [D6, D7, D8, D9, D10, D11, D12, D13], hsync: D14, vsync: D15, dclk: D16";
const SPI = "cs: D5, spi: (SPI1.setup({ sck: D2, mosi: D3, mode: 3, baud: 1e6 }), SPI1)";
const TWO_FIELDS_MS = 34;

/** Each field's value after `connect`. */
const FIELDS = "GRB=1 STB=1 SHDB=1 SHCB=1 GAMAH=0 PDTY=0 FBV=4 DITHB=0 PFON=0 CONTRAST=8 FPOL=0 " +
  "UD=1 SHL=1 VDC_EN=0 VCOMDC=32 PALM=0 PAL=0 SEL=0 BRADJ=64 DDL=0 FRAD=0 HDL=0 VCSL=5 GAMSEL=0";

async function start(board, module, options, layout) {
  const sim = new TftSimulator("AFS480234TG", { clock: board.clock, ...layout });
  const video = module === "OTA5182APio" && { ...dataLines(6), HSYNC: 14, VSYNC: 15, DCLK: 16 };
  board.connect(sim.port, { SCL: 2, SDA: 3, CS: 5, ...video });
  const run = await load(board, "OTA5182A", module);
  run(`var tft = require("${module}").connect({ ${options} })`);
  return { board, sim, run, registers: sim.registers.written };
}

/** Makes each call that both modules have. `call` names a method as the program reaches it. */
function assertCalls({ board, sim, run, registers }, call = (method) => `tft.${method}`) {
  const settings = () => [1, 3, 4, 7, 8].map((address) => registers[address]);
  run(`${call("setBrightness")}(85); ${call("setContrast")}(9); ${call("setFlip")}(true, false)`);
  run(`${call("set")}("FBV", 3); ${call("write")}(8, 2); ${call("setMode")}("raw", "ntsc")`);
  assertEquals(settings(), [3, 9, 2, 85, 2]);
  assertEquals(board.evaluate(`${call("get")}("DDL")`), 2);
  run(`${call("standby")}(true)`);
  assertEquals(registers[0], 0x0b);
  assertEquals(board.evaluate(`${call("read")}(7)`), 85);
  run(`${call("standby")}(false)`);
  registers[7] = 0;
  run(`${call("refresh")}()`);
  assertEquals([registers[0], settings()], [0x0f, [3, 9, 2, 85, 2]]);
  run(`${call("reset")}()`);
  assertEquals(settings(), [4, 8, 3, 64, 0]);
  assertLegal(sim);
}

for (const { name, it, create } of BOARDS) {
  describe(`the release's OTA5182A on ${name}`, () => {
    it("has its calls and its fields", async () => {
      const rig = await start(create(), "OTA5182A", BIT_BANGED);
      const names = JSON.stringify(FIELDS.match(/[A-Z_]+/g));
      const read = `${names}.map(field => field + "=" + tft.get(field)).join(" ")`;
      assertEquals(rig.board.evaluate(read), FIELDS);
      assertCalls(rig);
    });

    it("has its calls detached", async () => {
      const rig = await start(create(), "OTA5182A", BIT_BANGED);
      assertCalls(rig, (method) => `var detached = tft.${method}; detached`);
    });

    it("takes spi, mode and standard", async () => {
      const options = `${SPI}, mode: "rgb360", standard: "pal"`;
      const { sim, run, registers } = await start(create(), "OTA5182A", options);
      assertEquals(registers[6], 0x1a);
      const formats = { '"rgb320"': 0x01, '"rgb352", "pal280"': 0x0a, '"ccir656"': 0x07 };
      for (const [format, value] of Object.entries(formats)) {
        run(`tft.setMode(${format})`);
        assertEquals(registers[6], value, format);
      }
      assertLegal(sim);
    });

    it("takes video, and waits out its VSYNC", async () => {
      const options = `${BIT_BANGED}, video: { untilVsyncNs: () => global.dueNs || 1e9 }`;
      const { board, sim, run } = await start(create(), "OTA5182A", options);
      const startOfWordNs = (dueNs) => {
        const times = [];
        run(`global.dueNs = ${dueNs}`);
        const calledNs = board.clock.nowNs(), stop = sim.port.watch((ns) => times.push(ns));
        run("tft.setBrightness(1)");
        stop();
        return times.find((ns) => ns > calledNs) - calledNs;
      };
      const waitNs = startOfWordNs(9e6) - startOfWordNs(1e9);
      assert(waitNs > 8e6, `The word waited ${waitNs} ns`);
    });
  });
}

for (const { name, it, create } of PIO_BOARDS) {
  /** The three dots at the left of each of the top rows, once a field has been sent. */
  const leftDots = ({ board, sim }, rows) => {
    board.run(TWO_FIELDS_MS);
    const { levels } = sim.frame();
    assertLegal(sim);
    return Array.from({ length: rows }, (_, y) => [...levels.subarray(y * 480, y * 480 + 3)]);
  };
  const size = "[tft.graphics.getWidth(), tft.graphics.getHeight()]";

  describe(`the release's OTA5182APio on ${name}`, () => {
    it("takes height, shows its graphics, has OTA5182A's calls, and closes", async () => {
      const rig = await start(create(), "OTA5182APio", `${BIT_BANGED}, ${VIDEO}, height: 117`);
      assertEquals(rig.board.evaluate(size), [160, 117]);
      rig.run("tft.graphics.setColor(0xffffff).setPixel(0, 0)");
      assertEquals(leftDots(rig, 3), [[255, 255, 255], [255, 255, 255], [0, 0, 0]]);
      assertCalls(rig);
      rig.run("tft.close()");
      assertEquals([rig.registers[0], claimed(rig.board)], [0x0b, NOTHING]);
    });

    it("takes spi, filter and cropTop", async () => {
      const options = `${SPI}, ${VIDEO}, filter: "stripe", cropTop: 0`;
      const rig = await start(create(), "OTA5182APio", options, { filter: "stripe", cropTop: 0 });
      assertEquals(rig.board.evaluate(size), [160, 234]);
      rig.run("tft.graphics.setColor(0xff0000).fillRect(0, 0, 0, 1)");
      assertEquals(leftDots(rig, 3), [[255, 0, 0], [255, 0, 0], [0, 0, 0]]);
    });
  });
}
