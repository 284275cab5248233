import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CharacterSimulator } from "../../../src/sim/character/simulator.ts";
import { BOARDS } from "../../boards.ts";
import { inTempDir, lcd } from "../../lcd.ts";
import { assertLegal } from "../../screens.ts";

describe("lcd flash", () => {
  for (const board of BOARDS) {
    board.it(`writes a file that runs by itself on ${board.name}`, () =>
      inTempDir(async (dir) => {
        const source = `require("ST7066").connect(D0, D1, D2, D3, D4, D5).print("IDE" as string)`;
        await Deno.writeTextFile(`${dir}/app.ts`, source);
        const { stdout } = lcd(["flash", `${dir}/app.ts`, "--out", `${dir}/out.js`, "--json"]);
        const script = await Deno.readTextFile(`${dir}/out.js`);
        const { bytes, modules } = JSON.parse(stdout);
        assertEquals([bytes, modules], [script.length, ["ST7066"]]);
        const made = board.create();
        const sim = new CharacterSimulator("HY-1602F", { clock: made.clock });
        made.connect(sim.port, { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 });
        made.evaluate(script);
        assertEquals(sim.text()[0].trim(), "IDE");
        assertLegal(sim);
      }));
  }

  it("refuses before it starts the tool or writes a file", () =>
    inTempDir(async (dir) => {
      const app = `${dir}/app.js`;
      await Deno.writeTextFile(app, "print(1);\nasync function f() {}");
      const refusal = (...args) => {
        const { code, stderr } = lcd(["flash", app, "--tool", `${dir}/none`, ...args]);
        assertEquals(code, 2);
        return stderr;
      };
      assertMatch(refusal("--port", `${dir}/port`), /app\.js:2: Espruino lacks async functions/);
      assertStringIncludes(refusal("--save", "--out", `${dir}/x.js`), "--port is missing");
      assertStringIncludes(refusal("--out", app), "would overwrite an input");
      assertEquals([...Deno.readDirSync(dir)].length, 1);
    }));
});
