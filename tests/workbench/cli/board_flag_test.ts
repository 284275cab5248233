import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { STM32 } from "../../boards.ts";
import { itUnless } from "../../it_unless.ts";
import { inTempDir, lcd } from "../../lcd.ts";
import { inFile } from "../boards/on_firmware.ts";
import { PROGRAMS } from "../boards/programs.ts";

const THERMOSTAT = "targets/espruino/examples/thermostat.js";

describe("lcd flash --board", () => {
  it("says what a program needs, against what there is", () => {
    const args = ["flash", THERMOSTAT, "--board", "esp8266_board", "--save"];
    const { board, native, memory, modules, saved } = JSON.parse(lcd([...args, "--json"]).stdout);
    assertEquals([board, native, saved], ["ESP8266_BOARD", false, true]);
    assertEquals(modules, ["LcdWidgets", "ST7066"]);
    const { peakBlocks, steadyBlocks, storageBytes } = memory;
    assertEquals(
      lcd(args).stdout,
      `Memory on ESP8266_BOARD: about ${peakBlocks} of 1700 blocks at the peak, ` +
        `and ${steadyBlocks} once connected.\nStorage: ${storageBytes} of 16384 bytes.\n`,
    );
  });

  for (const args of [[], ["--save"]]) {
    STM32.it(
      `writes a file that runs by itself ${args}`,
      () =>
        inFile(PROGRAMS.ST7066.source, (path) => {
          lcd(["flash", path, "--board", "PICO_R1_3", "--out", `${path}.out`, ...args]);
          const board = STM32.create();
          const sim = PROGRAMS.ST7066.wire(board);
          board.type(Deno.readTextFileSync(`${path}.out`));
          if (args.length) board.restart();
          assertEquals(sim.text()[0].trim(), "Hello");
        }),
    );
  }
});

describe("lcd flash over a port", () => {
  const it = itUnless(Deno.build.os === "windows" ? "its mock tool is a shell script" : undefined);
  const REPORT = { name: "PUCKJS", version: "2v25", blocks: 2630, graphics: true, small: false };

  /** The tool is a mock that answers for the board, and keeps each script and job that it gets. */
  const flashTo = (report, ...args) =>
    inTempDir((dir) => {
      const answer = `--] dotglass-board:${JSON.stringify({ ...REPORT, ...report })}`;
      const mock = `#!/bin/sh\n(cat job.json; echo) >> ${dir}/jobs\n` +
        `grep -q dotglass-board upload.js && echo '${answer}'\necho Upload Complete`;
      Deno.writeTextFileSync(`${dir}/mock`, mock, { mode: 0o755 });
      const link = ["--port", `${dir}/port`, "--tool", `${dir}/mock`];
      const result = lcd(["flash", THERMOSTAT, ...link, ...args]);
      const jobs = Deno.readTextFileSync(`${dir}/jobs`).trim().split("\n");
      return { ...result, resets: jobs.map((job) => JSON.parse(job).espruino.RESET_BEFORE_SEND) };
    });

  it("goes by the board's word, and says so if --board disagrees", async () => {
    const { code, stdout, stderr, resets } = await flashTo({}, "--board", "ESP32");
    assertEquals([code, resets], [0, [false, true]]);
    assertStringIncludes(stderr, "disagrees with --board ESP32: it is PUCKJS");
    assertMatch(stdout, /^Memory on PUCKJS: about \d+ of 2630 blocks/);
  });

  it("refuses old firmware and too little room, with no reset and nothing sent", async () => {
    for (
      const [report, args, words] of [
        [{ version: "2v13" }, [], "2v14 or newer is needed"],
        [{ blocks: 900 }, [], "and there are 900"],
        [{ storageBytes: 40960, filesBytes: 40000 }, ["--save"], "there is room for 960"],
      ]
    ) {
      const { code, stderr, resets } = await flashTo(report, ...args);
      assertEquals([code, resets], [2, [false]]);
      assertStringIncludes(stderr, words);
    }
  });
});

describe("lcd run --board", () => {
  const run = (source, ...args) =>
    inFile(source, (path) => lcd(["run", path, "--module", "BC-1602B", "--json", ...args]));

  it("gives the stand-in that board's name, pins and helpers", async () => {
    const source = `require("ST7066").connect(D0, D1, D2, D3, D4, D5).print("Hi");
      print(process.env.BOARD, typeof D16, typeof D17, typeof Graphics);`;
    const { code, stdout } = await run(source, "--board", "ESP8266_BOARD", "--save");
    const { text, output, memory } = JSON.parse(stdout);
    assertEquals([code, text[0].trim()], [0, "Hi"]);
    assertEquals(output, "ESP8266_BOARD number undefined undefined\n");
    assert(memory.peakBlocks > memory.steadyBlocks);
  });

  it("runs on a board whose clock the modules look into", async () => {
    const { code, stdout } = await run(PROGRAMS.ST7066.source, "--board", "PICO_R1_3");
    assertEquals([code, JSON.parse(stdout).text[1].trim()], [0, "World"]);
  });

  it("makes the checks that lcd flash does", async () => {
    const { code, stderr } = await run(PROGRAMS.ST7066.source, "--board", "PUCKJS");
    assertEquals(code, 2);
    assertStringIncludes(stderr, "it has no pin A0; it has D0 to D31");
  });
});
