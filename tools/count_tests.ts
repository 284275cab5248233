// Totals Deno's JUnit reports for CI. Deno's own last line counts each `describe` as one test.
// Fails on a failed test, on no test at all, and on a skip that CI should have prevented.
import { existsSync } from "node:fs";

interface Case {
  readonly name: string;
  readonly outcome: "passed" | "failed" | "skipped";
}

/** The only reasons to skip in CI: a file that the project does not hold, or another Debian's QEMU. */
const EXCUSED =
  /\[skipped: (set DOTGLASS_(FIRMWARE|BOOTROM|STOCK_HD44780|PICO_SDK|ESPRUINO_SOURCE)|QEMU is \d)/;
const NESTING = " &gt; ";

function readCases(path: string): Case[] {
  const cases = Deno.readTextFileSync(path).matchAll(/<testcase name="([^"]*)"(.*?)<\/testcase>/gs);
  return [...cases].map(([, name, body]) => ({
    name,
    outcome: /<(failure|error)\b/.test(body)
      ? "failed"
      : body.includes("<skipped")
      ? "skipped"
      : "passed",
  }));
}

/** Drops each `describe`, unless it failed with no failed test in it, as when a hook throws. */
function individual(cases: readonly Case[]): Case[] {
  return cases.filter(({ name, outcome }) => {
    const inside = cases.filter((other) => other.name.startsWith(name + NESTING));
    return !inside.length || outcome === "failed" && !inside.some((c) => c.outcome === "failed");
  });
}

// Each argument is STEP=EXIT_CODE, or STEP=EXIT_CODE=REPORT for a step that runs tests.
const totals = { passed: 0, failed: 0, skipped: 0 };
for (const argument of Deno.args) {
  const [, step, code, report] = /^([^=]+)=(\d+)(?:=(.+))?$/.exec(argument)!;
  const tests = report && existsSync(report) ? individual(readCases(report)) : [];
  const failedBefore = totals.failed;
  for (const { name, outcome } of tests) {
    const unexcused = outcome === "skipped" && !EXCUSED.test(name);
    if (unexcused) console.log(`Must not be skipped: ${name.replaceAll(NESTING, " > ")}`);
    totals[unexcused ? "failed" : outcome]++;
  }
  if (code !== "0" || report && !tests.length) {
    console.log(`${step} ${code === "0" ? "ran no test" : "failed"}`);
    // The last line must never say "0 failed" of a run that failed.
    if (totals.failed === failedBefore) totals.failed++;
  }
}
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
Deno.exitCode = totals.failed ? 1 : 0;
