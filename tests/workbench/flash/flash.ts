import { execFile } from "node:child_process";
import { writeText } from "../../../tools/files.ts";
import { inTempDir, ROOT } from "../../lcd.ts";

export const tool = Deno.env.get("DOTGLASS_ESPRUINO_TOOL");
export const noTool = tool ? undefined : "set DOTGLASS_ESPRUINO_TOOL to the espruino command";

/** Runs `lcd flash` without blocking, since the board runs in this process. */
export function flash(source, args, others = {}) {
  return inTempDir((dir) => {
    for (const [file, text] of Object.entries({ "app.ts": source, ...others })) {
      writeText(dir, file, text);
    }
    const words = ["run", "-A", "workbench/cli/lcd.ts", "flash", `${dir}/app.ts`, "--tool", tool];
    return new Promise((resolve) =>
      execFile(Deno.execPath(), [...words, ...args], { cwd: ROOT }, (error, stdout, stderr) => {
        resolve({ code: error?.code ?? 0, stdout, stderr });
      })
    );
  });
}
