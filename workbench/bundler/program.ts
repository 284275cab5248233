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
import { bundleModule, tailorModule, twinOf } from "./module.ts";
import { MODULE_NAMES } from "./names.ts";
import { freeSetUp, onlyCall } from "./set_up.ts";
import type { Locate } from "./source_map.ts";
import { encodeText, markBytes } from "./strings.ts";
import { EVERY_NAME, namesIn, worksOutNames } from "./tailor.ts";
import { hideRepeats, keepNames, restoreNames, showRepeats } from "./top_level.ts";

/** A user's program as a script, not yet minified. */
export interface BundledProgram extends Program {
  /** Finds the source of a line of `code`. */
  readonly locate: Locate;
  /** Every file of the user's that went into it. */
  readonly files: readonly string[];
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

/** What a board needs of a program's modules. */
export interface BoardNeeds {
  /** Whether they are to have the native kernel. */
  readonly native: boolean;
  /** Whether to leave out even what the prompt might want: unused calls, and a second `connect`. */
  readonly lean?: boolean;
}

/** The program's modules, with each of Dotglass's cut down to what the program and the others use. */
async function tailorModules(
  { code, modules }: Program,
  { native, lean }: BoardNeeds,
): Promise<Map<string, string>> {
  const isOwn = (name: string) => MODULE_NAMES.includes(name);
  const usersOwn = [...modules].filter(([name]) => !isOwn(name)).map(([, source]) => source);
  const isOpen = [code, ...usersOwn].some(worksOutNames);
  const tailored = new Map(modules);
  for (const name of [...modules.keys()].filter(isOwn)) {
    const others = [...modules].filter(([other]) => other !== name).map(([, source]) => source);
    // Any module may be handed a display, but Dotglass's load one another only by name.
    const loaders = [...usersOwn, ...others.filter((text) => text.includes(`require("${name}")`))];
    const isLean = lean && !isOpen;
    const source = await tailorModule(name, {
      native,
      isNamed: isOpen ? EVERY_NAME : namesIn([code, ...loaders]),
      isCalled: isLean ? namesIn([code, ...others]) : undefined,
    });
    const call = isLean ? onlyCall(name, code, loaders) : undefined;
    tailored.set(name, call ? freeSetUp(source, call) : source);
  }
  return tailored;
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
  const modules = board ? await tailorModules(program, board) : program.modules;
  return { code, modules, locate: linked.locate, files };
}
