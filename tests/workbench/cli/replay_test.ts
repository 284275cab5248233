import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { longCapture } from "../../../bench/long_capture.ts";
import { HELLO, HELLO_DOTS, toCsv } from "../../capture/captures.ts";
import { inTempDir, lcd, ROOT } from "../../lcd.ts";

const CAPTURES = "tests/fixtures/captures";
const HELLO_FILE = `${CAPTURES}/liquidcrystal-4bit-hello.vcd`;
const replay = (file, flags = [], options = {}) =>
  lcd(["replay", file, "--module", "bc-1602b", ...flags], options);

describe("lcd replay", () => {
  it("prints dots, text and violations as JSON, and exits 0", () => {
    const { code, stdout, stderr } = replay(HELLO_FILE, ["--json"]);
    const { dots, text, violations } = JSON.parse(stdout);
    assertEquals([code, stderr, dots, violations], [0, "", HELLO_DOTS, []]);
    assertEquals(text[1], "Pump running    ");
  });

  it("shows the glass, the transfers and the likely cause, and exits 1", () => {
    const { code, stdout } = replay(`${CAPTURES}/espruino-module-clear.vcd`, ["--decode"]);
    assertEquals(code, 1);
    assertMatch(
      stdout,
      /ms {2}clear display[^]*┌─+┐[^]*397\.269 ms {2}busy: .*Likely cause: no long wait/,
    );
  });

  it("keeps --decode inside the one JSON object, even with no transfer", () => {
    const { events, dots } = JSON.parse(replay(HELLO_FILE, ["--json", "--decode"]).stdout);
    assertEquals([events[0].timeNs, dots], [985500, HELLO_DOTS]);
    assertEquals(
      JSON.parse(replay(HELLO_FILE, ["--json", "--decode", "--pins", "E=low"]).stdout).events,
      [],
    );
  });

  it("takes standard input, --pins and the module's variants, and saves pictures", () =>
    inTempDir((dir) => {
      const input = toCsv({ ...HELLO, names: HELLO.names.map((_, i) => `Channel ${i}`) });
      const { code, stdout } = replay("-", [
        "--pins=RS=0, E=1, D4=2, D5=3, D6=4, D7=5",
        ...`--geometry 20X4 --rom HD44780U-A02 --oscillator 100 --sample-rate 12,5MHz --json`.split(
          " ",
        ),
        ...["--png", `${dir}/a.png`, "--svg", `${dir}/a.svg`, "--scale", "3"],
      ], { input });
      const { text, violations, capture } = JSON.parse(stdout);
      assertEquals([code, text.length, violations[0].rule, capture.toleranceNs], [
        1,
        4,
        "busy",
        80,
      ]);
      assertEquals(readFileSync(`${dir}/a.png`, "latin1").slice(1, 4), "PNG");
      assertStringIncludes(readFileSync(`${dir}/a.svg`, "utf8"), "<svg");
    }));

  it("exits 2 on bad input, with the cause on standard error alone", () => {
    const cases = [
      [["no such.vcd"], 'Cannot read "no such.vcd": no such file'],
      [[CAPTURES], "it is a folder"],
      [[HELLO_FILE, ["--pins", "E"]], '--pins: "E" is not like E=D1'],
      [[HELLO_FILE, ["--sample-rate", "fast"]], '--sample-rate "fast" is not a rate'],
      [[HELLO_FILE, ["--selects", "encoded"]], "--selects does not apply to the BC-1602B"],
      [[HELLO_FILE, ["--png", "no/such/a.png"]], 'Cannot write "no/such/a.png"'],
      [
        ["-", ["--json"], { input: `${toCsv(HELLO)}9,0` }],
        `Cannot read line ${HELLO.rows.length + 2}:`,
      ],
    ];
    for (const [args, message] of cases) {
      const { code, stdout, stderr } = replay(...args);
      assertEquals([code, stdout], [2, ""]);
      assertStringIncludes(stderr, message);
    }
  });

  it("lets no control character of a file reach the terminal", () => {
    for (const name of ["\x1b[2J\x9b\u202e", "RS (\x1b[2J\x9b\u202e)"]) {
      const { stdout, stderr } = replay("-", [], {
        input: toCsv({ ...HELLO, names: HELLO.names.with(0, name) }),
      });
      assertStringIncludes(stdout + stderr, "\\u001b[2J\\u009b\\u202e");
    }
  });

  it("decodes a file larger than its heap", () =>
    inTempDir((dir) => {
      writeFileSync(`${dir}/long.vcd`, [...longCapture("VCD", 24e6)].join(""));
      const { status, stdout } = spawnSync(Deno.execPath(), [
        ..."run -A --v8-flags=--max-old-space-size=16 workbench/cli/lcd.ts replay".split(" "),
        ...[`${dir}/long.vcd`, "--module=BC-1602B", "--decode"],
      ], { cwd: ROOT, maxBuffer: 64e6, timeout: 120_000 });
      assertEquals(status, 0);
      assert(stdout.length > 16 * 2 ** 20);
    }));
});
