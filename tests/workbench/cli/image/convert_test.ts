import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { findModule } from "../../../../src/modules/find.ts";
import { convert } from "../../../../workbench/cli/image/convert.ts";
import { toRaw } from "../../../../workbench/cli/image/encode.ts";
import { targetFor } from "../../../../workbench/cli/image/target.ts";
import { assertDots, seeded } from "../../../screens.ts";
import { painted } from "./pictures.ts";

const [GRAPHIC, TFT, CHARACTER] = ["ABG128064A15", "AFS480234TG", "BC-1602B"].map(findModule);
const grey = (level, alpha = 255) => [level, level, level, alpha];
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function dots(picture, size, options) {
  const { pixels, width } = convert(picture, targetFor(GRAPHIC, { size }), options);
  return [...pixels].map((on) => ".#"[on]).join("").match(new RegExp(`.{${width}}`, "g"));
}

describe("conversion for one bit", () => {
  it("leaves black and white art of the glass's size as it is, in pages", () => {
    const next = seeded(1), bytes = Uint8Array.from({ length: 1024 }, () => next(256));
    const art = painted(128, 64, (x, y) => grey(255 * (bytes[(y >> 3) * 128 + x] >> y % 8 & 1)));
    for (const dither of ["diffuse", "ordered", "none"]) {
      for (const threshold of [undefined, 0.01, 0.99]) {
        const bitmap = convert(art, targetFor(GRAPHIC), { dither, threshold });
        assertEquals(toRaw(bitmap, GRAPHIC), bytes);
      }
    }
  });

  it("lights dots in proportion to a grey's light", () => {
    const lit = (level, options) =>
      mean(convert(painted(2, 1, () => grey(level)), targetFor(GRAPHIC), options).pixels);
    for (const dither of ["diffuse", "ordered"]) {
      assertAlmostEquals(lit(128, { dither }), 0.216, 0.01);
      assertAlmostEquals(lit(188, { dither }), 0.503, 0.01);
      assertAlmostEquals(lit(64, { dither, threshold: 0.25 }), 0.5, 0.01);
    }
    assertEquals([120, 136].map((level) => lit(level, { dither: "none" })), [0, 1]);
  });

  it("averages detail that is finer than a dot", () => {
    const fine = painted(1280, 640, (x) => grey(x & 1 ? 255 : 0));
    assertAlmostEquals(mean(convert(fine, targetFor(GRAPHIC)).pixels), 0.5, 0.01);
  });

  it("contains, covers or stretches", () => {
    const corner = painted(4, 4, (x, y) => grey(x < 3 && y < 2 ? 255 : 0));
    const fitted = (fit) => dots(corner, [8, 4], { fit });
    assertDots(fitted("contain"), ["..###...", "..###...", "........", "........"]);
    assertDots(fitted("stretch"), ["######..", "######..", "........", "........"]);
    const top = painted(4, 4, (_, y) => grey(y === 1 ? 255 : 0));
    assertDots(dots(top, [8, 4], { fit: "cover" }), [
      "########",
      "########",
      "........",
      "........",
    ]);
  });

  it("chooses a background that shows transparent art, unless given one", () => {
    const art = (level) => painted(4, 1, (x) => x === 1 ? grey(level) : grey(255 - level, 0));
    assertDots(dots(art(255), [4, 1]), [".#.."]);
    assertDots(dots(art(0), [4, 1]), ["#.##"]);
    assertDots(dots(art(0), [4, 1], { invert: true }), [".#.."]);
    assertDots(dots(art(255), [4, 1], { background: 0xffffff }), ["####"]);
    assertDots(dots(painted(4, 1, () => grey(255, 0)), [4, 1]), ["...."]);
  });

  it("keeps the margin off when it inverts", () => {
    assertDots(dots(painted(1, 1, () => grey(0)), [3, 1], { invert: true }), [".#."]);
  });

  it("makes eight glyphs for a character module, whose dots are dark", () => {
    const quarter = painted(2, 2, (x, y) => grey(x === 0 && y === 1 ? 0 : 255));
    const raw = toRaw(convert(quarter, targetFor(CHARACTER), { fit: "stretch" }), CHARACTER);
    assertEquals([...raw], [0, 0, 0, 0, 31, 31, 0, 0].flatMap((row) => Array(8).fill(row)));
  });

  it("refuses a size that the module cannot show", () => {
    assertThrows(() => targetFor(CHARACTER, { size: [80, 16] }), Error, "outside 1x1..20x16");
    assertThrows(() => targetFor(TFT, { size: [0, 1] }), Error, "outside 1x1..160x234");
  });
});

describe("conversion for the TFT", () => {
  const STRETCH = { fit: "stretch" };
  const edgeAt = (dot) => painted(960, 1, (x) => grey(x < 2 * dot ? 0 : 255));
  const hex = (bitmap, x, y) => bitmap.pixels[y * 160 + x].toString(16).padStart(6, "0");

  it("samples each colour where its dot is", () => {
    // Dots 30, 31 and 32 span 29..32, 30..33 and 31..34, so they see 1/3, 2/3 and all of the white.
    const bitmap = convert(edgeAt(31), targetFor(TFT), STRETCH);
    assertEquals(hex(bitmap, 10, 0), "9cd5ff");
    // The next row runs green, blue, red, half a dot to the left: 1/6, 1/2 and 5/6.
    assertEquals(hex(bitmap, 10, 1), "eb71bc");
  });

  it("moves an edge by one dot, where whole pixels only fade", () => {
    const row = (dot, wholePixels) => {
      const { pixels } = convert(edgeAt(dot), targetFor(TFT, { wholePixels }), STRETCH);
      return [...pixels.subarray(8, 14)].flatMap((rgb) => [rgb >> 16, rgb >> 8 & 255, rgb & 255]);
    };
    assertEquals(row(32).slice(1), row(31).slice(0, -1));
    assertEquals(row(31, true).slice(6, 9), [213, 213, 213]);
  });

  it("keeps a flat colour exact to the edges, and its mean at lower depths", () => {
    const flat = painted(3, 3, () => [200, 100, 50]);
    assertEquals(new Set(convert(flat, targetFor(TFT), STRETCH).pixels), new Set([0xc86432]));
    const { pixels } = convert(flat, targetFor(TFT), { ...STRETCH, depth: 8 });
    assertAlmostEquals(mean(pixels.map((p) => p >> 5)) * 255 / 7, 200, 1);
    assertAlmostEquals(mean(pixels.map((p) => p & 3)) * 255 / 3, 50, 1);
  });

  it("keeps a square square on pixels that are twice as wide as high", () => {
    const { pixels } = convert(painted(1, 1, () => grey(255)), targetFor(TFT));
    const across = pixels.subarray(0, 160).filter((rgb) => rgb >> 8 & 0x80).length;
    assertAlmostEquals(across * 0.3, 234 * 0.1525, 0.4);
    assert(pixels[80] === 0xffffff && pixels[233 * 160 + 80] === 0xffffff);
  });
});
