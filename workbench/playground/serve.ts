// `deno task playground`: builds the page in memory, and serves it to this computer alone.
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { checkInteger } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";
import { browserFiles } from "./build.ts";

const HOST = "127.0.0.1";
/** A browser stores edits by port, so the default is fixed. */
const PORT = 8016;
const HELP = `Usage: deno task playground [--port N]

Serves the playground at http://${HOST}:${PORT}/. Port 0 takes any free one.`;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

/** Serves files by name on the loopback address. A path that ends in a slash is its index.html. */
export async function serve(
  files: Readonly<Record<string, string>>,
  port: number,
): Promise<{ url: string; server: Server }> {
  const server = createServer((request, response) => {
    const name = request.url!.replace(/\?.*/s, "").replace(/\/$/, "/index.html").slice(1);
    const status = !/^(GET|HEAD)$/.test(request.method!)
      ? 405
      : Object.hasOwn(files, name)
      ? 200
      : 404;
    const type = status === 200 && TYPES[extname(name)] || "text/plain";
    response.writeHead(status, {
      "content-type": `${type}; charset=utf-8`,
      "cache-control": "no-cache",
    });
    response.end(status === 200 ? files[name] : `${status}\n`);
  });
  await new Promise<void>((listening, failed) => {
    server.once("error", failed).listen(port, HOST, listening);
  }).catch(({ code, message }) => {
    const cause = code === "EADDRINUSE" ? "it is in use; give another with --port" : message;
    fail("unavailable", `serve on port ${port}`, cause);
  });
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}/`, server };
}

async function main(): Promise<void> {
  const options = { port: { type: "string" }, help: { type: "boolean", short: "h" } } as const;
  const { port = `${PORT}`, help } = parseArgs({ args: process.argv.slice(2), options }).values;
  if (help) return console.log(HELP);
  const number = checkInteger("serve", "port", /^\d+$/.test(port) ? Number(port) : port, 0, 65_535);
  const { url } = await serve(await browserFiles(), number);
  console.log(`The playground is at ${url} until you press Ctrl+C.`);
}

if (import.meta.main) {
  await main().catch((error: Error) => {
    console.error(error.message);
    process.exit(2);
  });
}
