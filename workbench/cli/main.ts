import { messageOf } from "../../src/capture/doubt.ts";
import { quote, refuse } from "../../src/check.ts";
import { FLAG_ADVICE } from "./capture_advice.ts";
import type { Command } from "./command.ts";
import { parseFlags } from "./flags.ts";
import { say, warn } from "./output.ts";

type Entry = readonly [summary: string, load: () => Promise<{ command: Command }>];

/** That of deno.json, which the npm package does not carry. A test keeps the two equal. */
const VERSION = "0.1.0";

// Loaded on demand, so that one command does not wait for another's dependencies.
const COMMANDS: Readonly<Record<string, Entry>> = {
  demo: ["Show a simulated module in the terminal", () => import("./commands/demo.ts")],
  print: ["Put text on a simulated or real module", () => import("./commands/print.ts")],
  image: ["Convert a picture for a module, or show it", () => import("./commands/image.ts")],
  replay: ["Play a logic analyser's capture into a module", () => import("./commands/replay.ts")],
  run: ["Run an Espruino program with no board", () => import("./commands/run.ts")],
  flash: ["Bundle a program and send it to a board", () => import("./commands/flash.ts")],
  selftest: ["Check a module's wiring", () => import("./commands/selftest.ts")],
  check: ["Hold a design to the electrical limits", () => import("./commands/check.ts")],
  inspect: ["Grade defects and judge a lot", () => import("./commands/inspect.ts")],
  modules: ["List the modules", () => import("./commands/modules.ts")],
  info: ["Show a module's pins, dimensions and limits", () => import("./commands/info.ts")],
};

const HELP = `Usage: lcd COMMAND [flags]

${Object.entries(COMMANDS).map(([name, [summary]]) => `  ${name.padEnd(10)}${summary}`).join("\n")}

Every command has --help, and \`lcd --version\` gives the version. Example:
  lcd print "Hello" --module BC-1602B`;

async function dispatch([name, ...words]: readonly string[]): Promise<number> {
  if (name === "help" && words.length) return dispatch([words[0], "--help"]);
  if (name === undefined || ["help", "--help", "-h"].includes(name)) {
    say(HELP);
    return name === undefined ? 2 : 0;
  }
  if (name === "--version") {
    say(VERSION);
    return 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    refuse("run", `${quote(name)} is not one of ${Object.keys(COMMANDS).join(", ")}`);
  }
  const { command } = await COMMANDS[name][1]();
  const options = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (options.includes("--help") || options.includes("-h")) {
    say(command.help);
    return 0;
  }
  const { args, flags } = parseFlags(words, command);
  return await command.run(args, flags);
}

/** Runs one `lcd` command line and returns its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (error) {
    warn(error instanceof Error ? messageOf(error, FLAG_ADVICE) : String(error));
    return 2;
  }
}
