import { javascriptLanguage } from "@codemirror/lang-javascript";

/** A node of a syntax tree. `type` is its name in the Lezer JavaScript grammar. */
export interface Node {
  readonly type: string;
  /** Where it starts in the source. */
  readonly from: number;
  readonly text: string;
  readonly parent?: Node;
  /** Its parts, punctuation included and comments left out. */
  readonly children: Node[];
}

/** Parses JavaScript. What cannot be parsed becomes a node of type `⚠`. */
export function parse(source: string): Node {
  const root: Node = { type: "Script", from: 0, text: source, children: [] };
  const open = [root];
  javascriptLanguage.parser.parse(source).iterate({
    enter({ name: type, from, to }) {
      if (type === "Script") return true;
      if (type.endsWith("Comment")) return false;
      const parent = open[open.length - 1];
      const node = { type, from, text: source.slice(from, to), parent, children: [] };
      parent.children.push(node);
      open.push(node);
      return true;
    },
    leave: () => void open.pop(),
  });
  return root;
}

/** `root` and all below it in source order, but nothing below a node that `enters` turns down. */
export function descend(root: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  for (const left = [root]; left.length;) {
    const node = left.pop()!;
    found.push(node);
    if (node !== root && !enters(node)) continue;
    for (let i = node.children.length - 1; i >= 0; i--) left.push(node.children[i]);
  }
  return found;
}

/** The first child of a type. */
export function child(node: Node, type: string): Node | undefined {
  return node.children.find((other) => other.type === type);
}

/** The nearest node above `node` that passes `test`. */
export function above(node: Node, test: (node: Node) => boolean): Node | undefined {
  let at = node.parent;
  while (at && !test(at)) at = at.parent;
  return at;
}

/** The children of a bracketed list, without the brackets and commas. */
export function items(list: Node): Node[] {
  return list.children.filter((node) => !/^[,()[\]{}]$/.test(node.type));
}

/** Gives a node's new text, or nothing to keep it. `print` gives the new text of other nodes. */
export type Rule = (node: Node, print: (node: Node) => string) => string | undefined;

/** The source of `root` with `rule` applied throughout. */
export function rewrite(root: Node, rule: Rule): string {
  const print = (node: Node): string => rule(node, print) ?? printParts(node, print);
  return print(root);
}

/** The text of `node` with each child replaced by what `print` gives for it. */
export function printParts(node: Node, print: (node: Node) => string): string {
  let text = "";
  let done = 0;
  for (const part of node.children) {
    text += node.text.slice(done, part.from - node.from) + print(part);
    done = part.from - node.from + part.text.length;
  }
  return text + node.text.slice(done);
}
