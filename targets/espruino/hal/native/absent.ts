// The bundler links this in place of kernel.ts for a board that is not to run the kernel.

/** There are none. */
export function nativeMoves(): undefined {}
