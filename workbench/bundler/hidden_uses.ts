// The ways in which a program can use a module without naming, in its own text, what it uses.
import { declarerOf, isDeclared } from "../script/scopes.ts";
import { isCalled, isString, memberName, type Node } from "../script/syntax.ts";

/** The libraries that Espruino 2v29's firmware may have. None of them calls a display. */
const FIRMWARE_LIBRARIES = `CC3000 ESP8266 Flash NetworkJS Storage TelnetServer WIZnet Wifi crypto
  dgram fs heatshrink http neopixel net tensorflow timer tls tv`.split(/\s+/);

/** The variable or field that is given a value, if any. */
function holderOf({ parent }: Node): string | undefined {
  if (parent?.type === "VariableDeclarator") return parent.id.text;
  return parent?.type === "AssignmentExpression" ? parent.left.text : undefined;
}

/** Whether a value is called where it stands, by `call`, `apply` or `bind`, or as a listener. */
function isRun(value: Node): boolean {
  const user = value.parent!;
  if (user.type === "LogicalExpression") return isRun(user);
  if (user.type !== "CallExpression") return /^(call|apply|bind)$/.test(memberName(user) ?? "");
  return isCalled(value) || /^set(Timeout|Interval|Watch)$|\.on$/.test(user.callee.text) &&
      user.arguments[memberName(user.callee) ? 1 : 0] === value;
}

/** Whether every variable of that name starts as an array. */
function isList(name: string, nodes: readonly Node[]): boolean {
  const declarers = nodes.filter((node) => node.text === name && isDeclared(node)).map(declarerOf);
  return declarers.length > 0 &&
    declarers.every((each) =>
      each?.type === "VariableDeclarator" && each.init?.type === "ArrayExpression"
    );
}

function isConnection(node: Node): boolean {
  return node.type === "CallExpression" &&
    /^(connect|attach|HD44780)/.test(memberName(node.callee) ?? node.callee.text);
}

/** A place where a script may reach a display's call by a name that it works out. */
function computedCall(nodes: readonly Node[]): Node | undefined {
  const displays = new Set(nodes.filter(isConnection).map(holderOf));
  const called = new Set<string | undefined>(nodes.filter(isRun).map(({ text }) => text));
  return nodes.find((node) => {
    if (node.type !== "MemberExpression" || !node.computed) return false;
    if (node.property.type === "Literal") return false;
    if (displays.has(node.object.text)) return true;
    return (isRun(node) || called.has(holderOf(node))) && !isList(node.object.text, nodes);
  });
}

/** What a script requires that is neither `sent` with it nor in the firmware, as it is written. */
export function foreignModules(nodes: readonly Node[], sent: readonly string[]): string[] {
  const known = [...sent, ...FIRMWARE_LIBRARIES];
  return nodes.flatMap((node) => {
    if (node.type !== "CallExpression" || node.callee.text !== "require") return [];
    const [name] = node.arguments as Node[];
    return isString(name) && known.includes(name.value) ? [] : node.text;
  });
}

/** An `eval` or a computed call, which may use any part of a module, as it is written. */
export function unnamedCall(nodes: readonly Node[]): string | undefined {
  const evaluation = nodes.find(({ type, text }) => type === "Identifier" && text === "eval");
  return (evaluation ?? computedCall(nodes))?.text;
}

/** Whether some scripts read JSON, so that the names of their options need not be in their text. */
export function readsSettings(nodes: readonly Node[]): boolean {
  return nodes.some((node) => /^(parse|readJSON)$/.test(memberName(node) ?? ""));
}
