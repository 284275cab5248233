import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { minify } from "../../../workbench/bundler/compile.ts";
import { bundleProgram } from "../../../workbench/bundler/program.ts";
import { joinUpload } from "../../../workbench/flash/upload.ts";
import { prepare } from "../../../workbench/playground/prepare.ts";
import { BOARDS, PICO } from "../../boards.ts";
import { itUnless } from "../../it_unless.ts";
import { inTempDir } from "../../lcd.ts";
import { loopbackPico } from "../../loopback_pico.ts";
import { flash, noTool } from "./flash.ts";
import { ANY_CASE, EVERY_BYTE, programOf, valuesOf } from "./literals.ts";

const sample = (numRuns) => fc.sample(ANY_CASE, { seed: 14, numRuns });

function bundled(source) {
  return inTempDir(async (dir) => {
    await Deno.writeTextFile(`${dir}/app.js`, source);
    const { code, modules } = await bundleProgram(`${dir}/app.js`, false);
    return { code: await minify("app.js", code, false), modules };
  });
}

const WAYS = { "the command": bundled, "the playground": (source) => prepare(source, {}) };

function assertValues(got, cases) {
  assertEquals(got.length, cases.length);
  valuesOf(cases).forEach((value, i) => assertEquals(got[i], value, JSON.stringify(cases[i][0])));
}

for (const [way, programFor] of Object.entries(WAYS)) {
  describe(`an upload from ${way}`, () => {
    it("is printable ASCII", async () => {
      const source = programOf([...EVERY_BYTE, ...sample(500)]);
      assertMatch(joinUpload(await programFor(source)), /^[ -~\n]+$/);
    });

    for (const board of BOARDS) {
      board.it(`holds the bytes that were written, on ${board.name}`, async () => {
        const made = board.create();
        for (const cases of [EVERY_BYTE, sample(board === PICO ? 100 : 2000)]) {
          made.evaluate(`${joinUpload(await programFor(programOf(cases)))};0`);
          assertValues(made.evaluate("got"), cases);
        }
      });
    }
  });
}

describe("what the espruino tool uploads", () => {
  const RAW = "\x01\x03\b\t\x10\x1b\x7f°Ω";
  const cases = [
    ...EVERY_BYTE,
    ...sample(100),
    ['require("Mine").all', "\x01\x03\b\t\x10\x1b\x7f\xc2\xb0\xce\xa9".repeat(2) + "\ntrue"],
  ];
  const mine = `exports.all = "${RAW}" + \`${RAW}\n\` + /^${RAW}$/.test('${RAW}');`;
  // The board that ran the program is gone when its flash is read.
  const source = `${programOf(cases)}require("Storage").writeJSON("got", got);`;

  for (const [place, args] of [["RAM", []], ["flash", ["--save"]]]) {
    itUnless(noTool ?? PICO.skipped)(`to ${place} is what was written`, async () => {
      const pico = await loopbackPico();
      const { code, stdout, stderr } = await flash(source, ["--port", pico.port, ...args], {
        "modules/Mine.js": mine,
      });
      await pico.close();
      assertEquals([code, stderr], [0, ""], stdout + stderr);
      const restarted = PICO.create({ firmware: pico.flash() });
      assertValues(restarted.evaluate(`require("Storage").readJSON("got")`), cases);
    });
  }
});
