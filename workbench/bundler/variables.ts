// What a module's variables need before terser, and after it.
import {
  isFunction,
  isLoop,
  isWritten,
  kindOf,
  type Name,
  rename,
  resolve,
  type Scopes,
} from "../script/scopes.ts";
import { above, descend, type Node, parse, printParts, rewrite } from "../script/syntax.ts";
import { homeOf } from "./order.ts";

/** Gives each variable a name of its own. terser does not inline where two names would meet. */
export function separateNames(code: string): string {
  let count = 0;
  return rename(parse(code), (name) => `${name.text}$${count++}`);
}

/** A closure keeps its function's `var`s alive, and needs a block's variables afresh each turn. */
function needsBlockScope(declaration: Node): boolean {
  const block = declaration.parent!;
  if (!block.parent || isFunction(block.parent)) return false;
  const home = above(block, isFunction);
  return !home || descend(home).slice(1).some(isFunction);
}

/**
 * Makes `let` and `const` into `var`, in code whose names are separate. Espruino then makes no
 * scope for the block, and terser can inline the function.
 */
export function preferVar(code: string, small: boolean): string {
  return rewrite(parse(code), (node, print) => {
    if (node.type !== "VariableDeclaration" || node.kind === "var") return;
    if (!small && needsBlockScope(node)) return;
    const loop = above(node, (at) => isLoop(at) || isFunction(at));
    const isReset = loop && isLoop(loop) && !("left" in loop && loop.left === node);
    const text = printParts(node, (part) => {
      const isUnset = part.type === "VariableDeclarator" && !part.init;
      return isReset && isUnset ? `${part.text}=void 0` : print(part);
    });
    return `var${text.slice(node.kind.length)}`;
  });
}

/** Whether a `var` may be used on a path where its statement has not run. */
function isUsedUndeclared(name: Name, uses: readonly Name[]): boolean {
  let statement = name.parent!.parent!;
  if (statement.parent!.type === "ForStatement" && statement.parent!.init === statement) {
    statement = statement.parent!;
  }
  const isInList = /^(Program|BlockStatement|SwitchCase)$/.test(statement.parent!.type);
  const isLoopHead = "left" in statement.parent!;
  const reach = isInList || isLoopHead ? statement.parent! : statement;
  return uses.some((use) =>
    use.start < reach.start || use.end > reach.end ||
    use.start < name.start && above(use, isFunction) === homeOf(name)
  );
}

/** Moves functions to the top of their function, with any `var` that needs it. terser counts on it. */
export function hoist(code: string): string {
  const root = parse(code);
  const early = [...resolve(root).uses]
    .filter(([name, uses]) => kindOf(name) === "var" && isUsedUndeclared(name, uses))
    .map(([name]) => name);
  const isSpent = (declarator: Node) =>
    declarator.children.length === 1 && early.some((name) => name.parent === declarator);
  return rewrite(root, (node, print) => {
    if (node.type === "VariableDeclaration" && !isLoop(node.parent!)) {
      return node.children.every(isSpent) ? ";" : undefined;
    }
    const isBody = node.type === "BlockStatement" && isFunction(node.parent!);
    if (!isBody && node !== root) return;
    const rank = (statement: Node) =>
      "directive" in statement ? 0 : statement.type === "FunctionDeclaration" ? 1 : 2;
    const [directives, functions, rest] = [0, 1, 2].map((place) =>
      node.children.filter((statement) => rank(statement) === place).map(print).join(";")
    );
    const names = early.filter((name) => homeOf(name) === node.parent).map(({ text }) => text);
    const body = [directives, functions, names.length ? `var ${names}` : "", rest].join(";");
    return isBody ? `{${body}}` : body;
  });
}

/** Whether a variable may change while `value` is worked out. */
function mayChange(name: Name, value: Node, { uses }: Scopes): boolean {
  const hasCall = descend(value).some(({ type }) => /^(Call|New)Expression$/.test(type));
  return uses.get(name)!.filter(isWritten).some((write) =>
    write.start >= value.start && write.end <= value.end ||
    hasCall && above(write, isFunction) !== homeOf(name)
  );
}

/** terser shortens `a = a + f()` to `a += f()`, in which Espruino reads `a` after the call. */
export function readFirst(code: string): string {
  const root = parse(code);
  const scopes = resolve(root);
  return rewrite(root, (node, print) => {
    if (node.type !== "AssignmentExpression" || node.operator === "=") return;
    const name = scopes.declarations.get(node.left);
    if (!name || !mayChange(name, node.right, scopes)) return;
    return `${name.text}=${name.text}${node.operator.slice(0, -1)}(${print(node.right)})`;
  });
}
