import {
  assert,
  assertEquals,
  assertMatch,
  assertNotEquals,
  assertStringIncludes,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { MODULES } from "../../../src/modules/find.ts";
import { itUnless } from "../../it_unless.ts";
import { inTempDir, lcd, ROOT } from "../../lcd.ts";

const PLAIN = { env: { NO_COLOR: "", FORCE_COLOR: "" } };
const hasScript = Deno.build.os === "linux" && existsSync("/usr/bin/script");

describe("lcd demo", () => {
  it("prints one plain frame and exits when it is not on a terminal", () => {
    const { code, stdout } = lcd(["demo"], PLAIN);
    assertEquals(code, 0);
    assertMatch(stdout, /^BC-1602B.*\n┌─+┐\n(│.*│\n){9}└─+┘\nNo violations\.\n$/);
    assert(!stdout.includes("\x1b") && stdout.includes("▀"));
  });

  it("follows FORCE_COLOR and NO_COLOR", () => {
    assertStringIncludes(
      lcd(["demo"], { env: { NO_COLOR: "", FORCE_COLOR: "3" } }).stdout,
      "\x1b[48;2;",
    );
    assert(!lcd(["demo"], { env: { NO_COLOR: "1", FORCE_COLOR: "3" } }).stdout.includes("\x1b"));
  });

  for (const { id } of MODULES) {
    it(`moves on ${id} with no violation, and its VCD replays to the same picture`, () =>
      inTempDir((dir) => {
        const run = (...args) => {
          const { code, stdout, stderr } = lcd([...args, "--module", id, "--json"]);
          assertEquals([code, stderr], [0, ""]);
          return JSON.parse(stdout).dots;
        };
        const later = run("demo", "--time=2500", `--vcd=${dir}/a.vcd`, `--png=${dir}/a.png`);
        assertNotEquals(run("demo"), later);
        assertEquals(run("replay", `${dir}/a.vcd`, `--png=${dir}/b.png`), later);
        assert(readFileSync(`${dir}/a.png`).equals(readFileSync(`${dir}/b.png`)));
      }));
  }

  itUnless(!hasScript && "util-linux's script is needed for a terminal")(
    "is live on a terminal, and restores it on Ctrl-C",
    async () => {
      const child = spawn("/usr/bin/script", [
        "-qec",
        '"$DENO" run -A workbench/cli/lcd.ts demo',
        "/dev/null",
      ], {
        cwd: ROOT,
        env: { ...Deno.env.toObject(), DENO: Deno.execPath(), SHELL: "/bin/sh", TERM: "xterm" },
        timeout: 60_000,
      });
      let output = "";
      child.stdout.on("data", (data) => {
        if (!output.includes("Q: quit") && (output + data).includes("Q: quit")) {
          child.stdin.write("\x03");
        }
        output += data;
      });
      assertEquals(await new Promise((done) => child.on("close", done)), 0);
      const [before, after] = output.split("\x1b[?1049l");
      assertStringIncludes(before, "\x1b[?1049h");
      assert(before.lastIndexOf("\x1b[?25h") > before.lastIndexOf("\x1b[?25l"));
      assertStringIncludes(after, "No violations.");
    },
  );
});
