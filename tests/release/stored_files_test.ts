// Files that the release's `lcd` wrote still open, and `lcd image` still writes their formats.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CharacterLcd, GraphicLcd, Graphics, simulate } from "@dotglass/lcd";
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BOARDS } from "../boards.ts";
import { inTempDir, lcd } from "../lcd.ts";
import { assertDots } from "../screens.ts";
import { fixture, readFixture } from "./fixtures.ts";
import { characterOn, corner, GRAPHIC_PINS, graphicOn, load } from "./rig.ts";

const MONO = [
  "#####..#..",
  "#......#..",
  "#.....###.",
  "####...#..",
  "#......#..",
  "#......#..",
  "#......#.#",
  "#.......#.",
];

/** The same picture as two glyphs, which allow for the gap between their cells. */
const GLYPHS = [
  "#####.##..",
  "#.....##..",
  "#....####.",
  "#####.##..",
  "#.....##..",
  "#.....##..",
  "#.....##.#",
  "#.......#.",
];

/** Red, red, green and blue, over white, black, blue and green, at each depth. */
const COLOURS = {
  8: [0xe0, 0xe0, 0x1c, 0x03, 0xff, 0, 0x03, 0x1c],
  16: [0xf800, 0xf800, 0x07e0, 0x001f, 0xffff, 0, 0x001f, 0x07e0],
  24: [0xff0000, 0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0, 0x0000ff, 0x00ff00],
};

/** How each set of files was made, besides `--fit stretch --dither none`. */
const MADE = {
  graphic: "mono.png --module ABG128064A15 --size 10x8",
  character: "mono.png --module BC-1602B --size 10x8 --invert",
  tft16: "colour.png --module AFS480234TG --size 4x2 --whole-pixels --depth 16",
};

const readRaw = (name) => Deno.readFileSync(fixture(`image/${name}.raw`));
const importImage = async (path) => (await import(pathToFileURL(path).href)).default;
const readTs = (name) => importImage(fixture(`image/${name}.ts`));

function exportsOf(path) {
  const exports = {};
  new Function("exports", Deno.readTextFileSync(path))(exports);
  return exports;
}

function glassOf(args) {
  const { code, stdout, stderr } = lcd([...args, "--json"]);
  assertEquals(code, 0, stderr);
  return JSON.parse(stdout);
}

describe("what the release's lcd image wrote", () => {
  it("shows on the graphic module, from --raw and --ts", async () => {
    const image = await readTs("graphic");
    for (const draw of [(g) => g.bytes.set(readRaw("graphic")), (g) => g.drawImage(image, 0, 0)]) {
      const sim = simulate("ABG128064A15"), g = new GraphicLcd(sim);
      draw(g);
      g.flip();
      assertDots(corner(sim, 10, 8), MONO);
    }
  });

  it("shows on a character module, from --raw and --ts", async () => {
    const raw = readRaw("character");
    for (const glyphs of [[raw.subarray(0, 8), raw.subarray(8)], await readTs("character")]) {
      const sim = simulate("BC-1602B"), display = new CharacterLcd(sim);
      glyphs.forEach((rows, code) => display.createChar(code, rows));
      display.print("\x00\x01");
      assertDots(corner(sim, 10, 8), GLYPHS);
    }
  });

  for (const [depth, format] of [[8, "rgb332"], [16, "rgb565"], [24, "rgb888"]]) {
    it(`fills an ${format} framebuffer, from --raw and --ts`, async () => {
      const raw = readRaw(`tft${depth}`), image = await readTs(`tft${depth}`);
      for (const draw of [(g) => g.bytes.set(raw), (g) => g.drawImage(image, 0, 0)]) {
        const g = new Graphics({ width: 4, height: 2, format });
        draw(g);
        assertEquals(COLOURS[depth].map((_, i) => g.getPixel(i % 4, i >> 2)), COLOURS[depth]);
      }
    });
  }

  it("opens as a picture, from --png", () => {
    const flags = "--module ABG128064A15 --fit stretch --dither none".split(" ");
    const { dots } = glassOf(["image", fixture("image/graphic.png"), ...flags]);
    const lit = dots.filter((row) => row.includes("#"));
    assertMatch(
      lit[0],
      /^\.{3,5}#{4,6}\.+#{1,2}\.{100,}$/,
      "the top row of the picture, in its margin",
    );
  });

  for (const [name, line] of Object.entries(MADE)) {
    it(`is what it writes now for ${name}`, () =>
      inTempDir(async (dir) => {
        const [picture, ...flags] = `${line} --fit stretch --dither none`.split(" ");
        const outputs = { raw: "out.raw", ts: "out.ts", espruino: "out.js", svg: "out.svg" };
        for (const [flag, file] of Object.entries(outputs)) {
          flags.push(`--${flag}`, join(dir, file));
        }
        glassOf(["image", fixture(`image/${picture}`), ...flags]);
        assertEquals(Deno.readFileSync(join(dir, "out.raw")), readRaw(name));
        assertEquals(await importImage(join(dir, "out.ts")), await readTs(name));
        assertEquals(exportsOf(join(dir, "out.js")), exportsOf(fixture(`image/${name}.js`)));
        assertMatch(Deno.readTextFileSync(join(dir, "out.svg")), /<svg [^>]*width="[\d.]+mm"/);
      }));
  }
});

for (const { name, it, create } of BOARDS) {
  const withImage = (file) => {
    const board = create();
    board.addModule("logo", readFixture(`image/${file}.js`));
    return board;
  };

  describe(`what the release's lcd image --espruino wrote, on ${name}`, () => {
    it("shows on the graphic module", async () => {
      const board = withImage("graphic"), sim = graphicOn(board), run = await load(board, "KS0108");
      run(`var g = require("KS0108").connect({ ${GRAPHIC_PINS} });
        g.drawImage(require("logo"), 0, 0); g.flip()`);
      assertDots(corner(sim, 10, 8), MONO);
    });

    it("shows on a character module", async () => {
      const board = withImage("character"), sim = characterOn(board);
      const run = await load(board, "ST7066");
      run(`var lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);
        require("logo").glyphs.forEach((rows, code) => lcd.createChar(code, rows));
        lcd.print("\\x00\\x01")`);
      assertDots(corner(sim, 10, 8), GLYPHS);
    });

    for (const [depth, colours] of Object.entries(COLOURS)) {
      it(`draws at ${depth} bits`, () => {
        const pixels = withImage(`tft${depth}`).evaluate(
          `var g = Graphics.createArrayBuffer(4, 2, ${depth}); g.drawImage(require("logo"), 0, 0);
          [0, 1, 2, 3, 4, 5, 6, 7].map(i => g.getPixel(i % 4, i >> 2))`,
        );
        assertEquals(pixels, colours);
      });
    }
  });
}

describe("a VCD that the release wrote", () => {
  it("replays", () => {
    const { text, violations } = glassOf(["replay", fixture("hi.vcd"), "--module", "BC-1602B"]);
    assertEquals([text[0].trimEnd(), violations], ["Hi", []]);
  });
});
