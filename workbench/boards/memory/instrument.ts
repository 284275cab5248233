// The host's engine does not show what a closure holds, so code is rewritten to tell a `Tracker`.
import { type FunctionNode, isFunction, resolve, scopeOf } from "../../script/scopes.ts";
import {
  above,
  memberName,
  type Node,
  type NodeOf,
  parse,
  type Print,
  printParts,
  rewrite,
} from "../../script/syntax.ts";

/** The global function that gives rewritten code its tracker. */
export const TRACKER = "dotglassTracker";

/** The names that each function, block or file declares. */
function declaredNames(root: Node): Map<Node, string[]> {
  const names = new Map<Node, string[]>();
  for (const name of resolve(root).uses.keys()) {
    const scope = scopeOf(name);
    names.set(scope, [...names.get(scope) ?? [], name.name]);
  }
  return names;
}

function isMethod({ parent }: Node): boolean {
  return parent?.type === "MethodDefinition" ||
    parent?.type === "Property" && (parent.method || parent.kind !== "init");
}

/**
 * `source`, telling of each call, scope and function as it is made. `number` gives each function of
 * the source its number. A module's top level is a scope, and a program's is the board's globals.
 */
export function instrument(
  source: string,
  isModule: boolean,
  number: (written: FunctionNode) => number,
): string {
  const root = parse(source);
  const names = declaredNames(root);
  const isScope = (node: Node) =>
    node === root
      ? isModule
      : isFunction(node) || node.type === "BlockStatement" && names.has(node);
  const label = (scope?: Node) => scope ? `dotglass${scope.type}${scope.start}` : "undefined";
  const around = (node: Node) => label(above(node, isScope));
  const open = (scope: Node, how: string) => {
    const readers = (names.get(scope) ?? []).map((name) => `["${name}",()=>${name}]`);
    return `const ${label(scope)}=${TRACKER}().${how}(${around(scope)},[${readers}]);`;
  };
  const made = (value: string, fn: FunctionNode) =>
    `${TRACKER}().made(${value},${around(fn)},${number(fn)})`;
  const withMethods = (value: string, owner: Node, members: readonly Node[]) => {
    const methods = members.flatMap((member) =>
      "key" in member && member.value && isFunction(member.value) && isMethod(member.value)
        ? [`[${JSON.stringify(member.key.text.replace(/^"|"$/g, ""))},${number(member.value)}]`]
        : []
    );
    return methods.length ? ` ${TRACKER}().methods(${value},${around(owner)},[${methods}])` : value;
  };
  const printFunction = (fn: FunctionNode, print: Print) => {
    const work = fn.body.type === "BlockStatement"
      ? print(fn.body).slice(1, -1)
      : `return(${print(fn.body)})`;
    const body = `{try{${open(fn, "enter")}${work}}finally{${TRACKER}().leave(${number(fn)})}}`;
    return fn.type === "ArrowFunctionExpression"
      ? `(${fn.params.map(print)})=>${body}`
      : fn.text.slice(0, fn.body.start - fn.start) + body;
  };
  const printBind = ({ callee, arguments: args }: NodeOf<"CallExpression">, print: Print) =>
    ` ${TRACKER}().bind((${print(callee.children[0])}),[${args.map(print)}])`;

  const code = rewrite(root, (node, print) => {
    if (isFunction(node)) {
      const text = printFunction(node, print);
      if (node.type === "FunctionDeclaration") return `${text};${made(node.id!.name, node)};`;
      return isMethod(node) ? text : `(${made(text, node)})`;
    }
    switch (node.type) {
      case "BlockStatement":
        return isScope(node)
          ? `{${open(node, "scope")}${printParts(node, print).slice(1)}`
          : undefined;
      case "ObjectExpression":
        return withMethods(printParts(node, print), node, node.properties);
      case "ClassExpression":
        return `(${withMethods(printParts(node, print), node, node.body.body)})`;
      case "ClassDeclaration":
        return `${printParts(node, print)};${withMethods(node.id!.name, node, node.body.body)};`;
      case "CallExpression":
        return memberName(node.callee) === "bind" ? printBind(node, print) : undefined;
    }
  });
  return isModule ? open(root, "scope") + code : code;
}
