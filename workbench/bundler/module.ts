import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";
import { quote, refuse } from "../../src/check.ts";
import { descend, isString, type Node, parse } from "../script/syntax.ts";
import { finish, link, report } from "./compile.ts";
import { assignExports } from "./exports.ts";
import { findProblems, type Problem } from "./language.ts";
import { lower } from "./lower.ts";
import { MODULE_NAMES } from "./names.ts";
import { shrink } from "./shrink.ts";
import { EVERY_NAME, type Names, settleOptional } from "./tailor.ts";
import { dropUnusedCalls } from "./unused_calls.ts";

/** A bundled board module. */
export interface BuiltModule {
  readonly code: string;
}

/** What a module is to hold. */
export interface Tailoring {
  /** Whether it has the native kernel. */
  readonly native: boolean;
  /** Whether the program may use an export. */
  readonly isNamed: Names;
  /** Whether it may use an optional part. Default: as `isNamed` says. */
  readonly isNeeded?: Names;
  /** Whether anything may call a method of that name. Default: it keeps every method. */
  readonly isCalled?: Names;
}

const WHOLE: Tailoring = { native: true, isNamed: EVERY_NAME };

const ROOT = new URL("../../", import.meta.url);

/** The folder of the modules' entries. */
export const MODULES: URL = new URL("targets/espruino/modules/", ROOT);

/** Files of the core that a board cannot run, and what is linked in place of each. */
const BOARD_TWINS: Readonly<Record<string, string>> = {
  "src/errors.ts": "targets/espruino/errors.ts",
};

const WITHOUT_KERNEL: typeof BOARD_TWINS = {
  ...BOARD_TWINS,
  "targets/espruino/hal/native/kernel.ts": "targets/espruino/hal/native/absent.ts",
};

/** Every twin. No import leads to one, so a package has to list them. */
export const TWINS: readonly string[] = Object.values(WITHOUT_KERNEL);

/** The file that a board links in place of one of the package's, in source or built, if any. */
export function twinOf(file: URL): URL | undefined {
  const twin = BOARD_TWINS[file.href.replace(ROOT.href, "").replace(/\.js$/, ".ts")];
  return twin ? new URL(twin, ROOT) : undefined;
}

/** Reads one of the package's own files, which are remote when it is run from JSR. */
async function readSource(url: URL): Promise<string> {
  if (url.protocol === "file:") return await readFile(fileURLToPath(url), "utf8");
  const response = await fetch(url, { signal: AbortSignal.timeout(30_000) });
  const text = await response.text();
  return response.ok ? text : refuse(`read ${url}`, `the server answered ${response.status}`);
}

/** Loads by URL, so that file, npm and https copies of the package bundle alike. */
function sources(entry: URL, twins: typeof BOARD_TWINS): Plugin {
  const namespace = "dotglass";
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /^/ }, ({ path, kind, pluginData }) => {
        if (kind !== "entry-point" && !path.startsWith(".")) return { path, external: true };
        const url = kind === "entry-point" ? entry : new URL(path, pluginData as string);
        const file = url.href.replace(ROOT.href, "");
        return { path: twins[file] ?? file, namespace, sideEffects: false };
      });
      build.onLoad({ filter: /^/ }, async ({ path }) => {
        const url = new URL(path, ROOT);
        return { contents: await readSource(url), loader: "ts", pluginData: url.href };
      });
    },
  };
}

/** Whether the entry's first line is `// espruino: small`. */
function isSmall(name: string, source: string): boolean {
  const words: string[] = /^\/\/ espruino:(.*)/.exec(source)?.[1].match(/\S+/g) ?? [];
  const unknown = words.find((word) => word !== "small");
  if (unknown) refuse(`bundle ${name}`, `${quote(unknown)} is not small, the only option`);
  return words.includes("small");
}

/** What a program may do, and a module may not. */
function moduleProblems(node: Node): Problem[] {
  const offset = node.start;
  if (node.type === "ImportDeclaration") return [{ offset, cause: "a package is imported" }];
  const wide = isString(node) && /\\u(?!00)..../.exec(node.text.replaceAll("\\\\", ""));
  return wide ? [{ offset, cause: `Espruino's 8-bit strings cannot hold ${wide[0]}` }] : [];
}

// esbuild would take a file that mentions `require` for a CommonJS module.
const REQUIRE = "$$require";

/** Bundles the module whose entry is at `entry`. */
export async function buildModule(
  name: string,
  entry: URL,
  { native, isNamed, isNeeded = isNamed, isCalled }: Tailoring = WHOLE,
): Promise<BuiltModule> {
  const small = isSmall(name, await readSource(entry));
  const linked = await link(name, small, {
    entryPoints: [name],
    plugins: [sources(entry, native ? BOARD_TWINS : WITHOUT_KERNEL)],
    define: { require: REQUIRE },
  }).catch((error: Error) => {
    error.message = error.message.replaceAll("dotglass:", "");
    throw error;
  });
  const locate: typeof linked.locate = (line, column) => {
    const place = linked.locate(line, column);
    return place && { ...place, file: place.file.replace("dotglass:", "") };
  };
  report(name, { ...linked, locate }, [
    ...findProblems(linked.root, small),
    ...descend(linked.root).flatMap(moduleProblems),
  ]);
  const settled = settleOptional(parse(lower(linked.root, small)), isNeeded);
  const script = assignExports(parse(settled), isNamed).replaceAll(REQUIRE, "require");
  const kept = isCalled ? dropUnusedCalls(parse(script), isCalled) : script;
  return { code: finish(name, await shrink(kept, small), small).replace(/;$/, "") };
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

/** The same, with only what one program needs. */
export async function tailorModule(name: string, tailoring: Tailoring): Promise<string> {
  return (await buildModule(name, new URL(`${name}.ts`, MODULES), tailoring)).code;
}
