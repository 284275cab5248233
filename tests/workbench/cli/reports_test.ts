import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { lcd } from "../../lcd.ts";

const run = (line, input) => lcd(line.split(" "), { input });
const LOT = "tests/fixtures/defects/lot.csv";

describe("lcd check", () => {
  it("exits 1 with the figure and the remedy", () => {
    const { code, stdout } = run("check --module bc-1602b --vdd 5V --logic 3,3");
    assertEquals(code, 1);
    assertMatch(stdout, /FAIL +input-high .*3\.3 V, below .*3\.5 V.*\n.*level shifter/);
  });

  it("takes the hazard of reading as a warning unless given --read", () => {
    const line = "check --module HY-1602F --vdd 5 --logic 3.3 --temp -20 --json";
    const { code, stdout } = run(line);
    const { contrast, backlight } = JSON.parse(stdout);
    assertEquals([code, contrast.driveV, backlight.ohms], [0, 5, 6.8]);
    assertEquals(run(`${line} --read`).code, 1);
  });

  it("exits 2 without a supply", () => {
    const { code, stderr } = run("check --module HY-1602F --logic 3.3");
    assertEquals([code, stderr], [2, "Cannot run: --vdd is missing; try --help\n"]);
  });
});

describe("lcd inspect", () => {
  it("grades a file and judges its lot", () => {
    const { code, stdout } = run(`inspect ${LOT} --module HY-1602F --lot 500 --json`);
    const { verdict, units } = JSON.parse(stdout);
    assertEquals([code, verdict], [0, "accept"]);
    assertEquals(units.map((unit) => unit.grade), ["pass", "pass", "minor", "pass", "major"]);
    assertEquals(run(`inspect ${LOT} --module HY-1602F --lot 200`).code, 1);
  });

  it("gives the sample sizes for a lot alone", () => {
    const { stdout } = run("inspect --module BC-1602B --lot 1,200");
    assertMatch(stdout, /major +0\.65 +J +80 +1 +2\nminor +1\.5 +J +80 +3 +4\n/);
  });

  it("exits 3 on a garbled table, and escapes a label from standard input", () => {
    const { code, stdout } = run(
      "inspect - --module BC-1602B",
      "unit,defect,l,w\n\x1b[2J,line,2,0.02",
    );
    assertEquals([code, stdout.includes("\x1b")], [3, false]);
    assertStringIncludes(stdout, "garbled");
  });
});

describe("lcd modules and lcd info", () => {
  it("list the five modules", () => {
    assertEquals(JSON.parse(run("modules --json").stdout).map((m) => m.pinCount), [
      16,
      16,
      16,
      20,
      40,
    ]);
    assertMatch(run("modules").stdout, /ABG128064A15 +128x64 dots +S6B0108/);
  });

  it("show pins, dimensions and limits", () => {
    const { stdout } = run("info abg128064a15-biw-r");
    for (const text of ["18  VEE", "93 x 70 x 13.8 mm", "4.75 to 5.25 V", "at least 0.7 VDD"]) {
      assertStringIncludes(stdout, text);
    }
    assertEquals(JSON.parse(run("info BC-1602C --json").stdout).outline.widthMm, 80);
  });

  it("print the DPI configuration", () => {
    const { stdout } = run("info AFS480234TG --dpi --video rgb320");
    assertStringIncludes(stdout, "clock-frequency=24540000");
    assertStringIncludes(
      stdout,
      "hactive=1280,hfp=28,hsync=1,hbp=251\ndtparam=vactive=240,vfp=9,vsync=1,vbp=12",
    );
    assertStringIncludes(run("info AFS480234TG --dpi --video ccir656").stderr, "DPI cannot");
  });
});
