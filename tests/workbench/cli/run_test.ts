import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { PICO } from "../../boards.ts";
import { inTempDir, lcd } from "../../lcd.ts";

function run(source, ...args) {
  return inTempDir(async (dir) => {
    await Deno.writeTextFile(`${dir}/app.ts`, source);
    const module = args.includes("--module") ? [] : ["--module", "BC-1602B"];
    const result = lcd(["run", `${dir}/app.ts`, ...module, ...args]);
    return { ...result, json: args.includes("--json") && JSON.parse(result.stdout || "{}") };
  });
}

const CLOCK = `import { connect } from "ST7066";
const lcd = connect(D0, D1, D2, D3, D4, D5);
let ticks: number = 0;
setInterval(() => lcd.show([\`tick \${++ticks}\`]), 100);
E.on("init", () => print("started \\x1b[2J"));`;

const FAULTY = `const lcd = require("ST7066").connect(D0, D1, D2, D3, D4, D5);

setTimeout(() => {
  // The line is the source's, not the bundle's.
  lcd.setCursor(0, 9);
}, 5);`;

describe("lcd run", () => {
  for (
    const [name, test, flags] of [
      ["the stand-in", it, []],
      ["firmware", PICO.it, ["--firmware", Deno.env.get("DOTGLASS_FIRMWARE")]],
    ]
  ) {
    test(`runs a program and its timers on ${name}`, async () => {
      const { code, json } = await run(CLOCK, "--json", "--ms", "350", ...flags);
      assertEquals([code, json.text[0], json.violations], [0, "tick 3          ", []]);
      assertEquals(json.output, "started \x1b[2J\n");
    });

    test(`gives the file and line of an error on ${name}`, async () => {
      const { code, stderr } = await run(FAULTY, ...flags);
      assertEquals(code, 2);
      assertMatch(stderr, /app\.ts:5: Error: .*9/);
    });
  }

  it("shows the output safely, the glass, and violations, and exits 1", async () => {
    const { code, stdout } = await run(CLOCK, "--oscillator", "20");
    assertEquals(code, 1);
    assertMatch(stdout, /^started \\u001b\[2J\n┌[^]*violations:\n.* busy: /);
  });

  it("takes --pins for a program that moves the pins itself", async () => {
    const source =
      `const nibble = (rs, n) => { digitalWrite([B0, A3, A2, A1, A0], rs << 4 | n & 15);
        digitalWrite(B1, 1); digitalWrite(B1, 0); };
      digitalWrite(B1, 0);
      require("ST7066").HD44780((byte, command) => {
        nibble(+!command, byte >> 4);
        nibble(+!command, byte);
      }).print("own");`;
    assertStringIncludes((await run(source)).stderr, "connects no character module");
    const { json } = await run(source, "--json", "--pins", "rs=b0, EN=B1,D4=A0,D5=A1,D6=A2,D7=A3");
    assertEquals(json.text[0].trim(), "own");
  });

  it("taps the touch panel", async () => {
    const source = `const g = require("KS0108").connect({ rs: D0, e: D1, cs1: D2, cs2: D3,
        data: [D4, D5, D6, D7, D8, D9, D10, D11] });
      require("Touch4Wire").connect({ xl: D20, xh: D26, yl: D21, yr: D27 }, (event) => {
        if (event.type != "move") print(event.type);
        g.setPixel(1, 0).flip();
      });`;
    const { code, json } = await run(source, "--module", "abg128064a15", "--touch=9,9", "--json");
    assertEquals([code, json.output, json.dots[0].slice(0, 3)], [0, "down\nup\n", ".#."]);
  });

  it("ends an endless program, whether or not it uses the board's time", async () => {
    assertMatch((await run("let n = 0;\nwhile (n < 1) {}")).stderr, /app\.ts:2: .*endless loop/);
    const forks = "function f(n) { return n && f(n - 1) + f(n - 1); } f(99);";
    assertStringIncludes(
      (await run(forks, "--timeout", "0.2")).stderr,
      "still running after 0.2 s",
    );
  });

  it("refuses bad flags", async () => {
    for (
      const [flag, cause] of [
        ["--pins=XY=D1", "is not one of DB0"],
        ["--pins=E=Z9", '"Z9" is not a pin'],
        ["--touch=1,1", "does not connect Touch4Wire"],
        ["--firmware=none.uf2", '"none.uf2" is not a file'],
      ]
    ) {
      const { code, stderr } = await run(CLOCK, flag);
      assertEquals(code, 2);
      assertStringIncludes(stderr, cause);
    }
  });
});
