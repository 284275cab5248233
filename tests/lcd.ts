import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs the real `lcd` command from the project's root. */
export function lcd(args, { input = "", env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(
    Deno.execPath(),
    ["run", "-A", "--quiet", "workbench/cli/lcd.ts", ...args],
    {
      cwd: ROOT,
      input,
      env: { ...Deno.env.toObject(), ...env },
      encoding: "utf8",
      timeout: 120_000,
      maxBuffer: 64 << 20,
    },
  );
  return { code: status, stdout, stderr };
}

/** Calls `body` with a new folder, and removes it afterwards. */
export async function inTempDir(body) {
  const dir = await Deno.makeTempDir({ prefix: "dotglass-" });
  try {
    return await body(dir);
  } finally {
    await Deno.remove(dir, { recursive: true });
  }
}
