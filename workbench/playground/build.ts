// Builds the element, the library and the playground into one folder of static files.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { bundleModule } from "../bundler/module.ts";
import { MODULE_NAMES } from "../bundler/names.ts";
import { readExamples } from "./build/examples.ts";
import { Packages } from "./build/packages.ts";
import type { Assets } from "./assets.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(entry: string, options: esbuild.BuildOptions = {}): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [here(entry)],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

async function playground(): Promise<Record<string, string>> {
  const packages = new Packages();
  const modules = await Promise.all(MODULE_NAMES.map(async (n) => [n, await bundleModule(n)]));
  // A classic script also loads from a file: address, and ASCII whatever charset a host names.
  const script = { format: "iife", charset: "ascii" } as const;
  const assets: Assets = {
    worker: await bundle("worker/main.ts", { ...script, plugins: [packages.plugin] }),
    modules: Object.fromEntries(modules),
    examples: readExamples(),
  };
  return {
    "index.html": readFileSync(here("index.html"), "utf8"),
    "playground.css": await bundle("playground.css", { target: "chrome111" }),
    "playground.js": await bundle("main.ts", {
      ...script,
      plugins: [packages.plugin],
      define: { BUILT_ASSETS: JSON.stringify(JSON.stringify(assets)) },
    }),
    "LICENSES.txt": `Dotglass\n\n${readFileSync(here("../../LICENSE"), "utf8")}\n\n` +
      packages.licences(),
  };
}

/** The text of each file by its name. */
export async function browserFiles(): Promise<Record<string, string>> {
  return {
    // Shared chunks would cost the character page more than they save the others.
    "dotglass-lcd.js": await bundle("../../targets/browser/element/element.ts"),
    "dotglass-lcd-graphic.js": await bundle("../../targets/browser/element/graphic.ts"),
    "dotglass-lcd-tft.js": await bundle("../../targets/browser/element/tft.ts"),
    "dotglass.js": await bundle("../../targets/browser/mod.ts"),
    ...await playground(),
  };
}

/** Writes the files, by default to dist/browser. Returns the element's size in words. */
export async function buildBrowser(folder: string = here("../../dist/browser")): Promise<string> {
  const files = await browserFiles();
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return `dotglass-lcd.js is ${gzipSync(files["dotglass-lcd.js"]).length} bytes gzipped`;
}
