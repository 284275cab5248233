// A saved program is one file, modules and all, so that no module outlives the program that it was
// cut down for. A function that is read from Storage leaves its code there.
import { MODULE_NAMES } from "../../bundler/names.ts";
import { isKey } from "../../script/scopes.ts";
import { descend, isString, type Node, parse, rewrite } from "../../script/syntax.ts";
import { bytesLiteral, toBytes } from "../../script/text.ts";
import { packCode } from "./pretokenise.ts";
import type { Program } from "../../flash/program.ts";
import { joinUpload } from "../../flash/upload.ts";

/** The file that Espruino runs at power-on. */
export const BOOT_FILE = ".bootcde";

/** A string that is long enough to be worth a look-up, and can stand in a comment. */
function tableOf(node: Node): string | undefined {
  const isTable = isString(node) && !isKey(node) && /^[ -)+-~]{128,}$/.test(node.value);
  return isTable ? node.value : undefined;
}

/** The long strings of Dotglass's modules. A board would copy each to RAM if it read it as code. */
export function tablesOf({ modules }: Program): string[] {
  const own = [...modules].filter(([name]) => MODULE_NAMES.includes(name));
  const tables = own.flatMap(([, source]) =>
    descend(parse(source)).flatMap((n) => tableOf(n) ?? [])
  );
  return [...new Set(tables)];
}

/** The bytes of a saved program. It opens with its tables, which are used where they lie. */
export function bootFile(program: Program): string {
  const tables = tablesOf(program);
  const head = tables.length ? `/* ${tables.join("")} */` : "";
  const readInPlace = (node: Node) => {
    const table = tableOf(node);
    return table &&
      ` require("Storage").read("${BOOT_FILE}",${head.indexOf(table)},${table.length})`;
  };
  const cached = [...program.modules].map(([name, source]) => {
    const code = MODULE_NAMES.includes(name) ? rewrite(parse(source), readInPlace) : source;
    return `Modules.addCached(${bytesLiteral(name)},function(){${packCode(name, code)}\n});\n`;
  });
  return head + cached.join("") + toBytes(joinUpload({ code: program.code, modules: new Map() }));
}
