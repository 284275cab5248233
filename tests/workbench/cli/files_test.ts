import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fs from "node:fs";
import config from "../../../deno.json" with { type: "json" };
import { checkOutputs, openOutput, writeOutput } from "../../../workbench/cli/files.ts";
import { pairsFlag } from "../../../workbench/cli/flags.ts";
import { fixture } from "../../capture/captures.ts";
import { inTempDir, lcd } from "../../lcd.ts";

const textOf = (path) => fs.readFileSync(path, "utf8");
const MODULE = ["--module", "BC-1602B"];

describe("a command's output file", () => {
  it("is never one of its inputs, by any name", () =>
    inTempDir((dir) => {
      const files = {
        "a.vcd": fixture("liquidcrystal-4bit-hello.vcd"),
        "app.js": 'import { text } from "./text.js"; print(text);',
        "text.js": 'export const text = "Hi";',
      };
      for (const [name, text] of Object.entries(files)) fs.writeFileSync(`${dir}/${name}`, text);
      fs.symlinkSync(`${dir}/a.vcd`, `${dir}/soft.png`);
      fs.linkSync(`${dir}/app.js`, `${dir}/hard.vcd`);
      for (
        const args of [
          ["replay", `${dir}/a.vcd`, ...MODULE, "--png", `${dir}/soft.png`],
          ["run", `${dir}/app.js`, ...MODULE, "--vcd", `${dir}/hard.vcd`],
          ["flash", `${dir}/app.js`, "--out", `${dir}/text.js`],
        ]
      ) {
        const { code, stderr } = lcd(args);
        assertEquals(code, 2);
        assertStringIncludes(stderr, "would overwrite an input");
      }
      for (const [name, text] of Object.entries(files)) {
        assertEquals(textOf(`${dir}/${name}`), text);
      }
    }));

  it("is refused beforehand if it clashes or cannot be made", () =>
    inTempDir((dir) => {
      const refuses = (flags, cause) => assertThrows(() => checkOutputs(flags, []), Error, cause);
      refuses({ png: `${dir}/a`, svg: `${dir}/./a` }, "--svg would overwrite the file of --png");
      refuses({ png: `${dir}/${"long".repeat(20)}/a.png` }, 'a.png": no such file or folder');
      refuses({ vcd: dir }, "it is a folder");
      refuses({ out: "-" }, "--out needs the name of a file");
    }));

  it("takes the place of an older one only when it is whole", () =>
    inTempDir((dir) => {
      fs.writeFileSync(`${dir}/a`, "old", { mode: 0o600 });
      fs.symlinkSync(`${dir}/a`, `${dir}/link`);
      const output = openOutput(`${dir}/link`);
      output.write("new");
      assertEquals(textOf(`${dir}/a`), "old");
      output.close();
      assertEquals([textOf(`${dir}/a`), fs.statSync(`${dir}/a`).mode & 0o777], ["new", 0o600]);
      assertEquals(fs.readdirSync(dir).sort(), ["a", "link"]);

      const failing = openOutput(`${dir}/a`);
      failing.write("half");
      assertThrows(() => failing.write(undefined), Error, "Cannot write");
      failing.close();
      assertEquals([textOf(`${dir}/a`), fs.readdirSync(dir).length], ["new", 2]);
      writeOutput(`${dir}/b`, Uint8Array.of(65));
      assertEquals(textOf(`${dir}/b`), "A");
    }));
});

describe("the command line", () => {
  it("takes pairs with commas, semicolons or spaces between them", () => {
    const pairs = (pins) => pairsFlag({ pins }, "pins", "E=D1").map((pair) => pair.join("|"));
    assertEquals(pairs("RS = 25 E=24; DB4:3,"), ["RS|25", "E|24", "DB4|3"]);
    assertEquals(pairs("RS=Channel 0,E=strobe line"), ["RS|Channel 0", "E|strobe line"]);
    assertEquals(pairs("Channel 0=RS,Channel 1=E"), ["Channel 0|RS", "Channel 1|E"]);
  });

  it("refuses a flag that is given twice, which would lose the first", () => {
    const { code, stderr } = lcd(["print", "x", "--fault", "low:RS", "--fault", "low:E"]);
    assertEquals([code, stderr], [2, "Cannot run: --fault is given twice\n"]);
  });

  it("takes volts as schematics write them", () => {
    const { stdout } = lcd(["check", ...MODULE, "--vdd", "5V", "--logic", "3V3"]);
    assertStringIncludes(stdout, "The board's high is 3.3 V");
  });

  it("gives the package's version", () => {
    assertEquals(lcd(["--version"]).stdout, `${config.version}\n`);
  });

  it("names a program's file as it is, with control characters escaped", () =>
    inTempDir((dir) => {
      const path = `${dir}/mein grün\x1b[2J.js`;
      fs.writeFileSync(path, 'print("\\x07"); throw new Error("\\x1b[1m");');
      const { stdout, stderr } = lcd(["run", path, ...MODULE]);
      assertEquals(stdout, "\\u0007\n");
      assertStringIncludes(stderr, "mein grün\\u001b[2J.js:1: Error: \\u001b[1m");
    }));
});
