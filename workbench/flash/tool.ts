import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { quote, refuse } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";
import { fromBytes } from "../script/text.ts";

/** How to reach a board. */
export interface Link {
  /** A serial port's path or name, or `tcp://HOST:PORT`. */
  readonly port: string;
  readonly baud?: number;
  /** The `espruino` command. Default: the npm package, by `npx`. */
  readonly tool?: string;
  /** The longest that the tool may take. */
  readonly limitMs: number;
}

/** Where and how to upload. */
export interface UploadOptions extends Link {
  /** The script writes to flash, so the board may be slow to come back to its prompt. */
  readonly save?: boolean;
  /** Leave the board's program running, and do not reset it first. */
  readonly keep?: boolean;
  /** Stop as soon as the board prints a line that holds this. */
  readonly until?: string;
}

const NPX = ["npx", "--yes", "--ignore-scripts", "espruino@0.1.67"];
const BOARD_PREFIX = "--] ";
const COMPLETE = "Upload Complete";
/** How long the program is listened to. The tool would stay for as long as the board prints. */
const LISTEN_MS = 2000;
/** The tool never sees the end of an upload that fits one of its 512-byte blocks. */
const FEWEST_BYTES = 513;

/** The tool exits with 0 whatever happens, so its words are all that tells a failure. */
const FAILURES: readonly (readonly [RegExp, string])[] = [
  [
    /Cannot lock port|resource busy|Access denied/i,
    "the port is busy; close the Web IDE or terminal that holds it",
  ],
  [/Permission denied/i, "permission denied; on Linux, join the port's group (often dialout)"],
  [
    /Port .* not found|No such file or directory, cannot open|Unable to open/,
    "no board is on that port; check the cable and the port's name",
  ],
  [/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|ETIMEDOUT/, "no board is at that address"],
  [
    /ECONNRESET|EPIPE|^Disconnected|^Unable to connect/,
    "the connection was closed; the port may be busy with another program",
  ],
  [/Unable to retrieve board information/, "the port opened, but no Espruino board answered"],
  [/Prompt not detected/, "the board did not come back to its prompt; is there an endless loop?"],
];

/** The tool's settings, with all that would make it contact anything but the port turned off. */
function job(folder: string, file: string, { port, save, keep, baud }: UploadOptions): object {
  return {
    file,
    ports: [{ type: "path", name: port }],
    noBle: true,
    baudRate: baud,
    sleepAfterUpload: LISTEN_MS / 1000,
    espruino: {
      // -1 sends the script as it is, as 0 does, but waits longer for the prompt.
      SAVE_ON_SEND: save ? -1 : 0,
      RESET_BEFORE_SEND: !keep,
      ...keep && { SET_TIME_ON_WRITE: false },
      BOARD_JSON_URL: folder,
      MODULE_URL: "",
      COMPILATION: false,
      WEBSOCKET_URL: "",
      // The default hides /dev/ttyS*, where a Raspberry Pi's own serial port is.
      SERIAL_IGNORE: "",
    },
  };
}

function runTool(folder: string, options: UploadOptions): Promise<string[]> {
  const windows = process.platform === "win32";
  const [command, ...args] = options.tool ? [options.tool] : NPX;
  // npx is a batch file on Windows. Elsewhere a process group lets its children be stopped too.
  const child = spawn(windows ? `"${command}"` : command, [...args, "-j", "job.json"], {
    cwd: folder,
    shell: windows,
    detached: !windows,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const printed: string[] = [];
  let last = "";
  let complete = false;
  let failure: string | undefined;
  const stop = (cause?: string) => {
    failure ??= cause;
    try {
      if (windows) spawn("taskkill", ["/t", "/f", "/pid", `${child.pid}`]);
      else process.kill(-child.pid!, "SIGKILL");
    } catch { /* It has ended already. */ }
  };
  const interrupt = () => stop("it was interrupted");
  process.once("SIGINT", interrupt);
  let timer = setTimeout(stop, options.limitMs, `it took more than ${options.limitMs / 1000} s`);
  const hear = (line: string) => {
    if (line.startsWith(BOARD_PREFIX)) {
      printed.push(line.slice(BOARD_PREFIX.length));
      if (options.until === undefined || !line.includes(options.until)) return;
      complete = true;
      return stop();
    }
    if (complete) return;
    if (/error/i.test(line) || !/error/i.test(last) && line.trim()) last = line.trim();
    const known = FAILURES.find(([words]) => words.test(line));
    if (known) stop(known[1]);
    else if (line.startsWith(COMPLETE)) {
      complete = true;
      clearTimeout(timer);
      timer = setTimeout(stop, LISTEN_MS);
    }
  };
  for (const stream of [child.stdout, child.stderr]) {
    let partial = "";
    stream?.setEncoding("utf8").on("data", (text: string) => {
      const lines = (partial + text).split("\n");
      partial = lines.pop()!;
      lines.forEach(hear);
    });
  }
  return new Promise((resolve, reject) => {
    const end = (cause?: string) => {
      clearTimeout(timer);
      process.off("SIGINT", interrupt);
      cause ? reject(new Error(cause)) : resolve(printed);
    };
    child.on("error", () => end(`${quote(command)} did not start; install Node.js or give --tool`));
    child.on("close", () => end(failure ?? (complete ? "" : `the espruino tool stopped: ${last}`)));
  });
}

/** What a program printed, without the prompts, the line editing and the banner of a reset. */
function programLines(lines: readonly string[]): string[] {
  // deno-lint-ignore no-control-regex
  const plain = lines.map((line) => line.replace(/^.*\x1b\[J|^>+|\r/gs, ""));
  const banner = plain.findLastIndex((line) => /\(c\) \d{4} G\.Williams|\/Donate$/.test(line));
  return plain.slice(banner + 1).filter((line) => line && line !== "=undefined").map(fromBytes);
}

/** Sends a script to a board with the `espruino` tool. Returns what the program first printed. */
export async function upload(script: string, options: UploadOptions): Promise<string[]> {
  const action = `upload to ${quote(options.port)}`;
  if (!/^(tcp:\/\/[\w.-]+(:\d{1,5})?|\/.+|COM\d+)$/i.test(options.port)) {
    refuse(action, "a port looks like /dev/ttyACM0, COM3 or tcp://192.168.1.50:23");
  }
  const port = options.port.replace(/^com/i, "COM").replace(/^tcp/i, "tcp");
  const folder = mkdtempSync(join(tmpdir(), "dotglass-"));
  try {
    const settings = job(folder, "upload.js", { ...options, port });
    writeFileSync(join(folder, "upload.js"), script.padStart(FEWEST_BYTES, ";"));
    writeFileSync(join(folder, "job.json"), JSON.stringify(settings));
    return programLines(await runTool(folder, options));
  } catch (error) {
    return fail("unavailable", action, (error as Error).message);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
