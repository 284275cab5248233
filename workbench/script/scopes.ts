// Which declaration each name means. As on Espruino, a function's name is not held to its block.
import { above, descend, type Node, type NodeOf, rewrite } from "./syntax.ts";

/** A name in the source. */
export type Name = NodeOf<"Identifier">;

/** A function, arrow or method. */
export type FunctionNode = NodeOf<
  "FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression"
>;

/** Which declaration each use of a name means. */
export interface Scopes {
  /** The uses of each declared name, by the node that first declares it. */
  readonly uses: Map<Name, Name[]>;
  /** The declaration for each use. A global has none. */
  readonly declarations: Map<Node, Name>;
}

/** Whether `node` is a function, arrow or method. */
export function isFunction(node: Node): node is FunctionNode {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);
}

/** Whether `node` is a loop. */
export function isLoop(node: Node): boolean {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type);
}

/** Whether `node` is the name of a property, as `b` is in `a.b` and in `{ b: 1 }`. */
export function isKey(node: Node): boolean {
  const parent = node.parent;
  if (parent?.type === "MemberExpression") return parent.property === node && !parent.computed;
  return parent !== undefined && "computed" in parent && parent.key === node && !parent.computed;
}

/** Whether `node` is the `a` of `{ a }`. */
export function isShorthand({ parent }: Node): boolean {
  return parent?.type === "Property" && parent.shorthand;
}

/** The declarator, function, class, catch clause or import that declares `node`, if one does. */
export function declarerOf(node: Node): Node | undefined {
  const parent = node.parent!;
  switch (parent.type) {
    case "VariableDeclarator":
    case "ClassDeclaration":
    case "ClassExpression":
      return parent.id === node ? parent : undefined;
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "CatchClause":
      return parent.body === node ? undefined : parent;
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return parent.local === node ? parent : undefined;
    case "AssignmentPattern":
      return parent.left === node ? declarerOf(parent) : undefined;
    case "Property":
      return parent.value === node ? declarerOf(parent) : undefined;
    case "ArrayPattern":
    case "ObjectPattern":
    case "RestElement":
      return declarerOf(parent);
  }
}

/** Whether `node` is a name that is being declared. */
export function isDeclared(node: Node): node is Name {
  return node.type === "Identifier" && declarerOf(node) !== undefined;
}

/** Whether `node` is a use of a variable, as `a` is in `a + 1` and in `{ a }`. */
export function isUse(node: Node): boolean {
  if (node.type !== "Identifier" || isKey(node) || declarerOf(node)) return false;
  const parent = node.parent!;
  if (parent.type === "ExportSpecifier") return parent.local === node;
  return !("label" in parent || /^(MetaProperty|ImportSpecifier)$/.test(parent.type));
}

/** Whether `node` is assigned to, stepped or deleted. */
export function isWritten(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return parent.type === "UpdateExpression";
  }
}

/** The word, such as `var` or `let`, that declares a variable. */
export function kindOf(name: Name): string | undefined {
  const statement = declarerOf(name)?.parent;
  return statement?.type === "VariableDeclaration" ? statement.kind : undefined;
}

/** The node within which a declared name can be used. */
export function scopeOf(name: Name): Node {
  const declarer = declarerOf(name)!;
  const isFunctionName = declarer.type === "FunctionDeclaration" && declarer.id === name;
  const isOwn = isFunction(declarer) || /^(ClassExpression|CatchClause)$/.test(declarer.type);
  if (isOwn && !isFunctionName) return declarer;
  const isWide = isFunctionName || kindOf(name) === "var";
  const isBlock = (node: Node) =>
    /^(Block|For|ForIn|ForOf|Switch)Statement$/.test(node.type) && !isFunction(node.parent!);
  return above(declarer, (node) => !node.parent || isFunction(node) || !isWide && isBlock(node))!;
}

/** Resolves every name in a script. */
export function resolve(root: Node): Scopes {
  const nodes = descend(root);
  const names = new Map<Node, Map<string, Name>>();
  const scopes: Scopes = { uses: new Map(), declarations: new Map() };
  const addUse = (declaration: Name, use: Name) => {
    scopes.declarations.set(use, declaration);
    scopes.uses.get(declaration)!.push(use);
  };
  for (const node of nodes.filter(isDeclared)) {
    const scope = scopeOf(node);
    const declared = names.get(scope) ?? new Map<string, Name>();
    names.set(scope, declared);
    // A second `var a` counts as a use of the first.
    if (declared.has(node.name)) addUse(declared.get(node.name)!, node);
    else {
      declared.set(node.name, node);
      scopes.uses.set(node, []);
    }
  }
  for (const node of nodes) {
    if (node.type !== "Identifier" || !isUse(node)) continue;
    const scope = above(node, (at) => names.get(at)?.has(node.name) ?? false);
    if (scope) addUse(names.get(scope)!.get(node.name)!, node);
  }
  return scopes;
}

/** The source of `root` with new names for some of its variables. */
export function rename(root: Node, newName: (declaration: Name) => string | undefined): string {
  const names = new Map<Node, string>();
  for (const [declaration, uses] of resolve(root).uses) {
    const name = newName(declaration);
    if (name === undefined) continue;
    for (const node of [declaration, ...uses]) {
      names.set(node, isShorthand(node) ? `${node.text}:${name}` : name);
    }
  }
  return rewrite(root, (node) => names.get(node));
}
