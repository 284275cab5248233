import { assertEquals, assertLessOrEqual, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { findModule } from "../../../src/modules/mod.ts";
import { isWired, pinsFlag } from "../../../workbench/cli/wiring.ts";
import { wrap } from "../../../workbench/cli/wrap.ts";
import { inTempDir, lcd } from "../../lcd.ts";
import { assertDots, seeded } from "../../screens.ts";

function printed(args, input) {
  const { code, stdout, stderr } = lcd(["print", "--json", ...args], { input });
  assertEquals(code, 0, stderr);
  const { text, dots, rows } = JSON.parse(stdout);
  return { text: text?.map((row) => row.trimEnd()), dots, rows, stderr };
}

describe("lcd print", () => {
  it("gives each argument a row, in Unicode", () => {
    assertEquals(printed(["10 μF", "4.7 kΩ"]).text, ["10 μF", "4.7 kΩ"]);
    assertEquals(printed(["a\\nb", "c", "--geometry", "40x4", "--bits", "8"]).text, [
      "a",
      "b",
      "c",
      "",
    ]);
  });

  it("reads standard input however it is encoded, through a simulated backpack", () => {
    const input = Buffer.from("\ufeffone\r\ntwo\x1b\r\n", "utf16le");
    assertEquals(printed(["--backpack", "mjkdz"], input).text, ["one", "two?"]);
  });

  it("wraps, and says what did not fit", () => {
    const { text, stderr } = printed(["The quick brown fox jumps over the lazy dog"]);
    assertEquals(text, ["The quick brown", "fox jumps over"]);
    assertEquals(stderr, "The text takes 3 rows of 16; 2 are shown.\n");
  });

  it("draws text on the graphic module and the TFT", () => {
    const corner = (id, width, height) =>
      printed(["L", "--module", id]).dots.slice(0, height).map((row) => row.slice(0, width));
    assertDots(corner("ABG128064A15", 6, 8).filter((row) => row.includes("#")), [
      ...Array(6).fill("#....."),
      "#####.",
    ]);
    const tall = corner("AFS480234TG", 18, 16).filter((row) => row.includes("#"));
    assertEquals([tall.length, tall[0], tall[13]], [
      14,
      "###" + ".".repeat(15),
      "#".repeat(15) + "...",
    ]);
  });

  it("exits 2 on too much text or a missing device", () =>
    inTempDir((dir) => {
      assertStringIncludes(
        lcd(["print"], { input: "x".repeat(65_537) }).stderr,
        "larger than 64 KiB",
      );
      const { code, stderr } = lcd(["print", "x", "--i2c", `${dir}/i2c-1`]);
      assertEquals(code, 2);
      assertStringIncludes(stderr, Deno.build.os === "linux" ? "no such device" : "needs Linux");
    }));
});

describe("wrap", () => {
  it("counts cells, not code units", () => {
    assertEquals(wrap("e\u0301😀abc", 2), ["é😀", "ab", "c"]);
    assertEquals(wrap("5℃ガ", 3), ["5°C", "カ゛"]);
  });

  it("loses nothing but spaces, and never overfills a row", () => {
    const next = seeded(3);
    for (let round = 0; round < 500; round++) {
      const text = Array.from({ length: next(60) }, () => "ab  \nc"[next(6)]).join("");
      const columns = 1 + next(9);
      const rows = wrap(text, columns);
      assertEquals(rows.join("").replace(/\s/g, ""), text.replace(/\s/g, ""));
      assertLessOrEqual(Math.max(...rows.map((row) => row.length)), columns);
    }
  });
});

describe("the wiring flags", () => {
  const FOUR = "RS=1,E=2,DB4=3,DB5=4,DB6=5,DB7=6";

  it("take the names that people write", () => {
    const pins = "rs=GPIO1, en = 2; d4=3 d5=4,D6=5,db7=6,R/W=7";
    const wanted = { RS: 1, E: 2, DB4: 3, DB5: 4, DB6: 5, DB7: 6, RW: 7 };
    assertEquals(pinsFlag(findModule("BC-1602B"), { pins }), wanted);
  });

  it("refuse a wiring that cannot work, or a flag that would do nothing", () => {
    const cases = [
      ["BC-1602B", { pins: "RS=1,E=2" }, "does not name DB4, DB5, DB6, DB7"],
      ["BC-1602B", { pins: `${FOUR},DB0=9` }, "does not name DB1, DB2, DB3"],
      ["BC-1602B", { pins: FOUR, read: true }, "does not name RW"],
      ["BC-1602B", { pins: `${FOUR},CS1=9` }, '"CS1" is not one of'],
      ["BC-1602B", { pins: `${FOUR},rs=9` }, "RS is named twice"],
      ["BC-1602B", { pins: "RS=-1" }, "is not like RS=25"],
      ["BC-1602B", { pins: FOUR, i2c: "1" }, "give one"],
      ["BC-1602B", { gpio: "0" }, "--gpio needs --pins"],
      ["BC-1602B", { address: "0x27" }, "--address needs --i2c"],
      ["BC-1602B", { i2c: "1", png: "a.png" }, "--png is for the simulator"],
      ["ABG128064A15", { i2c: "1" }, "does not apply"],
      ["AFS480234TG", { spi: "0.0" }, "needs --fb"],
    ];
    for (const [id, flags, message] of cases) {
      assertThrows(
        () => isWired(findModule(id), flags) && pinsFlag(findModule(id), flags),
        Error,
        message,
      );
    }
  });
});
