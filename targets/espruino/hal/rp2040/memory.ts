// Espruino frees a buffer that nothing refers to, and E.defrag() moves one, unless it is locked.
import { fail } from "../../../../src/errors.ts";
import * as R from "./registers.ts";

declare const E: {
  getAddressOf(buffer: ArrayBuffer, ofData: true): number;
  toArrayBuffer(text: string | undefined): ArrayBuffer | undefined;
  toFlatString(data: { data: number; count: number }): string | undefined;
  toString(buffer: ArrayBuffer): string;
  on(event: string, listener: () => void): void;
  removeListener(event: string, listener: () => void): void;
};
declare const process: { memory(): { free: number; blocksize: number } };
declare const peek16: (address: number, count?: 1, held?: unknown) => number;
declare const poke16: (address: number, value: number) => void;

/**
 * Zeroed memory in one piece. `new ArrayBuffer` would settle for a chain of blocks, where this
 * defragments. That can upset the code that is running, so it is not tried in vain.
 */
export function flatBuffer(bytes: number): ArrayBuffer {
  const memory = process.memory();
  const mayFit = memory.free * memory.blocksize > bytes;
  const buffer = mayFit && E.toArrayBuffer(E.toFlatString({ data: 0, count: bytes }));
  if (buffer) return buffer;
  return fail("unavailable", "connect", "there are not " + bytes + " bytes free in one piece");
}

/** The address of a buffer's bytes, if DMA can read them as words. */
function addressOf(buffer: ArrayBuffer): number {
  const address = E.getAddressOf(buffer, true);
  if (address >= R.SRAM_BASE && address < R.SRAM_END && address % 4 == 0) return address;
  return fail("unavailable", "use DMA", "a buffer is not in one aligned piece; connect sooner");
}

/** A buffer's bytes follow a header whose last halfword has the count of locks among its flags. */
function flagsOf(buffer: ArrayBuffer): number {
  return addressOf(buffer) - 2;
}

/** What one lock adds to a buffer's flags. The count's place differs between builds. */
function oneLock(buffer: ArrayBuffer): number {
  const flags = flagsOf(buffer);
  // Espruino locks each argument of a call, so the unread third holds the bytes during the read.
  const held = peek16(flags, 1, E.toString(buffer));
  const one = held - peek16(flags);
  const isOneBit = one > 0 && (one & one - 1) == 0;
  if (isOneBit) return one;
  return fail("unsupported", "use DMA", "this build of Espruino cannot lock a buffer");
}

/** Changes every buffer's count of locks, or throws before it has changed any. */
function addLocks(buffers: readonly ArrayBuffer[], count: number): void {
  const ones = buffers.map(oneLock);
  buffers.map(flagsOf).forEach((flags, i) => poke16(flags, peek16(flags) + count * ones[i]));
}

/** Keeps buffers where they are until `unlock`, and returns their addresses. */
export function lock(buffers: readonly ArrayBuffer[]): number[] {
  addLocks(buffers, 1);
  return buffers.map(addressOf);
}

/** Lets Espruino move and free buffers again. */
export function unlock(buffers: readonly ArrayBuffer[]): void {
  addLocks(buffers, -1);
}

/**
 * `reset()`, `load()` and `save()` wipe or copy all memory, locked or not, and leave PIO and DMA
 * running. So `stop` is called before them, and `start` when a saved program goes on. Returns the
 * call that stops for good.
 */
export function overResets(stop: () => void, start: () => void): () => void {
  let killed = false;
  const kill = () => {
    killed = true;
    stop();
  };
  // A program that has just been uploaded hears `init` too.
  const init = () => {
    if (killed) start();
    killed = false;
  };
  E.on("kill", kill);
  E.on("init", init);
  return () => {
    E.removeListener("kill", kill);
    E.removeListener("init", init);
    stop();
  };
}
