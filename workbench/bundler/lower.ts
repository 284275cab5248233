// Rewrites that esbuild does not have, or has only with helpers. None moves code to another line.
import { KEYWORD } from "./language.ts";
import { isFunction } from "./scopes.ts";
import { child, type Node, parse, printParts, rewrite } from "./syntax.ts";
import { joinedParts } from "./templates.ts";

type Print = (node: Node) => string;

/** The line breaks of `node` that `text` has lost, added to its end. */
export function keepLines(node: Node, text: string): string {
  const lost = node.text.split("\n").length - text.split("\n").length;
  return text + "\n".repeat(Math.max(lost, 0));
}

function lowerNode(node: Node, print: Print): string | undefined {
  const [first, second, third] = node.children;
  switch (node.type) {
    case "CallExpression": {
      const parts = joinedParts(node)?.map((part) => `(${print(part)})`);
      return parts && `(${keepLines(node, parts.join("+"))})`;
    }
    case "BinaryExpression":
      return second.text === "**" ? `Math.pow(${print(first)},${print(third)})` : undefined;
    case "ClassExpression": {
      // esbuild names a class that refers to itself, and Espruino does not bind such a name.
      const before = node.parent!.children;
      const variable = before[before.indexOf(node) - 2];
      if (second.type !== "VariableDefinition" || variable?.type !== "VariableDefinition") return;
      const body = printParts(node, (part) => part === second ? "" : print(part));
      return second.text === variable.text
        ? body
        : `void 0,${second.text}=${body};${variable.text}=${second.text}`;
    }
  }
}

/** Lowers templates, `**` and named class expressions, and for `small` builds object methods. */
export function lower(root: Node, small: boolean): string {
  return rewrite(root, (node, print) => {
    const isMethod = node.type === "ParamList" && node.parent!.type === "Property";
    return small && isMethod ? `:function${node.text}` : lowerNode(node, print);
  });
}

/** Mends what is valid JavaScript, and what a minifier writes, but Espruino's parser misreads. */
export function mend(code: string, small: boolean): string {
  return rewrite(parse(code), (node, print) => {
    const { type, parent } = node;
    if (!parent) return;
    const next = parent.children[parent.children.indexOf(node) + 1];
    // An index cannot hold a comma, and after `++` or a keyword a slash starts a pattern.
    const misread = type === "SequenceExpression"
      ? parent.type === "MemberExpression"
      : next?.text === "/" &&
        (/(\+\+|--|\})$/.test(node.text) || KEYWORD.test(/[\w$]*$/.exec(node.text)![0]));
    if (misread) return `(${printParts(node, print)})`;
    if (type === "ReturnStatement" && node.text === "return") return "return;";
    if (!small) return;
    if (type === "let" || type === "const") return "var";
    // Without block scope a variable would keep its value from the last turn of a loop.
    const unset = type === "VariableDefinition" && next?.type !== "Equals" &&
      parent.type === "VariableDeclaration" && child(parent, "let");
    if (unset && parent.parent!.parent && !isFunction(parent.parent!.parent)) {
      return `${node.text}=void 0`;
    }
  });
}
