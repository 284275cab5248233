import { join } from "node:path";
import { buildModule } from "../../workbench/bundler/module.ts";

/** Writes one board module into a folder. Returns its size in words, and throws past its budget. */
export async function writeModule(name: string, entry: URL, folder: string): Promise<string> {
  const { code, budgetBytes } = await buildModule(name, entry);
  await Deno.writeTextFile(join(folder, `${name}.js`), code);
  if (budgetBytes === undefined) return `${code.length} bytes`;
  if (code.length <= budgetBytes) return `${code.length} of ${budgetBytes} bytes`;
  throw new Error(
    `Cannot build ${name}: ${code.length} bytes is over its budget of ${budgetBytes}`,
  );
}
