// The JavaScript that Espruino lacks or runs differently. The tests try each case on the firmware.
import { builtInTest } from "./built_ins.ts";
import { isFunction, isUse, resolve, scopeOf, type Scopes } from "./scopes.ts";
import { above, child, descend, type Node } from "./syntax.ts";

/** Code that cannot go on a board. */
export interface Problem {
  /** Where it starts. */
  readonly offset: number;
  /** What is wrong with it. */
  readonly cause: string;
}

const ABSENT: Readonly<Record<string, string>> = {
  ArrayPattern: "destructuring",
  ObjectPattern: "destructuring",
  Spread: "rest and spread (...)",
  LabeledStatement: "labels",
  async: "async functions",
  await: "await",
  PrivatePropertyDefinition: "#private members",
  PropertyDeclaration: "class fields outside TypeScript",
  TemplateString: "tagged templates",
  WithStatement: "the with statement",
  DynamicImport: "import()",
  ImportMeta: "import.meta",
  NewTarget: "new.target",
  using: "using",
  "⚠": "this syntax",
};

const SMALL_ABSENT: Readonly<Record<string, string>> = {
  class: "classes",
  RegExp: "regular expressions",
  get: "getters",
  set: "setters",
};

/** The words that Espruino's lexer never takes for a name (jslex.h). */
export const KEYWORD: RegExp = new RegExp(
  `^(${
    ("if else do while for break continue function return var let const this throw try catch " +
      "finally true false null undefined new in instanceof switch case default delete typeof " +
      "void debugger class extends super static of").replaceAll(" ", "|")
  })$`,
);

function absentSyntax(node: Node): string | undefined {
  const { type, text } = node;
  const parent = node.parent!;
  if (Object.hasOwn(ABSENT, type)) return ABSENT[type];
  if (/^(Variable|Property)/.test(type) && !node.children.length && text.includes("\\")) {
    return "names that are not ASCII (a key in quotes will do)";
  }
  switch (type) {
    case "Star":
      return isFunction(parent) ? "generators" : undefined;
    case "Equals":
      if (parent.type === "ParamList") return "default parameters";
      return /^(Array|Object)Expression$/.test(parent.children[0].type)
        ? "destructuring"
        : undefined;
    case "[":
      return /^(Property|MethodDeclaration)$/.test(parent.type) ? "computed keys" : undefined;
    case "Number":
      return text.endsWith("n") ? "BigInt" : undefined;
    case "UpdateOp":
      return text === "**=" ? "**=" : undefined;
    case "DefaultLabel":
      return parent.children.some((next) => next.type === "CaseLabel" && next.from > node.from)
        ? "a case after default"
        : undefined;
    case "VariableDefinition":
      return KEYWORD.test(text) ? `variables named "${text}"` : undefined;
    case "PropertyDefinition":
      return parent.type === "MethodDeclaration" && KEYWORD.test(text)
        ? `class methods named "${text}"`
        : undefined;
    case "VariableName":
      return text === "arguments" && above(node, isFunction)?.type === "ArrowFunction"
        ? "the outer function's arguments in an arrow"
        : undefined;
    case "RegExp": {
      const pattern = text.replace(/\\[^bB1-9]|\[(\\.|[^\]])*\]/g, "x");
      const found = /\?|\{\d+,?\d*\}|\\[bB1-9]/.exec(pattern);
      return found ? `${found[0]} in a regular expression` : undefined;
    }
  }
}

/** The uses that are sure to be reached, without a branch, once `fn` is called. */
function sureUses(fn: Node, scopes: Scopes, seen: Set<Node>): Node[] {
  if (seen.has(fn)) return [];
  seen.add(fn);
  const body = child(fn, "Block")!;
  const exit = descend(body, (node) => !isFunction(node))
    .find((node) => node.type === "ReturnStatement" && node.parent !== body);
  const branches = (node: Node) =>
    isFunction(node) || /^(If|For|While|Switch|Try)Statement$/.test(node.type) ||
    child(node, "LogicOp") !== undefined;
  return descend(body, (node) => !branches(node))
    .filter((node) => isUse(node) && !(exit && node.from > exit.from))
    .flatMap((use) => [use, ...usesBehind(use, scopes, seen)]);
}

function usesBehind(use: Node, scopes: Scopes, seen: Set<Node>): Node[] {
  const fn = scopes.declarations.get(use)?.parent;
  const called = use.parent!.type === "CallExpression" && fn?.type === "FunctionDeclaration";
  return called ? sureUses(fn, scopes, seen) : [];
}

function scopeProblem(use: Node, scopes: Scopes, small: boolean): string | undefined {
  const declaration = scopes.declarations.get(use);
  if (!declaration) return;
  const home = above(use, isFunction);
  const homeOf = (name: Node) => above(name.parent!, isFunction);
  for (const reached of [use, ...usesBehind(use, scopes, new Set())]) {
    const name = scopes.declarations.get(reached);
    if (!name || name.from < use.from || homeOf(name) !== home) continue;
    // At the top level an early assignment makes the same variable that `var` then finds.
    if (!home && child(name.parent!, "var")) continue;
    return `${name.text} is used before its declaration, and Espruino does not hoist`;
  }
  const scope = scopeOf(declaration);
  if (homeOf(declaration) === home || !child(declaration.parent!, "let") && !isConst(declaration)) {
    return;
  }
  if (scope.type === "ForStatement") {
    const name = declaration.text;
    return `a function uses the loop variable ${name}, which Espruino shares between turns`;
  }
  if (small && scope.parent && !isFunction(scope.parent)) {
    return `a function uses ${declaration.text} from a block, and small builds have no block scope`;
  }
}

function isConst(declaration: Node): boolean {
  return child(declaration.parent!, "const") !== undefined;
}

/** All that keeps a script from running on Espruino, or with `small` on a SAVE_ON_FLASH build. */
export function findProblems(root: Node, small: boolean): Problem[] {
  const nodes = descend(root).slice(1);
  const scopes = resolve(root);
  const absentBuiltIn = builtInTest(nodes, scopes, small);
  const causeOf = (node: Node): string | undefined => {
    if (small && Object.hasOwn(SMALL_ABSENT, node.type)) {
      return `small builds of Espruino lack ${SMALL_ABSENT[node.type]}`;
    }
    const absent = absentSyntax(node) ?? absentBuiltIn(node);
    if (absent) return `${small ? "a small build of " : ""}Espruino lacks ${absent}`;
    return isUse(node) ? scopeProblem(node, scopes, small) : undefined;
  };
  return nodes.flatMap((node) => {
    const cause = causeOf(node);
    return cause ? [{ offset: node.from, cause }] : [];
  });
}
