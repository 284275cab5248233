import { execFile } from "node:child_process";
import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { GraphicSimulator } from "../../../../../src/sim/graphic/mod.ts";
import { TftSimulator } from "../../../../../src/sim/tft/mod.ts";
import { PICO } from "../../../../boards.ts";
import { itUnless } from "../../../../it_unless.ts";
import { inTempDir, lcd, ROOT } from "../../../../lcd.ts";
import { loopbackPico } from "../../../../loopback_pico.ts";
import { assertLegal } from "../../../../screens.ts";
import { MODEL } from "./boards.ts";
import { tftWiring } from "./tft_rig.ts";

const tool = Deno.env.get("DOTGLASS_ESPRUINO_TOOL");
const withTool = itUnless(
  tool ? PICO.skipped : "set DOTGLASS_ESPRUINO_TOOL to the espruino command",
);
const DATA = Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((bit) => [`DB${bit}`, 4 + bit]));

const EXAMPLES = [
  {
    path: "targets/espruino/examples/pio_cube.js",
    id: "ABG128064A15",
    Simulator: GraphicSimulator,
    wiring: { RS: 0, E: 1, CS1: 2, CS2: 3, ...DATA },
    assertShown(sim) {
      const dots = sim.dots(), edge = "#".repeat(128);
      assertEquals([dots[0], dots[63]], [edge, edge]);
      assertMatch(dots[32].slice(56), /^(\.+#+){2,4}\.+#$/);
    },
  },
  {
    path: "targets/espruino/examples/pio_chart.js",
    id: "AFS480234TG",
    Simulator: TftSimulator,
    wiring: tftWiring(),
    assertShown(sim) {
      const { levels } = sim.frame();
      const triad = (x, y) => [...levels.subarray(960 * y + 3 * x).slice(0, 3)];
      assertEquals([triad(0, 0), triad(3, 50), triad(0, 50)], [[0, 80, 192], [255, 255, 255], [
        0,
        0,
        0,
      ]]);
      const [red, green, blue] = triad(6, 110);
      assert(red > 120 && green > 120 && blue === 64, "the first bar is half way to red");
    },
  },
];

for (const { path, id, Simulator, wiring, assertShown } of EXAMPLES) {
  describe(path, () => {
    withTool("is uploaded to a Pico by lcd flash", async () => {
      const pico = await loopbackPico(), sim = new Simulator(id, { clock: pico.clock });
      pico.header.connect(sim.port, wiring);
      const words = ["run", "-A", "workbench/cli/lcd.ts", "flash", path, "--tool", tool];
      const error = await new Promise((done) =>
        execFile(Deno.execPath(), [...words, "--port", pico.port], { cwd: ROOT }, done)
      );
      await pico.close();
      assertEquals(error, null);
      assertShown(sim);
      assertLegal(sim);
    });

    MODEL.it("runs on the model as lcd flash writes it", () =>
      inTempDir((dir) => {
        assertEquals(lcd(["flash", path, "--out", `${dir}/app.js`]).code, 0);
        const board = MODEL.create(), sim = new Simulator(id, { clock: board.clock });
        board.connect(sim.port, wiring);
        board.evaluate(`${Deno.readTextFileSync(`${dir}/app.js`)}\n;0`);
        board.run(50);
        assertShown(sim);
        assertLegal(sim);
      }));

    PICO.it("runs under lcd run with firmware", () => {
      const flags = ["--firmware", Deno.env.get("DOTGLASS_FIRMWARE"), "--ms", "40", "--json"];
      const { code, stdout } = lcd(["run", path, "--module", id, ...flags]);
      const { pins, violations, dots } = JSON.parse(stdout);
      assertEquals([code, violations, pins], [0, [], wiring]);
      assert(dots.join("").includes("#") && dots.join("").includes("."));
    });

    it("is refused by lcd run without firmware", () => {
      const { code, stderr } = lcd(["run", path, "--module", id]);
      assertEquals(code, 2);
      assertMatch(stderr, /\.js:3: .*is not an RP2040; give --firmware/);
    });
  });
}
