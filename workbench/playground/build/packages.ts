import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "esbuild";

/** The npm packages in a bundle. Deno keeps them in its cache, where esbuild would not look. */
export class Packages {
  readonly #folders = new Map<string, string>();

  readonly plugin: Plugin = {
    name: "packages",
    setup: (build) =>
      build.onResolve({ filter: /^[@a-z]/ }, ({ path: name, importer, kind }) => {
        if (kind === "entry-point") return;
        // One copy of each: CodeMirror tells its extensions apart by their classes.
        const folder = this.#folders.get(name) ?? folderOf(name, importer);
        this.#folders.set(name, folder);
        const { module, exports, main } = manifest(folder);
        return { path: join(folder, module ?? exports?.import ?? main), sideEffects: false };
      }),
  };

  /** The licence of each package that was bundled. */
  licences(): string {
    return [...this.#folders].sort().map(([name, folder]) =>
      `${name} ${manifest(folder).version}\n\n${readFileSync(join(folder, "LICENSE"), "utf8")}`
    ).join("\n\n");
  }
}

function manifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Each of these packages has its entry beside its manifest, or one folder down. */
function folderOf(name: string, importer: string): string {
  const entry = importer.endsWith(".ts")
    ? fileURLToPath(import.meta.resolve(name))
    : createRequire(importer).resolve(name);
  const folder = dirname(entry);
  return existsSync(join(folder, "package.json")) ? folder : dirname(folder);
}
