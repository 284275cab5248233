// On Espruino a function costs about nine memory blocks besides its text, and one that is written
// inside another costs them only while that other runs.
import { isFunction, isUse, isWritten, resolve, scopeOf } from "./scopes.ts";
import { above, descend, type Node, parse, rewrite } from "./syntax.ts";

/** Finds one top-level `var name = arrow` that can move to its only use. */
function findMove(root: Node): { statement: Node; value: Node; use: Node } | undefined {
  const { uses, declarations } = resolve(root);
  for (const statement of root.children) {
    const [, name, , value, end] = statement.children;
    if (statement.type !== "VariableDeclaration" || value?.type !== "ArrowFunction") continue;
    const [use, another] = uses.get(name) ?? [];
    if (!use || another || end?.type === "," || use.type !== "VariableName") continue;
    // A method or a bound function outlives its maker, and would hold the text a second time.
    const isMethod = above(use, isFunction)?.parent?.type === "Property";
    if (isMethod || use.parent!.text === `${use.text}.bind`) continue;
    if (isWritten(use) || above(use, (node) => node === value)) continue;
    // A name that the function takes from outside must mean the same where it lands.
    const free = descend(value).filter(isUse).filter((node) => {
      const declaration = declarations.get(node);
      return !declaration || scopeOf(declaration) === root;
    });
    const isHidden = [...uses.keys()].some((local) =>
      scopeOf(local) !== root && free.some(({ text }) => text === local.text) &&
      above(use, (node) => node === scopeOf(local))
    );
    const isInner = above(use, isFunction) !== undefined;
    if (!isHidden && !(isInner && /\b(this|arguments)\b/.test(value.text))) {
      return { statement, value, use };
    }
  }
}

/** Drops constants that were inlined and makes `const` `let`, so that declarations can be joined. */
function tidy(code: string): string {
  const root = parse(code);
  const { uses } = resolve(root);
  return rewrite(root, (node) => {
    if (node.type === "const") return "let";
    const [, name, , value, end] = node.children;
    const isConstant = node.parent === root && value?.type === "Number" && end?.type !== ",";
    return isConstant && uses.get(name)?.length === 0 ? "" : undefined;
  });
}

/** Moves each top-level arrow function that is used once to the place of its use. */
export function inlineFunctions(code: string): string {
  for (;;) {
    const root = parse(code);
    const move = findMove(root);
    if (!move) return tidy(code);
    const { statement, value, use } = move;
    // esbuild keeps brackets round a function, so they are written only where they may be needed.
    const isBare = /^(ArgList|AssignmentExpression|Property)$/.test(use.parent!.type);
    const text = isBare ? value.text : `(${value.text})`;
    code = rewrite(root, (node) => node === statement ? "" : node === use ? text : undefined);
  }
}
