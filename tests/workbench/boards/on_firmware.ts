// Sends a program to the emulated STM32 as `lcd flash` does, and measures what it takes.
import { minify } from "../../../workbench/bundler/compile.ts";
import { bundleProgram } from "../../../workbench/bundler/program.ts";
import { findBoardKind } from "../../../workbench/boards/find.ts";
import { portScript } from "../../../workbench/boards/upload/pieces.ts";
import { inTempDir } from "../../lcd.ts";

/** The STM32's pins and Graphics, with the memory of another board. */
export function kindWith(blocks, more = {}) {
  const blockBytes = blocks < 2048 ? 12 : 13;
  return { ...findBoardKind("STM32F405RG"), graphics: true, blocks, blockBytes, ...more };
}

/** Calls `body` with the path of a file that holds `source`. */
export function inFile(source, body) {
  return inTempDir((dir) => {
    Deno.writeTextFileSync(`${dir}/app.js`, source);
    return body(`${dir}/app.js`);
  });
}

export function bundled(source, needs = { native: true }) {
  return inFile(source, async (path) => {
    const { code, modules } = await bundleProgram(path, false, needs);
    return { code: await minify(path, code, false), modules };
  });
}

export const freeBlocks = (board) => board.evaluate("process.memory().free");

/** Types the upload, each line with its echo off as the tool does, and lets the timers run. */
export function send(board, program, save) {
  // `load()` wipes a line that is half typed, which could be the one by which `type` sees the end.
  const script = portScript(program, save).trimEnd().replace(/load\(\);$/, "setTimeout(load,100);");
  board.type(script.replace(/^/gm, "\x10"), 60_000);
  board.run(save ? 200 : 0);
  board.type("", 60_000);
  board.run(1200);
  board.type("", 60_000);
}
