// Files that a command writes. None replaces an input, and none is ever seen half written.
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import process from "node:process";
import { refuse } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";
import type { Flags } from "./command.ts";
import { textFlag } from "./flags.ts";

const OUTPUT_FLAGS = ["png", "svg", "vcd", "raw", "ts", "espruino", "out"];

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

/** Runs a file operation, and words its failure as "Cannot `verb` `path`: cause". */
export function onFile<T>(verb: string, path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code = "", message } = error as { code?: string; message: string };
    // Not `quote`, which would cut a long path short of its file's name.
    return fail("unavailable", `${verb} ${JSON.stringify(path)}`, FILE_ERRORS[code] ?? message);
  }
}

let drafts = 0;

const statOf = (path: string) => fs.statSync(path, { throwIfNoEntry: false });

/** What is the same for two names of one file, through links or in another letter case. */
function identity(path: string, stats: fs.Stats | undefined): string {
  if (stats?.ino) return `${stats.dev} ${stats.ino}`;
  return join(fs.realpathSync(dirname(resolve(path))), basename(path));
}

function inputIdentity(path: string): string | undefined {
  try {
    return identity(path, path === "-" ? fs.fstatSync(0) : statOf(path));
  } catch { /* Reading it will say what is wrong. */ }
}

/**
 * Refuses, before any work is done, an output that has no folder to go in, or that would replace
 * another output or one of `inputs`, in which `-` is standard input.
 */
export function checkOutputs(flags: Flags, inputs: readonly (string | undefined)[]): void {
  const taken = new Map(inputs.map((path) => [path && inputIdentity(path), "an input"]));
  for (const name of OUTPUT_FLAGS) {
    const path = textFlag(flags, name);
    if (path === undefined) continue;
    if (path === "" || path === "-") refuse("run", `--${name} needs the name of a file`);
    onFile("write", path, () => {
      const stats = statOf(path);
      if (stats?.isDirectory()) throw new Error(FILE_ERRORS.EISDIR);
      if (stats && !stats.isFile()) return;
      const key = identity(path, stats), other = taken.get(key);
      if (other) throw new Error(`--${name} would overwrite ${other}`);
      taken.set(key, `the file of --${name}`);
    });
  }
}

/** A file that is being written. */
export interface Output {
  write(content: Uint8Array | string): void;
  /** Puts the file in its place, unless a write failed. */
  close(): void;
}

/** Starts a file beside `path`, which takes that name once it is whole. */
export function openOutput(path: string): Output {
  const attempt = <T>(operation: () => T) => onFile("write", path, operation);
  const stats = attempt(() => statOf(path));
  // A device or a pipe cannot be replaced, so it is written directly.
  const direct = stats && (!stats.isFile() || path.startsWith("/dev/"));
  const final = stats && !direct ? attempt(() => fs.realpathSync(path)) : path;
  const draft = direct ? path : join(dirname(final), `.lcd-${process.pid}-${drafts++}.part`);
  if (stats) attempt(() => fs.accessSync(path, fs.constants.W_OK));
  const file = attempt(() => fs.openSync(draft, direct ? "w" : "wx", stats && stats.mode & 0o777));
  const discard = () => direct || fs.rmSync(draft, { force: true });
  process.on("exit", discard);
  let whole = true;
  return {
    write(content) {
      if (!whole) return;
      whole = false;
      attempt(() => fs.writeFileSync(file, content));
      whole = true;
    },
    close() {
      attempt(() => fs.closeSync(file));
      if (whole && !direct) attempt(() => fs.renameSync(draft, final));
      discard();
      process.off("exit", discard);
    },
  };
}

/** Writes a whole file. */
export function writeOutput(path: string, content: Uint8Array | string): void {
  const output = openOutput(path);
  output.write(content);
  output.close();
}
