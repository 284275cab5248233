import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import process from "node:process";
import * as esbuild from "esbuild";
import { quote, refuse } from "../../src/check.ts";
import { decodeText } from "../../src/text/decode.ts";
import { type Program, withModules } from "../flash/upload.ts";
import { link, report } from "./compile.ts";
import { toScript } from "./imports.ts";
import { findProblems } from "./language.ts";
import { lower, mend } from "./lower.ts";
import { bundleModule } from "./module.ts";
import { MODULE_NAMES } from "./names.ts";
import { resolve as resolveNames, scopeOf } from "./scopes.ts";
import type { Locate } from "./source_map.ts";
import { encodeEscapes, encodeText } from "./strings.ts";
import { parse } from "./syntax.ts";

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
  if (!isFile(path)) refuse(`read ${quote(path)}`, "there is no such file");
  if (statSync(path).size > MOST_BYTES) refuse(`read ${quote(path)}`, "it is larger than 512 KiB");
  return decodeText(readFileSync(path));
}

/** An export clause that keeps all top-level names, for `onInit` and for use at the prompt. */
async function keepNames(source: string, loader: esbuild.Loader): Promise<string> {
  // The build proper reports a syntax error, with its file.
  const { code } = await esbuild.transform(source, { loader }).catch(() => ({ code: "" }));
  const root = parse(code);
  const names = [...resolveNames(root).uses.keys()].filter((name) =>
    scopeOf(name) === root && !name.parent!.type.startsWith("Import")
  );
  return `\n;export { ${names.map(({ text }, i) => `${text} as $$${i}`).join(", ")} };`;
}

function userFiles(entry: string, read: Read): esbuild.Plugin {
  return {
    name: "program",
    setup(build) {
      build.onResolve({ filter: /^([\w-]+|https?:.*)$/ }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /^/ }, async ({ path }) => {
        const type = extname(path).toLowerCase();
        const loader = type === ".json" ? "json" : /^\.[cm]?ts$/.test(type) ? "ts" : "js";
        const source = encodeText(read(path));
        return {
          loader,
          contents: source + (path === entry ? await keepNames(source, loader) : ""),
        };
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

/** Bundles the program in a file. With `small`, it is for a SAVE_ON_FLASH build. */
export async function bundleProgram(path: string, small: boolean): Promise<BundledProgram> {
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
    refuse(`bundle ${path}`, "once bundled it is larger than 512 KiB");
  }
  const root = parse(toScript(linked.root));
  report(path, { ...linked, root }, findProblems(root, small));
  const code = mend(encodeEscapes(lower(root, small)), small);
  const program = await withModules(code, (name) => findModule(dirname(entry), name, read));
  return { ...program, locate: linked.locate, files };
}
