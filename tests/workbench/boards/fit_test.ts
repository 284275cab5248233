import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { estimate } from "../../../workbench/boards/estimate.ts";
import { findBoardKind } from "../../../workbench/boards/find.ts";
import { fitProgram } from "../../../workbench/boards/fit.ts";
import { bundled, inFile, kindWith } from "./on_firmware.ts";
import { PROGRAMS } from "./programs.ts";

function fit(source, board, options = {}) {
  const kind = typeof board === "string" ? findBoardKind(board) : board;
  return inFile(source, (path) => fitProgram(path, kind, { save: false, ...options }));
}

async function refuses(source, board, words, options) {
  const { message } = await assertRejects(() => fit(source, board, options));
  for (const part of [words].flat()) assertStringIncludes(message, part);
  return message;
}

async function leanAndSaved(source) {
  return estimate(await bundled(source, { native: true, lean: true }), kindWith(5450), true);
}

const onPins = (pins) => `require("ST7066").connect(${pins}).print("Hi")`;
const hasKernel = ({ program }) => program.modules.get("ST7066").includes("nativeCall");

describe("fitting a program to a board", () => {
  it("sends the kernel only to a board that can run it", async () => {
    const source = onPins("D2, D4, D5, D12, D13, D14");
    const fitted = [await fit(source, "MDBT42Q"), await fit(source, "ESP32")];
    assertEquals(fitted.map(hasKernel), [true, false]);
    assertEquals(fitted.map(({ droppedKernel }) => droppedKernel), [false, false]);
  });

  it("drops the kernel from a program that fits only without it", async () => {
    const { source } = PROGRAMS.ST7066;
    const { storageBytes } = await leanAndSaved(source);
    const fitted = await fit(source, kindWith(5450, { storageBytes: storageBytes - 1 }), {
      save: true,
    });
    assertEquals([hasKernel(fitted), fitted.droppedKernel], [false, true]);
  });

  it("refuses too little memory, and offers --save only if that would fit", async () => {
    const { source } = PROGRAMS.CharacterLcd;
    const { peakBlocks } = await leanAndSaved(source);
    const words = ["blocks of memory", "ST7066 is smaller than CharacterLcd"];
    await refuses(source, kindWith(5450, { blocks: peakBlocks }), [...words, "With --save"]);
    assert(!(await refuses(source, kindWith(400), words)).includes("--save"));
    const close = kindWith(5450, { blocks: Math.round(peakBlocks * 0.9) });
    await refuses(source, close, "--force", { save: true });
    assert((await fit(source, kindWith(400), { force: true })).estimate.peakBlocks > 400);
  });

  it("cuts modules down only on a tight board, and says what keeps them large", async () => {
    const tight = kindWith(1600, { native: false });
    const { source } = PROGRAMS.ST7066;
    assertEquals([(await fit(source, kindWith(5450))).lean, (await fit(source, tight)).lean], [
      false,
      true,
    ]);
    const open = `${source}; onCall = (name) => lcd[name]()`;
    await refuses(open, tight, 'sent whole, since "lcd[name]" may use any part');
    assertEquals((await fit(open, tight, { force: true })).lean, false);
    await refuses(
      `function onInit() { ${source} }`,
      tight,
      "connect(...), outside any function",
    );
  });

  it("names the line of a syntax error in the user's own module", async () => {
    await inFile(`require("sensor")`, async (path) => {
      const folder = path.replace("app.js", "modules");
      Deno.mkdirSync(folder);
      Deno.writeTextFileSync(`${folder}/sensor.js`, "\nexports.read = 1 +;");
      await assertRejects(() => fitProgram(path, kindWith(5450), {}), Error, "sensor: line 2");
    });
  });

  it("refuses too little Storage, even when forced", async () => {
    const kind = kindWith(5450, { storageBytes: 1000 });
    const words = ["bytes of Storage, and there is room for 1000", "It fits in RAM"];
    await refuses(PROGRAMS.ST7066.source, kind, words, { save: true, force: true });
  });

  it("refuses a module that needs what the board lacks", async () => {
    await refuses(PROGRAMS.KS0108.source, "ESP8266_BOARD", "KS0108 needs Graphics");
    await refuses(`require("KS0108Pio").connect({})`, "RP2350_PICO2", "PIO; use KS0108");
    await refuses(onPins("D0, D1, D2, D3, D4, D6"), "MICROBIT1", "build; use ST7066Small");
  });

  it("bundles for a small build without being told", async () => {
    const { program } = await fit("setInterval(() => print(1), 500)", "MICROBIT1");
    assertStringIncludes(program.code, "function");
    await refuses("class A {}; new A()", "MICROBIT1", "app.js:1");
  });

  it("refuses a pin that the board lacks, by name or by number", async () => {
    const pins = "it has A0 to A15, B0 to B10, B12 to B15, C13 to C15, H0 to H1";
    await refuses(onPins("B11, A1, A2, A3, A4, A5"), "PICO_R1_3", `no pin B11; ${pins}`);
    await refuses(onPins("1, 2, 3, 4, 5, 40"), "PICO_R1_3", "no pin 40");
    await refuses("digitalWrite(D32, 1)", "PUCKJS", "no pin D32");
    await fit(onPins("1, 2, 3, 4, 5, 17"), "PICO_R1_3");
  });

  it("refuses a pin that the board cannot drive, but lets it be read", async () => {
    const words = ["D0 cannot drive RS, since Espruino inverts it", "D34 cannot drive DB7"];
    await refuses(onPins("D0, D2, D4, D5, D12, D34"), "ESP32", words);
    await refuses(onPins("2, 4, 5, 12, 13, 6"), "ESP8266_4MB", "D6 cannot drive DB7");
    await fit(onPins("2, 4, 5, 12, 13, 9"), "ESP8266_4MB", { save: true, force: true });
    await fit(`analogRead(D34); ${onPins("D2, D4, D5, D12, D13, D14")}`, "ESP32");
    await fit(`I2C1.setup(); require("ST7066").connectI2C(I2C1)`, "ESP32");
  });
});
