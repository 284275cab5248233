// esbuild inlines only the constants that open a file with no imports, and no field of an object.
import { isWritten, resolve, type Scopes } from "./scopes.ts";
import { child, items, type Node, parse, rewrite } from "./syntax.ts";

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

/** The value of an expression made of number literals alone, or NaN. */
function fold(node: Node): number {
  const [first, second, third] = node.children;
  switch (node.type) {
    case "Number":
      return Number(node.text);
    case "ParenthesizedExpression":
      return fold(second);
    case "UnaryExpression":
      return first.text === "-" ? -fold(second) : NaN;
    case "BinaryExpression": {
      const [a, b] = [fold(first), fold(third)];
      return Number.isNaN(a + b) ? NaN : OPERATORS[second.text]?.(a, b) ?? NaN;
    }
    case "CallExpression": {
      const name = /^Math\.(ceil|floor|max|min|pow)$/.exec(first.text)?.[1];
      return name ? Math[name as "max"](...items(second).map(fold)) : NaN;
    }
  }
  return NaN;
}

function literal(node: Node): string | undefined {
  if (node.type === "String" || node.type === "BooleanLiteral") return node.text;
  const value = fold(node);
  return Number.isFinite(value) && !Object.is(value, -0) ? String(value) : undefined;
}

/** Follows `use.a.b` into the object literal `value`. Gives the whole access and its literal. */
function follow(use: Node, value: Node): [Node, string] | undefined {
  if (isWritten(use) || use.type === "VariableDefinition") return;
  if (value.type !== "ObjectExpression") {
    const text = literal(value);
    return text === undefined ? undefined : [use, text];
  }
  const key = use.parent!.type === "MemberExpression" && child(use.parent!, "PropertyName")?.text;
  const field = items(value).find(({ children }) => children[0].text === key);
  return field?.children[1]?.type === ":" ? follow(use.parent!, field.children[2]) : undefined;
}

function replacements(root: Node, { uses }: Scopes): Map<Node, string> {
  const found = new Map<Node, string>();
  for (const { type, children } of root.children) {
    if (type !== "VariableDeclaration") continue;
    children.forEach((name, i) => {
      if (children[i + 1]?.type !== "Equals") return;
      const value = children[i + 2];
      const reads = (uses.get(name) ?? []).map((use) => follow(use, value));
      if (!reads.every((read) => read !== undefined)) return;
      // A number is quicker to read than a variable; a long literal has to pay for its copies.
      const isLong = value.type !== "ObjectExpression" && (literal(value)?.length ?? 0) > 6;
      if (isLong && reads.length > 1) return;
      for (const [node, text] of reads) {
        found.set(node, node.type === "PropertyDefinition" ? `${node.text}:${text}` : `(${text})`);
      }
      if (value.type !== "Number" && !Number.isNaN(fold(value))) found.set(value, `${fold(value)}`);
    });
  }
  return found;
}

/** Puts top-level constants, and fields of constant objects, in the places that read them. */
export function inlineConstants(code: string): string {
  // Each round removes a use or folds a value, and a constant may be made from others.
  for (;;) {
    const root = parse(code);
    const found = replacements(root, resolve(root));
    const next = rewrite(root, (node) => found.get(node));
    if (next === code) return code;
    code = next;
  }
}
