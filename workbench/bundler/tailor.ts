// Leaves out of a module what a program cannot reach, judged by the words in the program's text.
import {
  descend,
  isCalled,
  isString,
  memberName,
  type Node,
  parse,
  rewrite,
} from "../script/syntax.ts";
import { tokenize } from "../script/tokens.ts";

/** Whether a program may use a name. */
export type Names = (name: string) => boolean;

/** For a module that is to serve any program. */
export const EVERY_NAME: Names = () => true;

/** Whether a value is called where it stands, or by `call`, `apply` or `bind`. */
function isRun(value: Node): boolean {
  return isCalled(value) || /^(call|apply|bind)$/.test(memberName(value.parent!) ?? "");
}

/** The variable that is given a value, if any. */
function holderOf({ parent }: Node): string | undefined {
  if (parent?.type === "VariableDeclarator") return parent.id.text;
  return parent?.type === "AssignmentExpression" ? parent.left.text : undefined;
}

/** Whether a program calls something by a name that it works out, as `lcd[command]()` does. */
function callsByComputedName(nodes: readonly Node[]): boolean {
  const called = new Set<string | undefined>(nodes.filter(isRun).map(({ text }) => text));
  return nodes.some((node) =>
    node.type === "MemberExpression" && node.computed && node.property.type !== "Literal" &&
    (isRun(node) || called.has(holderOf(node)))
  );
}

function nodesOf(source: string): Node[] {
  return descend(parse(source)).filter(({ parent }) => parent);
}

/** Whether a user's script may reach things by names that are not in its text. */
export function worksOutNames(source: string): boolean {
  const nodes = nodesOf(source);
  return nodes.some(({ text }) => text === "eval") || callsByComputedName(nodes);
}

/** The names that some scripts have: every word in them, but for those in comments. */
export function namesIn(sources: readonly string[]): Names {
  const texts = [
    ...sources.flatMap(tokenize).map(({ text }) => text),
    // In "show\nclear", the second word is not "nclear".
    ...sources.flatMap(nodesOf).filter(isString).map(({ value }) => String(value)),
  ];
  const words = new Set(texts.flatMap((text) => text.match(/[\w$]+/g) ?? []));
  return (name) => words.has(name);
}

/** Settles each `ifNamed("a or b", call)` in a linked module. */
export function settleOptional(root: Node, isNamed: Names): string {
  return rewrite(root, (node, print) => {
    if (node.type !== "CallExpression" || node.callee.text !== "ifNamed") return;
    const [words, call] = node.arguments as Node[];
    if (!isString(words)) return;
    const isKept = String(words.value).split(" or ").some(isNamed);
    return isKept ? `(${print(call)})` : `ifNamed(${words.text})`;
  });
}
