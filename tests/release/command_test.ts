// Every command and flag of the release's `lcd` is still taken, and its JSON has the same keys.
import { join } from "node:path";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inTempDir, lcd } from "../lcd.ts";
import { fixture, readList } from "./fixtures.ts";

const GLASS = "module dots text violations violationCount";
const PROGRAM = 'require("ST7066").connect(D0, D1, D2, D3, D4, D5).print("Hi");';

/** For each command: some arguments, and the keys of what `--json` then prints. */
const USES = {
  demo: ["--time 100", GLASS],
  print: ["Hi", `${GLASS} rows`],
  image: ["PICTURE --module BC-1602B", `${GLASS} image`],
  replay: ["CAPTURE --module BC-1602B", `${GLASS} capture`],
  run: ["PROGRAM --module BC-1602B --ms 10", `${GLASS} pins output`],
  flash: ["PROGRAM --out SCRIPT", "bytes modules saved output"],
  selftest: ["--module BC-1602B", `${GLASS} pass faults`],
  check: ["--module HY-1602F --vdd 5 --logic 5", "module pass findings contrast backlight"],
  inspect: ["--module HY-1602F --lot 500", "module lotSize major minor"],
  modules: ["", "id partNumber kind size controller pinCount widthMm heightMm supplyV operatingC"],
  info: [
    "BC-1602B",
    "kind id partNumber controller geometry rom pins outline glass timing execution absolute dc " +
    "lcdDrive backlight optics",
  ],
};

describe("the release's lcd command", () => {
  for (const [command, ...flags] of readList("flags.txt")) {
    // Flags are read in order, so only a command that takes all the others gets to refuse the last.
    it(`${command} takes its flags`, () => {
      const words = flags.flatMap((flag) => flag.endsWith("=") ? [flag.slice(0, -1), "?"] : flag);
      const { code, stderr } = lcd([command, ...words, "--never-a-flag"]);
      assertStringIncludes(stderr, "--never-a-flag");
      assertEquals(code, 2);
    });

    it(`${command} runs, and prints the same keys`, () =>
      inTempDir((dir) => {
        const files = {
          PICTURE: fixture("image/mono.png"),
          CAPTURE: fixture("hi.vcd"),
          PROGRAM: join(dir, "app.js"),
          SCRIPT: join(dir, "script.js"),
        };
        Deno.writeTextFileSync(files.PROGRAM, PROGRAM);
        const [line, keys] = USES[command];
        const words = line.split(" ").filter(Boolean).map((word) => files[word] ?? word);
        const { code, stdout, stderr } = lcd([command, ...words, "--json"]);
        assertEquals(code, 0, stderr);
        const [result] = [JSON.parse(stdout)].flat();
        assertEquals(keys.split(" ").filter((key) => !(key in result)), []);
      }));
  }

  it("gives its help and its version", () => {
    for (const words of [["--help"], ["-h"], ["help", "print"], ["print", "--help"]]) {
      const { code, stdout } = lcd(words);
      assertEquals([code, stdout.includes("lcd print")], [0, true], words.join(" "));
    }
    assertMatch(lcd(["--version"]).stdout, /^\d+\.\d+\.\d+/);
  });
});
