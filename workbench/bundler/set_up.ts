// Most of a module checks arguments, times the board and makes closures, all while it connects. A
// program that connects once can have that memory back.
import {
  type FunctionNode,
  isDeclared,
  isFunction,
  isLoop,
  type Name,
  resolve,
  scopeOf,
} from "../script/scopes.ts";
import {
  above,
  descend,
  isCalled,
  isString,
  memberName,
  type Node,
  parse,
  rewrite,
} from "../script/syntax.ts";

/** The directive by which a closure promises to be called only once, as its module connects. */
const SET_UP = "set-up";

function mayRepeat(node: Node): boolean {
  return isFunction(node) || isLoop(node);
}

/**
 * The export that a program calls once and for all, as in `require("ST7066").connect(...)` outside
 * any function or loop, if neither it nor the `others` have any other way to the module.
 */
export function onlyCall(
  module: string,
  program: string,
  others: readonly string[],
): string | undefined {
  const mentions = (source: string) =>
    descend(parse(source)).filter((node) => isString(node) && node.value === module);
  const [mention, ...more] = mentions(program);
  if (!mention || more.length || others.some((source) => mentions(source).length)) return;
  const member = mention.parent!.parent!;
  return isCalled(member) && !above(member, mayRepeat) ? memberName(member) : undefined;
}

/** Whether a function is an export, or has the directive. */
function isForSetUp(fn: FunctionNode): boolean {
  const isExport = fn.parent!.type === "AssignmentExpression" && /^exports\./.test(fn.parent!.text);
  return isExport || fn.body.children[0]?.children[0]?.text === `"${SET_UP}"`;
}

/** The functions at a module's top level, each with the uses of its name. */
type Functions = ReadonlyMap<Node, readonly Name[]>;

function functionsOf(root: Node): Functions {
  const declared = [...resolve(root).uses].filter(([name]) =>
    name.parent!.type === "FunctionDeclaration" && scopeOf(name) === root
  );
  return new Map(declared.map(([name, uses]) => [name.parent!, uses]));
}

/** The functions whose names nothing looks up once the module has connected. */
function neededOnlyForSetUp(functions: Functions): Node[] {
  const finished = new Set(functions.keys());
  const isLate = (use: Name) => {
    const user = above(use, isFunction);
    return user !== undefined && isFunction(user) && !finished.has(user) && !isForSetUp(user);
  };
  for (let before = Infinity; finished.size < before;) {
    before = finished.size;
    for (const [fn, uses] of functions) {
      // A function that is passed on may be called at any time.
      if (uses.some((use) => isLate(use) || !isCalled(use))) finished.delete(fn);
    }
  }
  return [...functions].filter(([, uses]) => !uses.some(isLate)).map(([fn]) => fn);
}

function runsOnce(fn: Node | undefined, functions: Functions, callees: Node[] = []): boolean {
  if (!fn || !isFunction(fn) || callees.includes(fn)) return false;
  if (isForSetUp(fn)) return true;
  const [use, ...more] = functions.get(fn) ?? [];
  return use !== undefined && more.length === 0 && isCalled(use) &&
    runsOnce(above(use, mayRepeat), functions, [...callees, fn]);
}

/**
 * A minified module whose export `call` works once, and then lets go of all that only it needed. A
 * function that runs once goes as soon as it returns, which lowers the peak too.
 */
export function freeSetUp(code: string, call: string): string {
  const root = parse(code);
  const functions = functionsOf(root);
  const nameOf = (fn: Node) => fn.children[0].text;
  const isShadowed = (fn: Node) =>
    descend(fn).slice(2).some((node) => isDeclared(node) && node.text === nameOf(fn));
  const spent = neededOnlyForSetUp(functions);
  const early = new Set(spent.filter((fn) => runsOnce(fn, functions) && !isShadowed(fn)));
  const late = [...spent.filter((fn) => !early.has(fn)).map(nameOf), "once", `exports.${call}`];
  const freeing = rewrite(
    root,
    (node) => early.has(node) ? node.text.replace("{", `{${nameOf(node)}=0;`) : undefined,
  );
  return `${freeing};var once=exports.${call};exports.${call}=function(){` +
    `var made=once.apply(this,arguments);${late.join("=")}=void 0;return made}`;
}
