import { fail } from "../../../src/errors.ts";

// `open` and `ioctl` are variadic. Linux on x86-64 and arm64 passes such integers and pointers in
// the same registers as fixed ones, so fixed signatures serve.
const SYMBOLS = {
  open: { parameters: ["buffer", "i32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  ioctl: { parameters: ["i32", "u32", "buffer"], result: "i32" },
  ioctlValue: { name: "ioctl", parameters: ["i32", "u32", "usize"], result: "i32" },
  // No count reaches 2^31, and the low half of an `ssize_t` spares a BigInt.
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  pwrite: { parameters: ["i32", "buffer", "usize", "i64"], result: "i32" },
  clock_gettime: { parameters: ["i32", "buffer"], result: "i32" },
  nanosleep: { parameters: ["buffer", "buffer"], result: "i32" },
  strerror: { parameters: ["i32"], result: "pointer" },
  __errno_location: { parameters: [], result: "pointer" },
} as const;

/** The calls that the HAL makes. Each returns -1 on failure, and `errno` then has the cause. */
export interface Libc {
  open(path: Uint8Array, flags: number): number;
  close(fd: number): number;
  ioctl(fd: number, request: number, argument: Uint8Array): number;
  ioctlValue(fd: number, request: number, argument: number): number;
  read(fd: number, bytes: Uint8Array, count: number): number;
  write(fd: number, bytes: Uint8Array, count: number): number;
  pwrite(fd: number, bytes: Uint8Array, count: number, offset: number): number;
  clock_gettime(clock: number, time: Uint8Array): number;
  nanosleep(time: Uint8Array, left: null): number;
  errno(): number;
  describe(errno: number): string;
  addressOf(bytes: Uint8Array<ArrayBuffer>): bigint;
}

const ACTION = "reach the hardware";
let loaded: Libc | undefined;

function load(): Libc {
  const { symbols } = Deno.dlopen("libc.so.6", SYMBOLS);
  const errno = new Int32Array(
    Deno.UnsafePointerView.getArrayBuffer(symbols.__errno_location()!, 4),
  );
  return {
    // Deno takes a number for a 64-bit integer, though its types ask for a BigInt.
    ...symbols as unknown as Libc,
    errno: () => errno[0],
    describe: (code) => Deno.UnsafePointerView.getCString(symbols.strerror(code)!),
    addressOf: (bytes) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes)),
  };
}

/** The C library, loaded at the first call so that importing the HAL needs no permission. */
export function libc(): Libc {
  if (loaded) return loaded;
  if (typeof Deno === "undefined") {
    fail(
      "unsupported",
      ACTION,
      "it needs Deno's FFI. Run this with Deno; the simulator also runs under Node",
    );
  }
  const { os, arch } = Deno.build;
  if (os !== "linux" || !["x86_64", "aarch64"].includes(arch)) {
    fail("unsupported", ACTION, `it needs Linux on x86-64 or arm64, and this is ${os} on ${arch}`);
  }
  try {
    return loaded = load();
  } catch (error) {
    const { name, message } = error as Error;
    return fail(
      "unavailable",
      ACTION,
      name === "NotCapable" || name === "PermissionDenied"
        ? "Deno has no permission to call libc. Run it with --allow-ffi, with no list after it"
        : `glibc's libc.so.6 did not load (${message})`,
    );
  }
}
