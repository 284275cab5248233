/**
 * The `lcd` command. Run it with `--help` for the list of subcommands.
 *
 * @module
 */
import process from "node:process";
import { main } from "./main.ts";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: { code?: string }) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});
process.exitCode = await main(process.argv.slice(2));
