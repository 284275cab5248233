// A program's top level is a script, whose names are globals and may be declared twice. esbuild
// treats it as an ES module, so names are disguised on the way in and restored on the way out.
import { declarerOf, isDeclared, type Name, rename, resolve, scopeOf } from "../script/scopes.ts";
import { descend, type Node, parse, rewrite } from "../script/syntax.ts";

const REPEAT = /\$\$again\d+$/;

/** Starts the name under which a top-level name is exported. */
const KEPT = "$$kept_";

function topLevelNames(root: Node): [Name, Name[]][] {
  return [...resolve(root).uses].filter(([name]) => scopeOf(name) === root);
}

/**
 * Renames every declaration of a top-level function that is declared twice, which esbuild refuses
 * or merges. Its uses then look like those of a global, of which esbuild assumes nothing.
 */
export function hideRepeats(code: string): string {
  const root = parse(code);
  const isFunctionName = (name: Name) => declarerOf(name)?.type === "FunctionDeclaration";
  const repeats = topLevelNames(root).flatMap(([first, uses]) => {
    const declarations = [first, ...uses.filter(isDeclared)];
    return declarations.length > 1 && declarations.some(isFunctionName) ? declarations : [];
  });
  const names = new Map<Node, string>(repeats.map((name, i) => [name, `${name.text}$$again${i}`]));
  return rewrite(root, (node) => names.get(node));
}

/** Undoes `hideRepeats`. */
export function showRepeats(code: string): string {
  return rewrite(
    parse(code),
    (node) => node.type === "Identifier" ? node.text.replace(REPEAT, "") : undefined,
  );
}

/** An export clause that keeps all top-level names, for `onInit` and for use at the prompt. */
export function keepNames(code: string): string {
  const names = topLevelNames(parse(code)).map(([name]) => name)
    .filter((name) => !name.parent!.type.startsWith("Import"));
  return `export { ${names.map(({ text }) => `${text} as ${KEPT}${text}`).join(", ")} };`;
}

/** Gives back each kept name that esbuild changed because an imported file has it too. */
export function restoreNames(root: Node): string {
  const swaps = new Map<string, string>();
  for (const node of descend(root)) {
    if (node.type !== "ExportSpecifier" || !node.exported.text.startsWith(KEPT)) continue;
    const [given, own] = [node.local.text, node.exported.text.slice(KEPT.length)];
    if (given !== own) swaps.set(given, own);
  }
  const taken = new Set(swaps.values());
  return rename(root, (name) => {
    if (scopeOf(name) === root && swaps.has(name.text)) return swaps.get(name.text);
    return taken.has(name.text) ? `${name.text}$$imported` : undefined;
  });
}
