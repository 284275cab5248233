import { join } from "node:path";
import { buildModule } from "../../workbench/bundler/module.ts";

/** Writes one board module into a folder. Returns its size in words. */
export async function writeModule(name: string, entry: URL, folder: string): Promise<string> {
  const { code } = await buildModule(name, entry);
  await Deno.writeTextFile(join(folder, `${name}.js`), code);
  return `${code.length} bytes`;
}
