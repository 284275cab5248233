import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import process from "node:process";
import { onFile } from "./files.ts";
import { Progress } from "./progress.ts";

/**
 * Gives `take` a file, or standard input for `-`, a chunk at a time, and shows progress meanwhile.
 * A chunk is valid only until `take` is done with it.
 */
export async function readChunks(
  path: string,
  take: (chunk: Uint8Array, progress: Progress) => Promise<void>,
): Promise<void> {
  const file = path === "-" ? undefined : onFile("read", path, () => openSync(path, "r"));
  const progress = new Progress(file === undefined ? 0 : fstatSync(file).size);
  let doneBytes = 0;
  try {
    for await (const chunk of file === undefined ? process.stdin : chunksOf(file, path)) {
      await take(chunk, progress);
      progress.update(doneBytes += chunk.length);
    }
  } finally {
    progress.clear();
    if (file !== undefined) closeSync(file);
  }
}

function* chunksOf(file: number, path: string): Generator<Uint8Array> {
  // Small, so that what a chunk prints is written before a garbage collection has to keep it.
  const buffer = new Uint8Array(1 << 12);
  for (let size; (size = onFile("read", path, () => readSync(file, buffer))) > 0;) {
    yield buffer.subarray(0, size);
  }
}
