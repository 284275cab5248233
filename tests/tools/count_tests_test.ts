import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { writeText } from "../../tools/files.ts";
import { inTempDir, ROOT } from "../lcd.ts";
import { runTool } from "./project.ts";

const HEAD = `import { afterAll, describe, it } from "@std/testing/bdd";
const pass = () => {};
const fail = () => { throw new Error("<skipped/>"); };
`;

/** Runs a file of tests, and counts them beside some other steps. */
function count(tests, ...steps) {
  return inTempDir((cwd) => {
    writeText(cwd, "a_test.js", HEAD + tests);
    const args = ["test", "-A", "-c", join(ROOT, "deno.json"), "--junit-path=a.xml", "a_test.js"];
    const { status } = spawnSync(Deno.execPath(), args, { cwd, timeout: 120_000 });
    const { code, output } = runTool(
      "tools/count_tests.ts",
      [...steps, `test=${status}=a.xml`],
      cwd,
    );
    return [code, ...output.trim().split("\n")];
  });
}

describe("CI's count", () => {
  it("is of tests, not of the groups around them", async () => {
    const tests = `it("alone", pass);
      describe("a", () => {
        it("b", pass);
        describe("c", () => {
          it("d", pass);
          it.skip("e [skipped: set DOTGLASS_FIRMWARE and DOTGLASS_BOOTROM]", pass);
          it.skip("f [skipped: QEMU is 10.0, not 7.2]", pass);
        });
      });`;
    assertEquals(await count(tests, "check=0"), [0, "3 passed, 0 failed, 2 skipped"]);
  });

  it("has a failed test once", async () => {
    const tests = `describe("a", () => describe("b", () => { it("c", fail); it("d", pass); }));`;
    assertEquals(await count(tests), [1, "test failed", "1 passed, 1 failed, 0 skipped"]);
  });

  it("fails on a skip for want of something that CI installs", async () => {
    assertEquals(await count(`describe("a", () => it.skip("b [skipped: no Chromium]", pass));`), [
      1,
      "Must not be skipped: a > b [skipped: no Chromium]",
      "0 passed, 1 failed, 0 skipped",
    ]);
  });

  it("fails on another step, on a file that does not load, and on no test", async () => {
    const failed = (cause, passed) => [1, cause, `${passed} passed, 1 failed, 0 skipped`];
    assertEquals(await count(`it("a", pass);`, "check=1"), failed("check failed", 1));
    assertEquals(await count("fail();"), failed("test failed", 0));
    assertEquals(await count(""), failed("test ran no test", 0));
  });
});
