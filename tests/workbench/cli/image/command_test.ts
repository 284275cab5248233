import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { pathToFileURL } from "node:url";
import { Graphics } from "../../../../src/draw/mod.ts";
import { decodePicture } from "../../../../workbench/cli/image/decode.ts";
import { BOARDS } from "../../../boards.ts";
import { dotsOf } from "../../../draw/dots.ts";
import { inTempDir, lcd } from "../../../lcd.ts";
import { assertDots } from "../../../screens.ts";
import { painted, pngOf } from "./pictures.ts";

const ART = new Graphics({ width: 128, height: 64, format: "mono-page" })
  .drawCircle(30, 30, 25).drawString("Dotglass", 70, 9).fillPoly([70, 60, 127, 60, 120, 30]);
const ART_PNG = pngOf(painted(128, 64, (x, y) => Array(3).fill(255 * ART.getPixel(x, y))));
const FLAG_PNG = pngOf(painted(2, 2, (_, y) => y ? [0, 0, 255] : [255, 0, 0]));

/** Runs the command once on a picture, and keeps everything that it wrote. */
function converted(picture, flags) {
  let result;
  return () =>
    result ??= inTempDir(async (dir) => {
      const outputs = ["raw", "ts", "espruino", "png"].flatMap((
        as,
      ) => [`--${as}`, `${dir}/out.${as}`]);
      await Deno.writeFile(`${dir}/My Picture.JPG`, picture);
      const run = lcd([
        "image",
        `${dir}/My Picture.JPG`,
        ...flags.split(" "),
        ...outputs,
        "--json",
      ]);
      assertEquals(run.code, 0, run.stderr);
      return {
        ...JSON.parse(run.stdout),
        warning: run.stderr,
        raw: await Deno.readFile(`${dir}/out.raw`),
        png: await decodePicture(await Deno.readFile(`${dir}/out.png`)),
        espruino: await Deno.readTextFile(`${dir}/out.espruino`),
        exported: (await import(pathToFileURL(`${dir}/out.ts`).href)).default,
      };
    });
}

const graphic = converted(ART_PNG, "--module abg128064a15");
const icon = converted(FLAG_PNG, "--module AFS480234TG --size 5x4 --fit Stretch --depth 16");
const character = converted(ART_PNG, "--module BC-1602B --invert --threshold 0,3");

describe("lcd image", () => {
  it("gives the graphic module's dots as a preview, bytes and TypeScript", async () => {
    const { dots, violations, raw, exported, image } = await graphic();
    assertDots(dots, dotsOf(ART));
    assertEquals([violations, image, raw], [[], { width: 128, height: 64, bpp: 1 }, ART.bytes]);
    assertDots(dotsOf(new Graphics({ width: 128, height: 64 }).drawImage(exported)), dotsOf(ART));
  });

  it("gives the TFT's colours, at the depth asked for", async () => {
    const { raw, exported, violations, warning } = await icon();
    assertEquals(Buffer.from(raw).toString("hex"), "f800".repeat(10) + "001f".repeat(10));
    assertEquals([new Uint8Array(exported.buffer), violations, warning], [raw, [], ""]);
  });

  it("shows each colour on the TFT's own dots, for any filter", async () => {
    for (const filter of ["delta", "stripe"]) {
      const flags = `--module AFS480234TG --fit cover --filter ${filter} --scale 2`;
      const { png: { width, height, rgba }, warning } = await converted(FLAG_PNG, flags)();
      assertStringIncludes(warning, "37440 bytes may not load as a module");
      const lit = (y) => {
        const row = rgba.subarray(y * width * 4, (y + 6) * width * 4);
        return [0, 1, 2].map((channel) => row.some((value, i) => i % 4 === channel && value > 0));
      };
      assertEquals([lit(20), lit(height - 26)], [[true, false, false], [false, false, true]]);
    }
  });

  it("gives a character module the glyphs that its preview shows", async () => {
    const { dots, raw, exported } = await character();
    assertEquals([exported.flat(), raw.length], [[...raw], 64]);
    const row = (y) => [0, 1, 2, 3].map((x) => exported[(y >> 3) * 4 + x][y & 7]);
    const text = (bits) => bits.toString(2).padStart(5, "0").replace(/./g, (bit) => ".#"[bit]);
    assertDots(dots, dots.map((_, y) => row(y).map(text).join("").padEnd(80, ".")));
    assertMatch(dots.join(""), /###/);
  });

  it("reads standard input, and fills a wider glass", () => {
    const flags = "image - --module ABG128064A15 --selects three-low --json".split(" ");
    const { dots } = JSON.parse(lcd(flags, { input: ART_PNG }).stdout);
    assertDots(dots, dotsOf(ART).map((row) => row.padStart(160, ".").padEnd(192, ".")));
  });

  it("names what is wrong, and writes nothing", () =>
    inTempDir(async (dir) => {
      const file = `${dir}/a.png`;
      await Deno.writeFile(file, ART_PNG);
      await Deno.writeFile(`${dir}/cut.png`, ART_PNG.subarray(0, 100));
      const cases = [
        [[`${dir}/none.png`], "no such file or folder"],
        [[`${dir}/cut.png`], "the PNG is damaged or cut short"],
        [[file, "--ts", file], "would overwrite an input"],
        [[file, "--size", "200x10"], "size 200x10 is outside 1x1..128x64"],
        [[file, "--background", "\x1b[31m"], '"\\u001b[31m" is not black, white'],
        [[file, "--depth", "8"], "--depth does not apply to the ABG128064A15"],
        [[file, "--fit", "fill"], '"fill" is not one of contain, cover, stretch'],
      ];
      for (const [args, message] of cases) {
        const run = lcd(["image", ...args, "--module", "ABG128064A15", "--raw", `${dir}/out`]);
        assertStringIncludes(run.stderr, message);
        assertEquals([run.code, run.stdout, [...Deno.readDirSync(dir)].length], [2, "", 2]);
      }
    }));
});

for (const { name, it, create } of BOARDS) {
  describe(`lcd image's Espruino module on ${name}`, () => {
    it("draws the framebuffer's bytes, in one bit and in colour", async () => {
      const board = create();
      const cases = [[graphic, "128,64,1,{vertical_byte:true,msb:false}"], [icon, "5,4,16"]];
      for (const [i, [result, layout]] of cases.entries()) {
        const { espruino, raw } = await result();
        board.addModule(`art${i}`, espruino);
        const drawn = `Graphics.createArrayBuffer(${layout}).drawImage(require("art${i}"),0,0)`;
        assertEquals(board.evaluate(`btoa(${drawn}.buffer)`), Buffer.from(raw).toString("base64"));
      }
      board.addModule("glyphs", (await character()).espruino);
      assertEquals(board.evaluate('require("glyphs").glyphs'), (await character()).exported);
    });
  });
}
