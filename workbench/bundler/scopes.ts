import { above, child, descend, type Node } from "./syntax.ts";

/** Which declaration each use of a name means. */
export interface Scopes {
  /** The uses of each declared name, by the node that first declares it. */
  readonly uses: Map<Node, Node[]>;
  /** The declaration for each use. A global has none. */
  readonly declarations: Map<Node, Node>;
}

/** Whether `node` is a function, arrow or method. */
export function isFunction(node: Node): boolean {
  return child(node, "ParamList") !== undefined;
}

/** Whether `node` is a use of a variable, as `a` is in `a + 1` and in `{ a }`. */
export function isUse({ type, parent }: Node): boolean {
  return type === "VariableName" || type === "PropertyDefinition" && parent!.children.length === 1;
}

/** Whether `node` is assigned to, stepped or deleted. */
export function isWritten(node: Node): boolean {
  const { type, children } = node.parent!;
  if (type === "ForInSpec" || type === "ForOfSpec") return children[1] === node;
  if (type === "UnaryExpression") return /^(\+\+|--|delete)$/.test(children[0].text);
  return (type === "AssignmentExpression" || type === "PostfixExpression") && children[0] === node;
}

/** The node within which a declared name can be used. */
export function scopeOf(declaration: Node): Node {
  const parent = declaration.parent!;
  if (/^(FunctionExpression|ClassExpression|CatchClause)$/.test(parent.type)) return parent;
  const wide = parent.type === "ParamList" || child(parent, "var");
  const isBlock = (node: Node) => /^(Block|ForStatement|SwitchBody)$/.test(node.type);
  return above(parent, (node) => !node.parent || (wide ? isFunction(node) : isBlock(node)))!;
}

/** Resolves every name in a script. */
export function resolve(root: Node): Scopes {
  const nodes = descend(root);
  const names = new Map<Node, Map<string, Node>>();
  const scopes: Scopes = { uses: new Map(), declarations: new Map() };
  const again: Node[] = [];
  for (const node of nodes.filter(({ type }) => type === "VariableDefinition")) {
    const scope = scopeOf(node);
    const declared = names.get(scope) ?? new Map<string, Node>();
    names.set(scope, declared);
    if (declared.has(node.text)) again.push(node);
    else {
      declared.set(node.text, node);
      scopes.uses.set(node, []);
    }
  }
  // A second `var a` counts as a use of the first, so that `a` is not taken for a constant.
  for (const node of [...nodes.filter(isUse), ...again]) {
    const scope = above(node, (at) => names.get(at)?.has(node.text) ?? false);
    if (!scope) continue;
    const declaration = names.get(scope)!.get(node.text)!;
    scopes.declarations.set(node, declaration);
    scopes.uses.get(declaration)!.push(node);
  }
  return scopes;
}
