// What goes wrong because Espruino makes a variable only as its statement runs, and only once.
import {
  type FunctionNode,
  isFunction,
  isLoop,
  isUse,
  kindOf,
  type Name,
  scopeOf,
  type Scopes,
} from "../script/scopes.ts";
import { above, descend, isCalled, type Node } from "../script/syntax.ts";

function isBranch(node: Node): boolean {
  return isFunction(node) || isLoop(node) ||
    /^((If|Switch|Try)Statement|(Logical|Conditional)Expression)$/.test(node.type);
}

/** The uses that are sure to be reached, without a branch, once `fn` is called. */
function sureUses(fn: FunctionNode, scopes: Scopes, seen: Set<Node>): Node[] {
  if (seen.has(fn)) return [];
  seen.add(fn);
  const exit = descend(fn.body, (node) => !isFunction(node))
    .find((node) => node.type === "ReturnStatement" && node.parent !== fn.body);
  return descend(fn.body, (node) => !isBranch(node))
    .filter((node) => isUse(node) && !(exit && node.start > exit.start))
    .flatMap((use) => [use, ...usesBehind(use, scopes, seen)]);
}

function usesBehind(use: Node, scopes: Scopes, seen: Set<Node>): Node[] {
  const name = scopes.declarations.get(use);
  const fn = name?.parent;
  const isCall = isCalled(use) && fn?.type === "FunctionDeclaration" && fn.id === name;
  return isCall ? sureUses(fn, scopes, seen) : [];
}

/** The function whose calls each have a variable of this name, unless it is a global. */
export function homeOf(name: Name): Node | undefined {
  const scope = scopeOf(name);
  return isFunction(scope) ? scope : above(scope, isFunction);
}

function earlyUse(use: Node, scopes: Scopes): string | undefined {
  const home = above(use, isFunction);
  for (const reached of [use, ...usesBehind(use, scopes, new Set())]) {
    const name = scopes.declarations.get(reached);
    if (!name || name.start < use.start || homeOf(name) !== home) continue;
    // At the top level an early assignment makes the same variable that `var` then finds.
    if (!home && kindOf(name) === "var") continue;
    return `${name.text} is used before its declaration, and Espruino does not hoist`;
  }
}

function capture(use: Node, name: Name, small: boolean): string | undefined {
  const kind = kindOf(name);
  if (homeOf(name) === above(use, isFunction) || kind !== "let" && kind !== "const") return;
  const scope = scopeOf(name);
  if (isLoop(scope)) {
    return `a function uses the loop variable ${name.text}, which Espruino shares between turns`;
  }
  if (small && scope.parent && !isFunction(scope)) {
    return `a function uses ${name.text} from a block, and small builds have no block scope`;
  }
}

/** Why this use of a variable would go wrong on a board, if it would. */
export function orderProblem(use: Node, scopes: Scopes, small: boolean): string | undefined {
  const name = scopes.declarations.get(use);
  return name && (earlyUse(use, scopes) ?? capture(use, name, small));
}
