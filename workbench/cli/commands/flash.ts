import { resolve } from "node:path";
import { refuse } from "../../../src/check.ts";
import { minify } from "../../bundler/compile.ts";
import { bundleProgram } from "../../bundler/program.ts";
import { upload } from "../../flash/tool.ts";
import { joinUpload, START } from "../../flash/upload.ts";
import type { Command, Flags } from "../command.ts";
import { checkOutputs, writeOutput } from "../files.ts";
import { numberFlag, textFlag } from "../flags.ts";
import { say, sayJson, warn } from "../output.ts";

const help = `Usage: lcd flash PROGRAM --port PORT [--save] [flags]
       lcd flash PROGRAM --out FILE

Bundles a TypeScript or JavaScript program with the board modules that it uses, and
sends it to an Espruino board with the espruino tool, which npx fetches on first use.
Exits 0 once sent, 1 if the program threw as it started, 2 on bad input or no board.

  --port PORT         /dev/ttyACM0, COM3 or tcp://HOST:PORT
  --save              Write it to flash, to run at every power-on. Default: RAM
  --out FILE          Write it to a file, for the Web IDE
  --small             For a small (SAVE_ON_FLASH) build of Espruino
  --baud N            For a board behind a serial adapter. Default 9600
  --tool PATH         An espruino command to use in place of npx
  --timeout SECONDS   The longest that the upload may take. Default 300
  --json              Print the result as one JSON object

Examples:
  lcd flash app.ts --port /dev/ttyACM0 --save
  lcd flash app.ts --out app.espruino.js`;

async function run([path]: readonly string[], flags: Flags): Promise<number> {
  const [port, out, tool] = ["port", "out", "tool"].map((name) => textFlag(flags, name));
  const [save, small] = [flags.save === true, flags.small === true];
  const limitMs = (numberFlag(flags, "timeout", 1, 3600) ?? 300) * 1000;
  const baud = numberFlag(flags, "baud", 300, 4e6);
  if (path === undefined) refuse("flash", "the program's file is missing; try --help");
  if (port === undefined && (save || out === undefined)) {
    refuse("flash", `--port is missing${save ? "" : "; or give --out FILE for the Web IDE"}`);
  }
  checkOutputs(flags, [path]);
  const bundled = await bundleProgram(path, small);
  checkOutputs(flags, bundled.files);
  const program = { code: await minify(path, bundled.code, small), modules: bundled.modules };
  const script = joinUpload(program);
  const modules = [...program.modules.keys()];
  const bytes = new TextEncoder().encode(script).length;
  const size = `${bytes} bytes${modules.length ? `, with ${modules.join(", ")}` : ""}`;
  const tell = flags.json ? () => {} : say;
  if (out !== undefined) {
    writeOutput(out, script);
    tell(`Wrote ${out}: ${size}.`);
  }
  let output: string[] = [];
  if (port !== undefined) {
    tell(`Sending ${size}...`);
    output = await upload(joinUpload(program, true) + (save ? "" : START), {
      port,
      save,
      baud,
      limitMs,
      tool: tool && /[\\/]/.test(tool) ? resolve(tool) : tool,
    });
    for (const line of output) tell(line);
  }
  const threw = output.some((line) => line.startsWith("Uncaught "));
  if (flags.json) sayJson({ bytes, modules, saved: save, output });
  if (threw) warn("The program was sent, and threw an error; `lcd run` gives its file and line.");
  else if (port !== undefined) tell(`Running from ${save ? "flash" : "RAM"} on ${port}.`);
  return threw ? 1 : 0;
}

/** `lcd flash`. */
export const command: Command = {
  help,
  flags: {
    port: "string",
    save: "boolean",
    out: "string",
    small: "boolean",
    baud: "string",
    tool: "string",
    timeout: "string",
    json: "boolean",
  },
  maxArguments: 1,
  run,
};
