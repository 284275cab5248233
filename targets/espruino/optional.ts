import { fail } from "../../src/errors.ts";

/**
 * Marks a function that only a program which names one of `words`, as in "i2c or spi", can need.
 * When the bundler tailors a module to any other program, it leaves `call` out.
 */
export function ifNamed<Call>(words: string, call?: Call): Call | (() => never) {
  return call ??
    (() =>
      fail(
        "unsupported",
        "use " + words,
        "it was left out; name it in the program, and send that again",
      ));
}
