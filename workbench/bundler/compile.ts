import * as esbuild from "esbuild";
import { fail } from "../../src/errors.ts";
import { type Node, parse } from "../script/syntax.ts";
import { findProblems, type Problem } from "./language.ts";
import { mend } from "./mend.ts";
import { type Locate, readSourceMap } from "./source_map.ts";
import { hideRepeats, showRepeats } from "./top_level.ts";

/** esbuild lowers these without a helper, and its minifier then never writes them. */
function supported(small: boolean): Record<string, boolean> {
  return {
    "optional-chain": false,
    "logical-assignment": false,
    "optional-catch-binding": false,
    "template-literal": false,
    "unicode-escapes": false,
    "class-static-blocks": false,
    arrow: !small,
  };
}

/** TypeScript's class fields become assignments in the constructor. */
export const TYPESCRIPT: esbuild.TsconfigRaw = {
  compilerOptions: { useDefineForClassFields: false },
};

/** Files joined into one ES module, unminified. */
export interface Linked {
  readonly root: Node;
  readonly locate: Locate;
}

const MOST_LISTED = 10;

function refuseBundle(name: string, causes: readonly string[]): never {
  const lines = [...new Set(causes)];
  const rest = lines.length - MOST_LISTED;
  if (rest > 0) lines.splice(MOST_LISTED, rest, `and ${rest} more`);
  return fail("bad-file", `bundle ${name}`, lines.join("\n  "));
}

/** Joins an entry point and what it imports. `name` is for errors. */
export async function link(
  name: string,
  small: boolean,
  options: esbuild.BuildOptions,
): Promise<Linked> {
  const { outputFiles } = await esbuild.build({
    ...options,
    bundle: true,
    format: "esm",
    platform: "neutral",
    mainFields: ["module", "main"],
    outfile: "bundle.js",
    write: false,
    sourcemap: "external",
    sourcesContent: false,
    legalComments: "none",
    logLevel: "silent",
    supported: supported(small),
    tsconfigRaw: TYPESCRIPT,
  }).catch((error: esbuild.BuildFailure) => {
    if (!error.errors) throw error;
    return refuseBundle(
      name,
      error.errors.map(({ location: at, text }) => at ? `${at.file}:${at.line}: ${text}` : text),
    );
  });
  const text = (end: string) => outputFiles.find(({ path }) => path.endsWith(end))!.text;
  return { root: parse(text(".js")), locate: readSourceMap(text(".map")) };
}

/** Refuses the bundle if there are problems, with the file and line of each. */
export function report(name: string, { root, locate }: Linked, problems: readonly Problem[]): void {
  if (problems.length === 0) return;
  const causes = problems.slice(0, 100).map(({ offset, cause }) => {
    const lines = root.text.slice(0, offset).split("\n");
    const place = locate(lines.length, lines[lines.length - 1].length);
    // Code with no source is a helper that esbuild added to join the two kinds of module.
    return place
      ? `${place.file}:${place.line}: ${cause}`
      : "load a file that has `export` by `import`, and one that sets `exports` by `require`";
  });
  refuseBundle(name, causes);
}

/** Mends minified code, and checks that it is still within Espruino's language. */
export function finish(name: string, minified: string, small: boolean): string {
  const mended = mend(minified, small);
  const causes = findProblems(parse(mended), small).map(({ offset, cause }) =>
    `once minified, ${cause}: ${mended.slice(offset, offset + 40)}`
  );
  return causes.length ? refuseBundle(name, causes) : mended;
}

/** Minifies a bundled program. Its top-level names stay. */
export async function minify(name: string, code: string, small: boolean): Promise<string> {
  const result = await esbuild.transform(hideRepeats(code), {
    minify: true,
    supported: { ...supported(small), "object-extensions": !small },
  });
  return finish(name, showRepeats(result.code.trim()), small);
}
