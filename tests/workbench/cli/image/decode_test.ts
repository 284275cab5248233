import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { decodePicture } from "../../../../workbench/cli/image/decode.ts";
import { readHeader } from "../../../../workbench/cli/image/header.ts";
import { seeded } from "../../../screens.ts";
import { bmp, gif, jpeg, painted, png, pngOf, withOrientation } from "./pictures.ts";

const [K, W, R, G, B] = [[0, 0, 0], [255, 255, 255], [255, 0, 0], [0, 255, 0], [0, 0, 255]];
const QUARTERS = painted(32, 16, (x, y) => [[R, G], [B, W]][y >> 3][x >> 4]);
const text = (string) => Uint8Array.from(string, (c) => c.charCodeAt(0));

/** The nearest pure colour at a pixel as a letter, or `.` where it is transparent. */
function letter({ width, rgba }, x, y) {
  const [r, g, b, a] = rgba.subarray((y * width + x) * 4);
  return a ? "KBGCRMYW"[(r >> 7) * 4 + (g >> 7) * 2 + (b >> 7)] : ".";
}

async function letters(file) {
  const picture = await decodePicture(file), { width, height } = picture;
  const row = (_, y) => Array.from({ length: width }, (_, x) => letter(picture, x, y)).join("");
  return Array.from({ length: height }, row).join("/");
}

async function corners(file) {
  const picture = await decodePicture(file), [x, y] = [picture.width - 1, picture.height - 1];
  const found = [[0, 0], [x, 0], [0, y], [x, y]].map((at) => letter(picture, ...at));
  return `${picture.width}x${picture.height} ${found.join("")}`;
}

const samples = async () => [
  pngOf(QUARTERS),
  await jpeg(QUARTERS),
  bmp(2, 2, [[...R, ...G], [...B, ...W]]),
  gif(2, 2, [{ width: 2, indexes: [0, 1, 2, 3] }]),
];

describe("decodePicture", () => {
  it("reads PNGs of each colour type and depth", async () => {
    assertEquals(await letters(png(3, [[0b10100000]], { type: 0, depth: 1 })), "WKW");
    assertEquals(await letters(png(2, [[255, 255, 255, 0]], { type: 4 })), "W.");
    const chunks = { PLTE: [...K, ...R, ...G], tRNS: [0] };
    assertEquals(await letters(png(3, [[0b00_01_10_00]], { type: 3, depth: 2, chunks })), ".RG");
    const deep = png(1, [[0x12, 0x12, 0x80, 0x80, 0xfe, 0xfe]], { type: 2, depth: 16 });
    assertEquals([...(await decodePicture(deep)).rgba], [0x12, 0x80, 0xfe, 255]);
  });

  it("takes grey as sRGB, as it does colour", async () => {
    const { rgba } = await decodePicture(png(1, [[100]], { type: 0 }));
    assertEquals([...rgba], [100, 100, 100, 255]);
  });

  it("reads BMPs stored either way up", async () => {
    const rows = [[...R, ...G], [...B, ...W]];
    assertEquals(await letters(bmp(2, 2, rows)), "RW/BG");
    assertEquals(await letters(bmp(2, -2, rows)), "BG/RW");
  });

  it("places a GIF's first frame on its canvas", async () => {
    const first = { left: 1, top: 1, width: 3, indexes: [2, 0, 3], transparent: 0 };
    const second = { width: 4, indexes: Array(8).fill(1) };
    assertEquals(await letters(gif(4, 2, [first, second])), "..../.R.B");
    assertEquals(await letters(gif(1, 1, [second])), "WWWW/WWWW");
  });

  it("turns a JPEG upright by its EXIF orientation", async () => {
    const file = await jpeg(QUARTERS), found = [];
    for (let tag = 1; tag <= 8; tag++) found.push(await corners(withOrientation(file, tag)));
    assertEquals(found, [
      ...["RGBW", "GRWB", "WBGR", "BWRG"].map((order) => `32x16 ${order}`),
      ...["RBGW", "BRWG", "WGBR", "GWRB"].map((order) => `16x32 ${order}`),
    ]);
  });

  it("reads CMYK and progressive JPEGs", async () => {
    const cmyk = await jpeg(
      QUARTERS,
      (image, { ColorSpace }) => image.colorSpace = ColorSpace.CMYK,
    );
    const progressive = await jpeg(QUARTERS, (image, { Interlace }) => {
      image.settings.interlace = Interlace.Jpeg;
    });
    // The frame header's marker, then its count of components.
    const frame = (file, marker) => file.findIndex((b, i) => b === 0xff && file[i + 1] === marker);
    assertEquals([cmyk[frame(cmyk, 0xc0) + 9], progressive[frame(progressive, 0xc2) + 9]], [4, 3]);
    for (const file of [cmyk, progressive]) assertEquals(await corners(file), "32x16 RGBW");
  });

  it("refuses a file that is cut short", async () => {
    const next = seeded(1), noise = painted(32, 32, () => [next(256), next(256), next(256)]);
    const files = [
      pngOf(noise),
      await jpeg(noise),
      bmp(8, 8, Array(8).fill(Array(24).fill(9))),
      gif(10, 10, [{ width: 10, indexes: Array(100).fill(1) }]),
    ];
    for (const file of files) {
      const cut = file.subarray(0, file.length * 0.7);
      await assertRejects(() => decodePicture(cut), Error, "is damaged or cut short");
    }
  });

  it("decodes or refuses damaged files, and works afterwards", async () => {
    const next = seeded(2), files = await samples();
    let refused = 0;
    for (let i = 0; i < 400; i++) {
      const file = Uint8Array.from(files[i % 4]);
      for (let n = 1 + next(3); n--;) file[next(file.length)] ^= 1 << next(8);
      try {
        const { width, height, rgba } = await decodePicture(file);
        assertEquals(rgba.length, width * height * 4);
      } catch (error) {
        assertMatch(error.message, /^Cannot read the picture: /);
        refused++;
      }
    }
    assert(refused > 50 && refused < 350, `${refused} were refused`);
    assertEquals(await corners(files[0]), "32x16 RGBW");
  });
});

describe("readHeader", () => {
  it("finds the format and size, past an EXIF thumbnail", async () => {
    const files = await samples();
    files.push(withOrientation(files[1], 1, await jpeg(painted(4, 4, () => R))));
    assertEquals(files.map((file) => Object.values(readHeader(file)).join()), [
      "PNG,32,16",
      "JPEG,32,16",
      "BMP,2,2",
      "GIF,2,2",
      "JPEG,32,16",
    ]);
  });

  it("refuses too many pixels from the header alone", () => {
    assertThrows(() => readHeader(png(9000, [], { height: 8000 })), Error, "limit is 64 million");
    assertThrows(() => readHeader(bmp(40000, 1, [])), Error, "it is 40000x1");
    const far = { left: 30000, top: 30000, width: 1, indexes: [0] };
    assertThrows(() => readHeader(gif(1, 1, [far])), Error, "it is 30001x30001");
    assertThrows(() => readHeader(bmp(0, 5, [])), Error, "says that it is 0x5");
  });

  it("names what else a file is", () => {
    const refuses = (start, cause) => assertThrows(() => readHeader(text(start)), Error, cause);
    refuses("", "the file is empty");
    refuses("RIFF\0\0\0\0WEBPVP8 ", "it is WebP, not a PNG");
    refuses('<?xml version="1.0"?><svg>', "it is SVG");
    refuses("\x89PNG\r\r\n\x1a\r\n", "copied as text");
    refuses("hello", "it is not a PNG, JPEG, BMP or GIF");
    refuses("\xff\xd8\xff\xe0\0", "the JPEG ends inside its header");
  });

  it("answers or refuses any start of a file", async () => {
    const next = seeded(3), files = await samples();
    for (let i = 0; i < 20_000; i++) {
      const file = Uint8Array.from(files[i % 4].subarray(0, 8 + next(300)));
      for (let n = next(12); n--;) file[next(file.length)] = [0, 0xff, 0x21, next(256)][next(4)];
      try {
        const { width, height } = readHeader(file);
        assert(width >= 1 && height >= 1 && width * height <= 64e6);
      } catch (error) {
        assertMatch(error.message, /^Cannot read the picture: /);
      }
    }
  });
});
