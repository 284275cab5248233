// Takes a program through the steps that `lcd run` and `lcd flash` do, but for those of esbuild.
import { BoardError } from "../emulator/board_error.ts";
import { findProblems, type Problem } from "../bundler/language.ts";
import { lower, mend } from "../bundler/lower.ts";
import { encodeEscapes, encodeText } from "../bundler/strings.ts";
import { descend, type Node, parse } from "../bundler/syntax.ts";
import { type Program, withModules } from "../flash/upload.ts";

const MOST_CHARACTERS = 512 << 10;

/** What the command's bundler would have lowered: a node's type, its text, and its name. */
const UNLOWERED: readonly [type: RegExp, text: RegExp, name: string][] = [
  [/^(Import|Export)Declaration$/, /^/, "import and export; use require"],
  [/^UpdateOp$/, /^(\|\||&&|\?\?)=$/, "||=, &&= and ??="],
  [/^CatchClause$/, /^catch\s*\{/, "catch without a variable"],
  [/^\?\.$/, /^/, "optional chains (?.)"],
  [/^Escape$/, /^\\u\{/, "\\u{...} escapes; type the character itself"],
  [/^StaticBlock$/, /^/, "static blocks"],
];

function unlowered(node: Node): Problem[] {
  return UNLOWERED.filter(([type, text]) => type.test(node.type) && text.test(node.text))
    .map(([, , name]) => ({ offset: node.from, cause: `Espruino lacks ${name}` }));
}

function firstProblem(root: Node): Problem | undefined {
  const nodes = descend(root);
  try {
    // This compiles and does not run. The engine has the better words, and the parser the place.
    new Function(root.text);
  } catch (error) {
    const fault = nodes.find(({ type }) => type === "⚠");
    if (fault) return { offset: fault.from, cause: `${error}` };
    return nodes.flatMap(unlowered)[0] ??
      { offset: faultyPrefix(root, `${error}`), cause: `${error}` };
  }
  // A board runs a plain template as it is.
  const plain = new Set(
    nodes.filter((node) =>
      node.type === "TemplateString" && node.parent!.type !== "TaggedTemplateExpression"
    ).map(({ from }) => from),
  );
  const problems = findProblems(root, false).filter(({ offset }) => !plain.has(offset));
  return [...problems, ...nodes.flatMap(unlowered)].sort((a, b) => a.offset - b.offset)[0];
}

/** The start of the first statement that brings on an error that the parser cannot see. */
function faultyPrefix({ text, children }: Node, message: string): number {
  let [low, high] = [0, children.length - 1];
  while (low < high) {
    const middle = low + high >> 1;
    try {
      new Function(text.slice(0, children[middle + 1].from));
      low = middle + 1;
    } catch (error) {
      if (`${error}` === message) high = middle;
      else low = middle + 1;
    }
  }
  return children[low]?.from ?? 0;
}

/** A program as a board takes it, with the modules that it needs. No line moves. */
export async function prepare(
  source: string,
  modules: Readonly<Record<string, string>>,
): Promise<Program> {
  if (source.length > MOST_CHARACTERS) {
    throw new BoardError("Cannot run the program: it is larger than 512 KiB");
  }
  const root = parse(encodeText(source));
  const problem = firstProblem(root);
  if (problem) {
    throw new BoardError(problem.cause, root.text.slice(0, problem.offset).split("\n").length);
  }
  const code = mend(encodeEscapes(lower(root, false)), false);
  return await withModules(
    code,
    (name) => Object.hasOwn(modules, name) ? modules[name] : undefined,
  );
}
