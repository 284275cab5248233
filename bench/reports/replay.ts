// Time and peak resident memory of `lcd replay` on files of 0.1 to 100 MB, each in a new process.
// The files are written by yet another, because a child's peak starts from its parent's.
import { spawnSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { main } from "../../workbench/cli/main.ts";
import { CAPTURE_FORMS, longCapture } from "../long_capture.ts";

/** Runs this script again with `args`, and returns its standard error. */
function inChild(...args: string[]): string {
  const command = ["run", "-A", fileURLToPath(import.meta.url), ...args];
  const { status, stderr } = spawnSync(Deno.execPath(), command, {
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`Cannot run ${args.join(" ")}: exit ${status}, ${stderr}`);
  return stderr.toString().trimEnd();
}

const [job, file, form, bytes] = Deno.args;
if (job === "write") {
  for (const text of longCapture(CAPTURE_FORMS[+form], +bytes)) appendFileSync(file, text);
} else if (job === "replay") {
  const startMs = performance.now();
  Deno.exitCode = await main([...Deno.args, "--module=BC-1602B"]);
  const seconds = ((performance.now() - startMs) / 1000).toFixed(2).padStart(6);
  console.error(`${seconds} s, peak ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MiB`);
} else {
  for (const [index, name] of CAPTURE_FORMS.entries()) {
    for (const megabytes of [0.1, 10, 100]) {
      const path = Deno.makeTempFileSync({ prefix: "dotglass-" });
      try {
        inChild("write", path, `${index}`, `${megabytes * 1e6}`);
        for (const flags of name === "VCD" ? [[], ["--decode"]] : [[]]) {
          const label = `${name}, ${megabytes} MB ${flags}`;
          console.log(`  ${label.padEnd(28)}${inChild("replay", path, ...flags)}`);
        }
      } finally {
        Deno.removeSync(path);
      }
    }
  }
}
