import { pathToFileURL } from "node:url";
import { buildModule } from "../../../workbench/bundler/module.ts";
import { inTempDir } from "../../lcd.ts";

/** Calls `use` with the URL of an entry, which may import `./other.ts`, and with its folder. */
export function withEntry(source, use, other = "") {
  return inTempDir(async (dir) => {
    await Deno.writeTextFile(`${dir}/M.ts`, source);
    await Deno.writeTextFile(`${dir}/other.ts`, other);
    return use(pathToFileURL(`${dir}/M.ts`), dir);
  });
}

/** The board module that an entry makes. */
export const build = (source, other) =>
  withEntry(source, async (entry) => (await buildModule("M", entry)).code, other);
