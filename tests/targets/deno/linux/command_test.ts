// The real `lcd` command in a process of its own, with only libc replaced.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { itUnless } from "../../../it_unless.ts";
import { lcd, ROOT } from "../../../lcd.ts";
import { assertDots } from "../../../screens.ts";
import { install, NO_DOUBLE } from "./double.ts";
import { EIGHT_BIT_PINS, FOUR_BIT_PINS, GRAPHIC_PINS, TFT_PINS } from "./wirings.ts";

const it = itUnless(NO_DOUBLE);
const inDir = (name) => install().library.replace(/[^/]*$/, name);

function run(program, args, setup) {
  const [{ library }, result] = [install(), inDir("result.json")];
  const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "--quiet",
      "--preload",
      "./tests/targets/deno/linux/preload.ts",
      program,
      ...args,
    ],
    env: { DOTGLASS_TEST_BENCH: JSON.stringify({ library, result, setup }) },
    cwd: ROOT,
  }).outputSync();
  const said = new TextDecoder().decode(Uint8Array.of(...stdout, ...stderr));
  const left = JSON.parse(Deno.readTextFileSync(result));
  Deno.removeSync(result);
  return { code, said, ...left };
}

function wired(args, setup) {
  const pins = Object.entries(setup.pins ?? {}).map((pin) => pin.join("=")).join();
  const bus = pins
    ? ["--pins", pins, "--gpio", inDir("gpiochip0")]
    : setup.khz
    ? ["--i2c", inDir("i2c-1")]
    : ["--spi", inDir("spidev0.0")];
  const video = setup.dpi ? ["--fb", inDir("fb0")] : [];
  return run("workbench/cli/lcd.ts", [...args, "--module", setup.module, ...bus, ...video], setup);
}

/** The wired module must be left with the dots that the same command gives on the simulator. */
function assertSameAsSimulated(args, setup) {
  const { code, said, dots, violations, open } = wired(args, setup);
  assertEquals([code, violations, open], [0, [], 0], said);
  assertDots(dots, JSON.parse(lcd([...args, "--module", setup.module, "--json"]).stdout).dots);
  assertStringIncludes(dots.join(""), "#");
}

const dpi = (depth) => ({ config: lcd(["info", "AFS480234TG", "--dpi"]).stdout, depth });
const PRINT = ["print", "Grüße", "21.5 °C"];

describe("lcd on a wired module", () => {
  const setups = {
    "GPIOs": { module: "HY-1602F", pins: FOUR_BIT_PINS },
    "I2C": { module: "BC-1602B", backpack: "pcf8574", khz: 100 },
    "SPI": { module: "BC-1602C", backpack: "adafruit-spi" },
    "the graphic module's GPIOs": { module: "ABG128064A15", pins: GRAPHIC_PINS },
  };
  for (const [name, setup] of Object.entries(setups)) {
    it(`prints through ${name}`, () => assertSameAsSimulated(PRINT, setup));
  }

  it("prints through a framebuffer and spidev", () => {
    assertSameAsSimulated(PRINT, { module: "AFS480234TG", dpi: dpi(32) });
  });

  it("shows a picture, and steps through the patterns", () => {
    const [png, setup] = [inDir("picture.png"), { module: "ABG128064A15", pins: GRAPHIC_PINS }];
    lcd([...PRINT, "--png", png]);
    assertSameAsSimulated(["image", png], setup);
    assertSameAsSimulated(["selftest", "--pattern", "all", "--seconds", "0"], setups.I2C);
  });

  it("tests sound wiring, and names a cut wire", () => {
    const cases = [
      { module: "BC-1602B", pins: EIGHT_BIT_PINS, open: "DB2" },
      { module: "BC-1602B", backpack: "pcf8574", khz: 400, open: "DB5" },
      { module: "ABG128064A15", pins: GRAPHIC_PINS, open: "DB6" },
      { module: "AFS480234TG", pins: TFT_PINS, dpi: dpi(32), open: "SDA" },
    ];
    for (const { open, ...setup } of cases) {
      const sound = wired(["selftest", "--read"], setup);
      assertEquals([sound.code, sound.violations], [0, []], sound.said);
      const { code, said } = wired(["selftest", "--read", "--json"], { ...setup, open });
      assertEquals([code, JSON.parse(said).faults[0].lines.includes(open)], [1, true], said);
    }
  });

  it("exits 2 with the remedy, the glass untouched and nothing left open", () => {
    const cases = [
      [
        ["print", "x"],
        { module: "HY-1602F", pins: { ...FOUR_BIT_PINS, RS: 8 } },
        'held by "spi0 CS0"',
      ],
      [["print", "x", "--address", "0x3f"], setups.I2C, "i2cdetect -y 1"],
      [["selftest"], { module: "HY-1602F", pins: EIGHT_BIT_PINS }, "5 V on the data lines"],
      [["print", "x"], { module: "AFS480234TG", pins: TFT_PINS, dpi: dpi(16) }, "480x240-32"],
    ];
    for (const [args, setup, remedy] of cases) {
      const { code, said, open, text = [] } = wired(args, setup);
      assertEquals([code, open, text.join("").includes("x")], [2, 0, false]);
      assertStringIncludes(said, remedy);
    }
  });

  it("runs the example", () => {
    const example = "targets/deno/examples/linux_clock.ts";
    const { code, text, violations, open } = run(example, [inDir("i2c-1"), "1"], setups.I2C);
    assertEquals([code, violations, open], [0, [], 0]);
    assertMatch(text.join("|"), /^\w{3} \w{3} \d\d \d{4} \|\d\d:\d\d:\d\d {8}$/);
  });
});
