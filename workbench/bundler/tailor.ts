// Leaves out of a module what a program cannot reach, judged by the words in the program's text.
import { descend, isString, type Node, parse, rewrite } from "../script/syntax.ts";
import { tokenize } from "../script/tokens.ts";

/** Whether a program may use a name. */
export type Names = (name: string) => boolean;

/** For a module that is to serve any program. */
export const EVERY_NAME: Names = () => true;

/** The names that some scripts have: every word in them, but for those in comments. */
export function namesIn(sources: readonly string[]): Names {
  const texts = [
    ...sources.flatMap(tokenize).map(({ text }) => text),
    // In "show\nclear", the second word is not "nclear".
    ...sources.flatMap((source) => descend(parse(source))).filter(isString).map(({ value }) =>
      String(value)
    ),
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
