// Leaves out of a module what a program cannot reach, judged by the words in the program's text.
import { descend, isString, type Node, parse, rewrite } from "../script/syntax.ts";
import { tokenize } from "../script/tokens.ts";

/** Whether a program may use a name. */
export type Names = (name: string) => boolean;

/** For a module that is to serve any program. */
export const EVERY_NAME: Names = () => true;

/** Whether a value is called where it stands, or by `call`, `apply` or `bind`. */
function isCalled(value: Node): boolean {
  const user = value.parent!;
  if (user.type === "CallExpression") return user.callee === value;
  return user.type === "MemberExpression" && ["call", "apply", "bind"].includes(user.property.text);
}

/** The variable that is given a value, if any. */
function holderOf({ parent }: Node): string | undefined {
  if (parent?.type === "VariableDeclarator") return parent.id.text;
  return parent?.type === "AssignmentExpression" ? parent.left.text : undefined;
}

/** Whether a program calls something by a name that it works out, as `lcd[command]()` does. */
function callsByComputedName(nodes: readonly Node[]): boolean {
  const called = new Set<string | undefined>(nodes.filter(isCalled).map(({ text }) => text));
  return nodes.some((node) =>
    node.type === "MemberExpression" && node.computed && node.property.type !== "Literal" &&
    (isCalled(node) || called.has(holderOf(node)))
  );
}

/** The names that some scripts may use: every word in them, but for those in comments. */
export function namesIn(sources: readonly string[]): Names {
  const nodes = sources.flatMap((source) => descend(parse(source)).filter(({ parent }) => parent));
  const texts = [
    ...sources.flatMap(tokenize).map(({ text }) => text),
    // In "show\nclear", the second word is not "nclear".
    ...nodes.filter(isString).map(({ value }) => String(value)),
  ];
  const words = new Set(texts.flatMap((text) => text.match(/[\w$]+/g) ?? []));
  const isOpen = words.has("eval") || callsByComputedName(nodes);
  return isOpen ? EVERY_NAME : (name) => words.has(name);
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
