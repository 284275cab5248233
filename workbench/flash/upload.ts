// No runtime global is used here, so that a page can make an upload too.
import { type Token, tokenize } from "../emulator/stand_in/tokens.ts";
import { bytesLiteral } from "../emulator/text.ts";

/** A program for a board, with the modules that go with it. */
export interface Program {
  /** A script that reaches modules by `require`. */
  readonly code: string;
  /** The source of each module by its name, each after those that it requires. */
  readonly modules: ReadonlyMap<string, string>;
}

/** What Espruino does after it has run saved code at power-on. */
export const START = 'E.emit("init");if(global.onInit)setTimeout(onInit,0);';

/** The name token of each `require("name")`. */
function requires(tokens: readonly Token[]): Token[] {
  return tokens.filter(({ text }, i) =>
    /^["']/.test(text) && tokens[i - 1]?.text === "(" && tokens[i - 2]?.text === "require" &&
    tokens[i - 3]?.text !== "." && tokens[i + 1].text === ")"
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

/**
 * The modules and the program as one script. Espruino's tools download whatever `require("name")`
 * names, so a name that is included, or with `offline` every name, gets a second pair of brackets.
 */
export function joinUpload({ code, modules }: Program, offline: boolean = false): string {
  const cached = Array.from(
    modules,
    ([name, source]) => `Modules.addCached(${bytesLiteral(name)},function(){${source}\n});\n`,
  );
  const tokens = tokenize(`${cached.join("")}${code}\n`);
  for (const name of requires(tokens)) {
    if (offline || modules.has(name.text.slice(1, -1))) name.text = `(${name.text})`;
  }
  return tokens.map(({ before, text }) => before + text).join("");
}
