import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { MODULE_NAMES } from "../../workbench/bundler/names.ts";
import { writeTypes } from "../../tools/build/types.ts";
import { inTempDir } from "../lcd.ts";

const PROGRAM = `/// <reference path="./modules.d.ts" />
/// <reference path="./globals.d.ts" />
import { connect } from "ST7066";
connect(D0, D1, D2, D3, D4, D5, { columns: 20 }).show(["a", "b"]);
require("ST7066").connectI2C(I2C1).print("a");
const g = require("KS0108").connect({ rs: D0, e: D1, cs1: D2, cs2: D3, data: [D4] });
setInterval(() => g.clear().drawString("Hi", 0, 0).flip(), 100);
require("OTA5182A").connect({ cs: D0, spi: SPI1, mode: "raw" });
// @ts-expect-error: there is no such method
require("ST7066").connect(D0, D1, D2, D3, D4, D5).shwo([]);
// @ts-expect-error: pins are missing
require("KS0108").connect({ rs: D0 });
// @ts-expect-error: there is no such mode
require("OTA5182A").connect({ cs: D0, mode: "hdmi" });
`;

describe("the users' types", () => {
  it("pass a sound program and catch mistakes, outside the checkout", () =>
    inTempDir(async (cwd) => {
      writeTypes(MODULE_NAMES, cwd);
      await Deno.writeTextFile(`${cwd}/app.ts`, PROGRAM);
      const config = { compilerOptions: { lib: ["es2020"] }, unstable: ["sloppy-imports"] };
      await Deno.writeTextFile(`${cwd}/deno.json`, JSON.stringify(config));
      const command = new Deno.Command(Deno.execPath(), { args: ["check", "-q", "app.ts"], cwd });
      assertEquals(new TextDecoder().decode(command.outputSync().stderr), "");
    }));
});
