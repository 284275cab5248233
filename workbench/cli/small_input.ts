import { Buffer } from "node:buffer";
import { fail } from "../../src/errors.ts";
import { readChunks } from "./read_chunks.ts";

/** The bytes of a file, or of standard input for `-`. Stops reading as soon as there are too many. */
export async function readSmallInput(path: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  await readChunks(path, (chunk) => {
    size += chunk.length;
    if (size > maxBytes) {
      fail("bad-file", "read the input", `it is larger than ${maxBytes >> 10} KiB`);
    }
    chunks.push(new Uint8Array(chunk));
    return Promise.resolve();
  });
  return Buffer.concat(chunks);
}
