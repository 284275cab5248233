import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../../../src/errors.ts";

const QEMU = "qemu-system-arm";
/** The plugin calls QEMU's own functions, which may change from one release to the next. */
const VERSION = "7.2";
const TOOL_LIMIT_MS = 120_000;

/** A QEMU process with the plugin, and this process's ends of its standard streams. */
export interface Launched {
  readonly child: ChildProcess;
  readonly commands: number;
  readonly events: number;
  readonly errors: number;
  /** Removes the plugin's file. Call it once QEMU has loaded that, or has died. */
  tidy(): void;
}

function runTool(command: string, args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: "utf8",
    timeout: TOOL_LIMIT_MS,
  });
  if (status === 0) return stdout;
  const cause = stderr?.trim() || error?.message || `exit code ${status}`;
  return fail("unsupported", "start the STM32", `it needs ${command}, which failed: ${cause}`);
}

let compiled: Uint8Array | undefined;

function writePlugin(path: string): void {
  if (compiled) return writeFileSync(path, compiled);
  const version = /version (\S+)/.exec(runTool(QEMU, ["--version"]))?.[1];
  if (!version?.startsWith(`${VERSION}.`)) {
    fail("unsupported", "start the STM32", `it needs ${QEMU} ${VERSION}, and this is ${version}`);
  }
  const source = fileURLToPath(new URL("bridge.c", import.meta.url));
  runTool("cc", ["-O2", "-shared", "-fPIC", "-pthread", "-o", path, source, "-lm"]);
  compiled = readFileSync(path);
}

/** A pipe whose ends block, which those of `spawn` do not. */
function openPipe(path: string): { reader: number; writer: number } {
  runTool("mkfifo", [path]);
  // Opening one end waits until the other is open.
  const both = openSync(path, "r+");
  const ends = { reader: openSync(path, "r"), writer: openSync(path, "w") };
  closeSync(both);
  return ends;
}

/** Starts QEMU. It ends by itself when `commands` is closed, and so when this process ends. */
export function launch(instructionNs: number): Launched {
  const folder = mkdtempSync(join(tmpdir(), "dotglass-"));
  const tidy = () => rmSync(folder, { recursive: true, force: true });
  try {
    writePlugin(join(folder, "bridge.so"));
    const commands = openPipe(join(folder, "commands"));
    const events = openPipe(join(folder, "events"));
    const errors = openSync(join(folder, "errors"), "w+");
    const child = spawn(QEMU, [
      ...["-machine", "netduinoplus2", "-nodefaults", "-no-user-config", "-display", "none"],
      // The longest instruction time leaves the finest steps, once the plugin has scaled it.
      ...["-icount", "shift=10,sleep=off"],
      ...["-plugin", `./bridge.so,instruction_ns=${instructionNs}`],
    ], { cwd: folder, stdio: [commands.reader, events.writer, errors] });
    // A failure to start shows as the end of `events`.
    child.on("error", () => {});
    child.unref();
    closeSync(commands.reader);
    closeSync(events.writer);
    return { child, commands: commands.writer, events: events.reader, errors, tidy };
  } catch (error) {
    tidy();
    throw error;
  }
}
