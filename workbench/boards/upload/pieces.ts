// Uploads for a board whose memory is counted. A board holds all of a line before it runs any, so
// text goes as short lines that each add a piece.
import { isDeclared, isFunction } from "../../script/scopes.ts";
import { above, descend, type Node, parse, ParseError } from "../../script/syntax.ts";
import { bytesLiteral } from "../../script/text.ts";
import { BOOT_FILE, bootFile } from "./boot_file.ts";
import { packCode } from "./pretokenise.ts";
import { type Program, START } from "../../flash/program.ts";
import { forConsole } from "../../flash/upload.ts";

/** How many bytes of text a line carries. */
export const PIECE_BYTES = 192;

/** Whether this would mean something else, or upset the loader, in a statement run by `eval`. */
function needsWholeModule(node: Node): boolean {
  if (node.type === "ReturnStatement") return !above(node, isFunction);
  if (node.type === "ThisExpression") return !above(node, ({ type }) => /^Function/.test(type));
  return isDeclared(node) && /^(require|eval)$/.test(node.name);
}

/** A module's statements, if they can be run one at a time. Espruino hoists nothing. */
export function statementsOf(source: string): readonly Node[] | undefined {
  try {
    const root = parse(source);
    return descend(root).some(needsWholeModule) ? undefined : root.body;
  } catch (error) {
    // The board reports it, in its own words.
    if (!(error instanceof ParseError)) throw error;
  }
}

/** Each piece of some bytes as a literal, with where it starts. */
function piecesOf(bytes: string): [literal: string, at: number][] {
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, i) => {
    const at = i * PIECE_BYTES;
    return [bytesLiteral(bytes.slice(at, at + PIECE_BYTES)), at];
  });
}

/**
 * A module's statements wait in a list, cached under its name so that no global is needed. Its body
 * then runs each and drops it, so the text that is left shrinks as the functions are made.
 */
function moduleLines(name: string, source: string): string[] {
  const statements = statementsOf(source)?.map(({ text }) => text);
  const key = bytesLiteral(name);
  // The second pair of brackets keeps Espruino's tools from downloading a module of this name.
  const list = `require((${key}))`;
  const fill = (statements ?? [source]).flatMap((text, i) =>
    piecesOf(packCode(name, text)).map(([piece, at]) => `${list}[${i}]${at ? "+=" : "="}${piece};`)
  );
  // Before 2v17, `eval` takes `this` for its scope.
  const body = statements
    ? bytesLiteral(`while(${list}.length)eval.call(module,${list}.shift())`)
    : `${list}[0]`;
  return [`Modules.addCached(${key},"exports=[]");`, ...fill, `Modules.addCached(${key},${body});`];
}

/** A script that loads a program into RAM and runs its top level. If `offline`, no tool adds to it. */
export function ramScript(program: Program, offline: boolean): string {
  const lines = [...program.modules].flatMap(([name, source]) => moduleLines(name, source));
  const isHidden = (name: string) => offline || program.modules.has(name);
  return [...lines, forConsole(`${program.code}\n`, isHidden)].join("\n");
}

/** A script that writes a program to Storage and starts it from there. */
export function saveScript(program: Program): string {
  const bytes = bootFile(program);
  const lines = piecesOf(bytes).map(([piece, at]) =>
    `require(("Storage")).write("${BOOT_FILE}",${piece},${at},${bytes.length});`
  );
  return `${lines.join("\n")}\nload();\n`;
}

/** All that `lcd flash` has the tool type at a board's prompt, after a reset. */
export function portScript(program: Program, save: boolean): string {
  return save ? saveScript(program) : ramScript(program, true) + START;
}
