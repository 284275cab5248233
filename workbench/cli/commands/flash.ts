import { resolve } from "node:path";
import { refuse } from "../../../src/check.ts";
import type { BoardKind } from "../../boards/board_kind.ts";
import { findBoardKind } from "../../boards/find.ts";
import { fitProgram } from "../../boards/fit.ts";
import { checkVersion, disagreements, kindFromReport } from "../../boards/report.ts";
import { minify } from "../../bundler/compile.ts";
import { bundleProgram } from "../../bundler/program.ts";
import { askBoard } from "../../boards/ask.ts";
import { portScript, ramScript, saveScript } from "../../boards/upload/pieces.ts";
import { type Link, upload } from "../../flash/tool.ts";
import { joinUpload } from "../../flash/upload.ts";
import type { Command, Flags } from "../command.ts";
import { checkOutputs, writeOutput } from "../files.ts";
import { numberFlag, textFlag } from "../flags.ts";
import { memoryJson, memoryLines } from "../memory_report.ts";
import { say, sayJson, warn } from "../output.ts";

const help = `Usage: lcd flash PROGRAM --port PORT [--save] [flags]
       lcd flash PROGRAM --out FILE [--board NAME]
       lcd flash PROGRAM --board NAME [--save]

Bundles a TypeScript or JavaScript program with the board modules that it uses, and
sends it to an Espruino board with the espruino tool, which npx fetches on first use.
It asks the board what it is, and refuses a program that cannot run there.
Exits 0 once sent, 1 if the program threw as it started, 2 on bad input or no board.

  --port PORT         /dev/ttyACM0, COM3 or tcp://HOST:PORT
  --save              Write it to flash, to run at every power-on. Default: RAM
  --out FILE          Write it to a file, for the Web IDE
  --board NAME        Espruino's name for the board: PICO_R1_3, PUCKJS, ESP8266_4MB...
                      With no --port or --out, only say whether the program fits
  --force             Go ahead though the memory or a pin seems not to suit
  --small             For a small (SAVE_ON_FLASH) build of Espruino
  --baud N            For a board behind a serial adapter. Default 9600
  --tool PATH         An espruino command to use in place of npx
  --timeout SECONDS   The longest that asking, or sending, may take. Default 300
  --json              Print the result as one JSON object

Examples:
  lcd flash app.ts --port /dev/ttyACM0 --save
  lcd flash app.ts --out app.espruino.js
  lcd flash app.ts --board PUCKJS`;

function linkFlags(flags: Flags): Link | undefined {
  const [port, tool] = [textFlag(flags, "port"), textFlag(flags, "tool")];
  const limitMs = (numberFlag(flags, "timeout", 1, 3600) ?? 300) * 1000;
  const baud = numberFlag(flags, "baud", 300, 4e6);
  if (port === undefined) return;
  return { port, baud, limitMs, tool: tool && /[\\/]/.test(tool) ? resolve(tool) : tool };
}

/** The board on a port. Its own word counts for more than `--board`. */
async function boardOn(link: Link, named: BoardKind | undefined): Promise<BoardKind> {
  const report = await askBoard(link);
  const differences = named ? disagreements(report, named) : [];
  if (named && differences.length) {
    warn(`The board disagrees with --board ${named.name}: ${differences.join("; ")}.`);
  }
  checkVersion(report);
  return kindFromReport(report, named);
}

async function run([path]: readonly string[], flags: Flags): Promise<number> {
  const [link, out, board] = [linkFlags(flags), textFlag(flags, "out"), textFlag(flags, "board")];
  const [save, small, force] = [flags.save === true, flags.small === true, flags.force === true];
  if (path === undefined) refuse("flash", "the program's file is missing; try --help");
  const named = board === undefined ? undefined : findBoardKind(board);
  if (!link && !named && (save || out === undefined)) {
    refuse("flash", `--port is missing${save ? "" : "; or give --out FILE for the Web IDE"}`);
  }
  checkOutputs(flags, [path]);
  // A fault in the program is reported before any port is opened.
  const forAnyBoard = await bundleProgram(path, small, { native: true });
  checkOutputs(flags, forAnyBoard.files);
  const kind = link ? await boardOn(link, named) : named;
  const fitted = kind && await fitProgram(path, kind, { save, small, force });
  const program = fitted?.program ??
    { ...forAnyBoard, code: await minify(path, forAnyBoard.code, small) };
  const script = !fitted
    ? joinUpload(program)
    : save
    ? saveScript(program)
    : ramScript(program, false);
  const modules = [...program.modules.keys()];
  const bytes = new TextEncoder().encode(script).length;
  const size = `${bytes} bytes${modules.length ? `, with ${modules.join(", ")}` : ""}`;
  const tell = flags.json ? () => {} : say;
  for (const line of fitted ? memoryLines(fitted) : []) tell(line);
  if (out !== undefined) {
    writeOutput(out, script);
    tell(`Wrote ${out}: ${size}.`);
    if (fitted) tell(`Send it to RAM in the Web IDE${save ? ": it saves itself" : ""}.`);
    else if (modules.length) tell("Give --board NAME to have it checked, and made to fit.");
  }
  let output: string[] = [];
  if (link) {
    tell(`Sending ${size}...`);
    output = await upload(portScript(program, save), { ...link, save });
    for (const line of output) tell(line);
  }
  const threw = output.some((line) => line.startsWith("Uncaught "));
  const ranOut = output.some((line) => /^New interpreter error: .*\bMEMORY\b/.test(line));
  if (flags.json) sayJson({ bytes, modules, saved: save, output, ...fitted && memoryJson(fitted) });
  if (ranOut) warn("The program was sent, and the board ran out of memory.");
  else if (threw) {
    warn("The program was sent, and threw an error; `lcd run` gives its file and line.");
  } else if (link) tell(`Running from ${save ? "flash" : "RAM"} on ${link.port}.`);
  return threw || ranOut ? 1 : 0;
}

/** `lcd flash`. */
export const command: Command = {
  help,
  flags: {
    port: "string",
    save: "boolean",
    out: "string",
    board: "string",
    force: "boolean",
    small: "boolean",
    baud: "string",
    tool: "string",
    timeout: "string",
    json: "boolean",
  },
  maxArguments: 1,
  run,
};
