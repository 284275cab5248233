// Cuts each of Dotglass's modules in a program down to what the program and its other modules use.
import { fail } from "../../src/errors.ts";
import type { Program } from "../flash/program.ts";
import { descend, type Node, parse, ParseError } from "../script/syntax.ts";
import { foreignModules, readsSettings, unnamedCall } from "./hidden_uses.ts";
import { tailorModule } from "./module.ts";
import { MODULE_NAMES } from "./names.ts";
import { freeSetUp, onlyCall } from "./set_up.ts";
import { EVERY_NAME, namesIn } from "./tailor.ts";

/** What a board needs of a program's modules. */
export interface BoardNeeds {
  /** Whether they are to have the native kernel. */
  readonly native: boolean;
  /** Whether to leave out even what the prompt might want: unused calls, and a second `connect`. */
  readonly lean?: boolean;
}

/** What kept a program's modules from being smaller. */
export interface Hindrances {
  /** Code by which the program may use any part of a module, so that none was left out. */
  readonly hiddenUse?: string;
  /** Each `require` of a module that is not sent, as it is written. */
  readonly foreignModules: readonly string[];
  /** Whether a lean module kept its set-up code, as the program may connect it again. */
  readonly mayReconnect: boolean;
}

function nodesOf(name: string, source: string): Node[] {
  try {
    return descend(parse(source)).filter(({ parent }) => parent);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return fail("bad-file", `bundle ${name}`, `line ${error.line}: ${error.message}`);
  }
}

/** The program's modules as a board is to get them. */
export async function tailorProgram(
  { code, modules }: Program,
  { native, lean }: BoardNeeds,
): Promise<{ modules: Map<string, string>; hindrances: Hindrances }> {
  const sent = [...modules.keys()];
  const usersOwn = [...modules].filter(([name]) => !MODULE_NAMES.includes(name));
  const nodes = [
    ...nodesOf("the program", code),
    ...usersOwn.flatMap(([name, source]) => nodesOf(`the module ${name}`, source)),
  ];
  const foreign = foreignModules(nodes, sent);
  const hidden = foreign.at(0) ?? unnamedCall(nodes);
  const hasSettings = readsSettings(nodes);
  const isLean = lean && !hidden;
  const tailored = new Map(modules);
  let mayReconnect = false;
  for (const name of sent.filter((name) => MODULE_NAMES.includes(name))) {
    const others = [...modules].filter(([other]) => other !== name);
    // Any module may be handed a display, but Dotglass's load one another only by name.
    const loaders = others.flatMap(([other, source]) =>
      !MODULE_NAMES.includes(other) || source.includes(`require("${name}")`) ? source : []
    );
    const isNamed = hidden ? EVERY_NAME : namesIn([code, ...loaders]);
    const source = await tailorModule(name, {
      native,
      isNamed,
      isNeeded: hasSettings ? EVERY_NAME : isNamed,
      isCalled: isLean ? namesIn([code, ...others.map(([, source]) => source)]) : undefined,
    });
    const call = isLean ? onlyCall(name, code, loaders) : undefined;
    const isConnectedHere = source.includes("exports.connect") && code.includes(`"${name}"`);
    if (isLean && isConnectedHere && !call) mayReconnect = true;
    tailored.set(name, call ? freeSetUp(source, call) : source);
  }
  return {
    modules: tailored,
    hindrances: { hiddenUse: hidden, foreignModules: foreign, mayReconnect },
  };
}
