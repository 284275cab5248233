import { Buffer } from "node:buffer";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { quote } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";
import { decodeText } from "../../src/text/decode.ts";
import { type Program, withModules } from "../flash/upload.ts";
import { parse } from "../script/syntax.ts";
import { link, report, TYPESCRIPT } from "./compile.ts";
import { toScript } from "./imports.ts";
import { findProblems } from "./language.ts";
import { lower } from "./lower.ts";
import { mend } from "./mend.ts";
import { bundleModule, twinOf } from "./module.ts";
import { MODULE_NAMES } from "./names.ts";
import type { Locate } from "./source_map.ts";
import { encodeText, markBytes } from "./strings.ts";
import { type BoardNeeds, type Hindrances, tailorProgram } from "./tailor_program.ts";
import { hideRepeats, keepNames, restoreNames, showRepeats } from "./top_level.ts";

/** A user's program as a script, not yet minified. */
export interface BundledProgram extends Program {
  /** Finds the source of a line of `code`. */
  readonly locate: Locate;
  /** Every file of the user's that went into it. */
  readonly files: readonly string[];
  /** Present if it was bundled for a board. */
  readonly hindrances?: Hindrances;
}

type Read = (path: string) => string;

/** More than any Espruino board has room for. */
const MOST_BYTES = 512 << 10;

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function readText(path: string): string {
  if (!isFile(path)) fail("unavailable", `read ${quote(path)}`, "there is no such file");
  if (statSync(path).size > MOST_BYTES) {
    fail("bad-file", `read ${quote(path)}`, "it is larger than 512 KiB");
  }
  return decodeText(readFileSync(path));
}

/** The program's own file, read as a script, and written as a module that exports its names. */
async function asModule(
  path: string,
  source: string,
  loader: esbuild.Loader,
): Promise<esbuild.OnLoadResult> {
  const script = await esbuild.transform(source, {
    loader,
    sourcefile: basename(path),
    sourcemap: "external",
    tsconfigRaw: TYPESCRIPT,
  }).catch(() => undefined);
  // The build proper reports a syntax error, with its file.
  if (!script) return { loader, contents: `${source}\n;export {};` };
  const code = hideRepeats(script.code);
  const map = `data:application/json;base64,${Buffer.from(script.map).toString("base64")}`;
  return { loader: "js", contents: `${code}${keepNames(code)}\n//# sourceMappingURL=${map}` };
}

function userFiles(entry: string, read: Read): esbuild.Plugin {
  return {
    name: "program",
    setup(build) {
      build.onResolve({ filter: /^([\w-]+|https?:.*)$/ }, ({ path }) => ({ path, external: true }));
      // A program may import Dotglass's own source, and then needs a board's twins as a module does.
      build.onResolve({ filter: /errors\.[jt]s$/ }, ({ path, resolveDir }) => {
        const twin = twinOf(pathToFileURL(resolve(resolveDir, path)));
        return twin && { path: fileURLToPath(twin) };
      });
      build.onLoad({ filter: /^/ }, ({ path }) => {
        const type = extname(path).toLowerCase();
        const loader = type === ".json" ? "json" : /^\.[cm]?ts$/.test(type) ? "ts" : "js";
        const contents = markBytes(read(path));
        return path === entry ? asModule(path, contents, loader) : { loader, contents };
      });
    },
  };
}

/** One of Dotglass's modules, or a file in `modules/` beside the program, as Espruino's tools do. */
function findModule(
  folder: string,
  name: string,
  read: Read,
): Promise<string> | string | undefined {
  if (MODULE_NAMES.includes(name)) return bundleModule(name);
  if (!/^[\w.-]+$/.test(name)) return;
  const paths = [".min.js", ".js"].map((type) => join(folder, "modules", name + type));
  if (name === "HD44780") paths.push(process.env.DOTGLASS_STOCK_HD44780 ?? "");
  const path = paths.find(isFile);
  return path && read(path);
}

/**
 * Bundles the program in a file. With `small`, it is for a SAVE_ON_FLASH build. With `board`, its
 * modules hold only what it uses.
 */
export async function bundleProgram(
  path: string,
  small: boolean,
  board?: BoardNeeds,
): Promise<BundledProgram> {
  readText(path);
  const files: string[] = [];
  const read: Read = (file) => {
    files.push(file);
    return readText(file);
  };
  const entry = realpathSync(resolve(path));
  const linked = await link(path, small, {
    absWorkingDir: process.cwd(),
    entryPoints: [entry],
    plugins: [userFiles(entry, read)],
  });
  if (linked.root.text.length > MOST_BYTES) {
    fail("bad-file", `bundle ${path}`, "once bundled it is larger than 512 KiB");
  }
  const root = parse(showRepeats(toScript(parse(restoreNames(linked.root)))));
  report(path, { ...linked, root }, findProblems(root, small));
  const code = mend(encodeText(lower(root, small)), small);
  const program = await withModules(code, (name) => findModule(dirname(entry), name, read));
  const tailored = board && await tailorProgram(program, board);
  return { ...program, ...tailored, locate: linked.locate, files };
}
