// The JavaScript that Espruino lacks or runs differently. The tests try each case on the firmware.
import { isDeclared, isFunction, isKey, isUse, type Name, resolve } from "../script/scopes.ts";
import { above, descend, isPattern, type Node } from "../script/syntax.ts";
import { builtInTest } from "./built_ins.ts";
import { KEYWORDS } from "./keywords.ts";
import { orderProblem } from "./order.ts";
import { absentInPattern, toByteRanges } from "./patterns.ts";

/** Code that cannot go on a board. */
export interface Problem {
  /** Where it starts. */
  readonly offset: number;
  /** What is wrong with it. */
  readonly cause: string;
}

const ABSENT: Readonly<Partial<Record<Node["type"], string>>> = {
  ArrayPattern: "destructuring",
  ObjectPattern: "destructuring",
  RestElement: "rest and spread (...)",
  SpreadElement: "rest and spread (...)",
  LabeledStatement: "labels",
  AwaitExpression: "await",
  PrivateIdentifier: "#private members",
  PropertyDefinition: "class fields outside TypeScript",
  TaggedTemplateExpression: "tagged templates",
  WithStatement: "the with statement",
  ImportExpression: "import()",
};

function absentName(node: Name): string | undefined {
  const { name } = node;
  const letter = /[^\0-\x7f]/u.exec(name)?.[0];
  if (letter) {
    return `names that are not ASCII (a key in quotes will do): ${name} has the letter ${letter}`;
  }
  if (KEYWORDS.has(name) && isDeclared(node)) return `variables named "${name}"`;
  if (KEYWORDS.has(name) && isKey(node) && node.parent!.type === "MethodDefinition") {
    return `class methods named "${name}"`;
  }
  const isInArrow = above(node, isFunction)?.type === "ArrowFunctionExpression";
  if (name === "arguments" && isUse(node) && isInArrow) {
    return "the outer function's arguments in an arrow";
  }
}

function absentSyntax(node: Node): string | undefined {
  if (isFunction(node)) {
    return node.async ? "async functions" : node.generator ? "generators" : undefined;
  }
  if (isPattern(node)) return absentInPattern(toByteRanges(node.regex.pattern));
  switch (node.type) {
    case "Identifier":
      return absentName(node);
    case "AssignmentPattern":
      return isFunction(node.parent!) ? "default parameters" : undefined;
    case "Property":
    case "MethodDefinition":
      return node.computed ? "computed keys" : undefined;
    case "Literal":
      return node.bigint === undefined ? undefined : "BigInt";
    case "AssignmentExpression":
      return node.operator === "**=" ? "**=" : undefined;
    case "MetaProperty":
      return `${node.meta.name}.${node.property.name}`;
    case "VariableDeclaration":
      return node.kind.endsWith("using") ? "using" : undefined;
    case "ForOfStatement":
      return node.await ? "await" : undefined;
    case "SwitchCase":
      return !node.test && node.parent!.children.at(-1) !== node
        ? "a case after default"
        : undefined;
    default:
      return ABSENT[node.type];
  }
}

function absentWhenSmall(node: Node): string | undefined {
  if (node.type === "ClassDeclaration" || node.type === "ClassExpression") return "classes";
  if (isPattern(node)) return "regular expressions";
  if (node.type !== "Property" && node.type !== "MethodDefinition") return;
  return node.kind === "get" ? "getters" : node.kind === "set" ? "setters" : undefined;
}

/** All that keeps a script from running on Espruino, or with `small` on a SAVE_ON_FLASH build. */
export function findProblems(root: Node, small: boolean): Problem[] {
  const nodes = descend(root).slice(1);
  const scopes = resolve(root);
  const absentBuiltIn = builtInTest(nodes, scopes, small);
  const causeOf = (node: Node): string | undefined => {
    const dropped = small && absentWhenSmall(node);
    if (dropped) return `small builds of Espruino lack ${dropped}`;
    const absent = absentSyntax(node) ?? absentBuiltIn(node);
    if (absent) return `${small ? "a small build of " : ""}Espruino lacks ${absent}`;
    return isUse(node) ? orderProblem(node, scopes, small) : undefined;
  };
  return nodes.flatMap((node) => {
    const cause = causeOf(node);
    return cause ? [{ offset: node.start, cause }] : [];
  });
}
