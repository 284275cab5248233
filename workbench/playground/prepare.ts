// Takes a program through the steps that `lcd run` and `lcd flash` do, but for those of esbuild.
import { BoardError } from "../emulator/board_error.ts";
import { findProblems, type Problem } from "../bundler/language.ts";
import { lower } from "../bundler/lower.ts";
import { mend } from "../bundler/mend.ts";
import { encodeText, markBytes } from "../bundler/strings.ts";
import { type Program, withModules } from "../flash/upload.ts";
import { descend, lineAt, type Node, parse, ParseError } from "../script/syntax.ts";

const MOST_CHARACTERS = 512 << 10;

/** The name of what the command's bundler would have lowered, if `node` is such a thing. */
function unloweredName(node: Node): string | undefined {
  if (/^(Import|Export\w+)Declaration$/.test(node.type)) return "import and export; use require";
  switch (node.type) {
    case "AssignmentExpression":
      return /^(\|\||&&|\?\?)=$/.test(node.operator) ? "||=, &&= and ??=" : undefined;
    case "CatchClause":
      return node.param ? undefined : "catch without a variable";
    case "ChainExpression":
      return "optional chains (?.)";
    case "StaticBlock":
      return "static blocks";
  }
}

function unlowered(node: Node): Problem[] {
  const name = unloweredName(node);
  return name ? [{ offset: node.start, cause: `Espruino lacks ${name}` }] : [];
}

function check(source: string): Node {
  let root: Node;
  try {
    root = parse(source, { exact: true });
  } catch (error) {
    throw error instanceof ParseError ? new BoardError(`${error}`, error.line) : error;
  }
  const [problem] = [...findProblems(root, false), ...descend(root).flatMap(unlowered)]
    .sort((a, b) => a.offset - b.offset);
  if (problem) throw new BoardError(problem.cause, lineAt(source, problem.offset));
  return root;
}

/** A program as a board takes it, with the modules that it needs. No line moves. */
export async function prepare(
  source: string,
  modules: Readonly<Record<string, string>>,
): Promise<Program> {
  if (source.length > MOST_CHARACTERS) {
    throw new BoardError("Cannot run the program: it is larger than 512 KiB");
  }
  const code = mend(encodeText(lower(check(markBytes(source)), false)), false);
  return await withModules(
    code,
    (name) => Object.hasOwn(modules, name) ? modules[name] : undefined,
  );
}
