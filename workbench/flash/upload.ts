// No runtime global is used here, so that a page can make an upload too.
import { bytesLiteral, escapeByte, toBytes } from "../script/text.ts";
import { replaceTokens, type Token, tokenize } from "../script/tokens.ts";
import type { Program } from "./program.ts";

export { type Program, START } from "./program.ts";

/** The name token of each `require("name")`. */
function requires(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ kind }, i) =>
    kind === "string" && tokens[i - 1]?.text === "(" && tokens[i - 2]?.text === "require" &&
    tokens[i - 3]?.text !== "." && tokens[i + 1]?.text === ")"
  );
}

/** Gathers the modules that `code` needs. `find` gives a source, or nothing for a board's own. */
export async function withModules(
  code: string,
  find: (name: string) => string | undefined | Promise<string | undefined>,
): Promise<Program> {
  const modules = new Map<string, string>();
  const seen = new Set<string>();
  const gather = async (source: string): Promise<void> => {
    for (const name of requires(tokenize(source)).map(({ text }) => text.slice(1, -1))) {
      if (seen.has(name)) continue;
      seen.add(name);
      const found = await find(name);
      if (found === undefined) continue;
      await gather(found);
      modules.set(name, found);
    }
  };
  await gather(code);
  return { code, modules };
}

/** Escapes all but printable ASCII in a literal: consoles and tools change or act on the rest. */
function printable({ kind, text }: Token): string {
  if (kind === "other") return text;
  return text.replace(/\r\n?/g, "\n").replace(
    /\\[ -~\n]|\\?([^ -~]+)/g,
    (all, run?: string) => run ? Array.from(toBytes(run), escapeByte).join("") : all,
  );
}

/**
 * A script in printable ASCII. Espruino's tools download whatever `require("name")` names, so a name
 * that `isHidden` gets a second pair of brackets.
 */
export function forConsole(script: string, isHidden: (name: string) => boolean): string {
  const tokens = tokenize(script);
  const hidden = new Set(requires(tokens).filter(({ text }) => isHidden(text.slice(1, -1))));
  return replaceTokens(
    script,
    tokens,
    (token) => hidden.has(token) ? `(${printable(token)})` : printable(token),
  );
}

/** The modules and the program as one script, for which no tool downloads those modules again. */
export function joinUpload({ code, modules }: Program): string {
  const cached = Array.from(
    modules,
    ([name, source]) => `Modules.addCached(${bytesLiteral(name)},function(){${source}\n});\n`,
  );
  return forConsole(`${cached.join("")}${code}\n`, (name) => modules.has(name));
}
