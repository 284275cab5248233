import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import { quote, refuse } from "../../src/check.ts";
import { link, minify, report } from "./compile.ts";
import { inlineConstants } from "./constants.ts";
import { inlineFunctions } from "./inline_functions.ts";
import { findProblems } from "./language.ts";
import { lower } from "./lower.ts";
import { MODULE_NAMES } from "./names.ts";
import { resolve } from "./scopes.ts";
import { child, descend, items, type Node, parse, rewrite } from "./syntax.ts";

/** A bundled board module. */
export interface BuiltModule {
  readonly code: string;
  /** The most bytes that its entry allows it. */
  readonly budgetBytes?: number;
}

const ROOT = new URL("../../", import.meta.url);

/** The folder of the modules' entries. */
export const MODULES: URL = new URL("targets/espruino/modules/", ROOT);

/** Files of the core that a board cannot run, and what is linked in place of each. */
const BOARD_TWINS: Readonly<Record<string, string>> = {
  "src/errors.ts": "targets/espruino/errors.ts",
};

/** Reads one of the package's own files, which are remote when it is run from JSR. */
async function readSource(url: URL): Promise<string> {
  if (url.protocol === "file:") return await readFile(fileURLToPath(url), "utf8");
  const response = await fetch(url, { signal: AbortSignal.timeout(30_000) });
  const text = await response.text();
  return response.ok ? text : refuse(`read ${url}`, `the server answered ${response.status}`);
}

/** Loads by URL, so that file, npm and https copies of the package bundle alike. */
function sources(entry: URL): Plugin {
  const namespace = "dotglass";
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /^/ }, ({ path, kind, pluginData }) => {
        if (kind !== "entry-point" && !path.startsWith(".")) return { path, external: true };
        const url = kind === "entry-point" ? entry : new URL(path, pluginData as string);
        const file = url.href.replace(ROOT.href, "");
        return { path: BOARD_TWINS[file] ?? file, namespace, sideEffects: false };
      });
      build.onLoad({ filter: /^/ }, async ({ path }) => {
        const url = new URL(path, ROOT);
        return { contents: await readSource(url), loader: "ts", pluginData: url.href };
      });
    },
  };
}

function readOptions(name: string, source: string) {
  const budgetBytes = undefined as number | undefined;
  const options = { small: false, inline: false, budgetBytes, mangle: "" };
  for (const word of /^\/\/ espruino:(.*)/.exec(source)?.[1].match(/\S+/g) ?? []) {
    if (word === "small" || word === "inline") options[word] = true;
    else if (/^budget=\d+$/.test(word)) options.budgetBytes = Number(word.slice(7));
    else if (/^mangle=[\w,]+$/.test(word)) options.mangle += `,${word.slice(7)}`;
    else {refuse(
        `bundle ${name}`,
        `${quote(word)} is not small, inline, budget=BYTES or mangle=NAMES`,
      );}
  }
  return options;
}

// esbuild would wrap a file that mentions `exports` or `require` as a CommonJS module.
const EXPORTS = "$$exports";

/** Turns the export clause into assignments. A function that only it names is moved into one. */
function assignExports(code: string): string {
  const root = parse(code);
  const clause = child(root, "ExportDeclaration");
  if (!clause) return code;
  const { uses, declarations } = resolve(root);
  const edits = new Map<Node, string>();
  let assignments = "";
  items(child(clause, "ExportGroup")!).forEach((local, i, words) => {
    if (local.type === "as" || words[i - 1]?.type === "as") return;
    const target = `${EXPORTS}.${(words[i + 1]?.type === "as" ? words[i + 2] : local).text}`;
    const name = declarations.get(local)!;
    const movable = name.parent!.type === "FunctionDeclaration" && uses.get(name)!.length === 1;
    if (movable) edits.set(name.parent!, "");
    const value = movable
      ? rewrite(name.parent!, (node) => node === name ? "" : undefined)
      : name.text;
    assignments += `${target}=${value};`;
  });
  edits.set(clause, assignments);
  return rewrite(root, (node) => edits.get(node));
}

/** Bundles the module whose entry is at `entry`. */
export async function buildModule(name: string, entry: URL): Promise<BuiltModule> {
  const { small, inline, budgetBytes, mangle } = readOptions(name, await readSource(entry));
  const linked = await link(name, small, {
    entryPoints: [name],
    plugins: [sources(entry)],
    define: { require: "$$require" },
  }).catch((error: Error) => {
    throw new Error(error.message.replaceAll("dotglass:", ""));
  });
  const problems = findProblems(linked.root, small);
  for (const { type, text, from: offset } of descend(linked.root)) {
    if (type === "ImportDeclaration") problems.push({ offset, cause: "a package is imported" });
    if (type === "Escape" && /^\\u(?!00)/.test(text)) {
      problems.push({ offset, cause: `Espruino's 8-bit strings cannot hold ${text}` });
    }
  }
  const locate: typeof linked.locate = (line, column) => {
    const place = linked.locate(line, column);
    return place && { ...place, file: place.file.replace("dotglass:", "") };
  };
  report(name, { ...linked, locate }, problems);
  const flat = inlineConstants(assignExports(lower(linked.root, small)));
  const code = await minify(name, inline ? inlineFunctions(flat) : flat, small, {
    format: "esm",
    treeShaking: true,
    mangleProps: mangle ? new RegExp(`^(${mangle.slice(1).replaceAll(",", "|")})$`) : undefined,
  });
  return { code: code.replace(/\$\$(?=exports|require)|;$/g, ""), budgetBytes };
}

const built = new Map<string, Promise<string>>();

/** The minified source of a board module, such as `ST7066`. */
export function bundleModule(name: string): Promise<string> {
  if (!MODULE_NAMES.includes(name)) {
    refuse(
      "bundle",
      `${quote(name)} is not the name of a board module: ${MODULE_NAMES.join(", ")}`,
    );
  }
  if (!built.has(name)) {
    built.set(name, buildModule(name, new URL(`${name}.ts`, MODULES)).then(({ code }) => code));
  }
  return built.get(name)!;
}
