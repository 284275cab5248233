// Makes a module small and quick: constants are folded, functions inlined and dead code dropped.
import { minify, type MinifyOptions } from "terser";
import { KEYWORDS } from "./keywords.ts";
import { copySmallFunctions } from "./small_calls.ts";
import { hoist, preferVar, readFirst, separateNames } from "./variables.ts";

const COMPRESS: MinifyOptions["compress"] = {
  ecma: 5,
  passes: 2,
  // Keeps "ram".
  directives: false,
  // Takes Math and String's methods for the standard ones, so that their results can be folded.
  unsafe: true,
  // A function that cannot be dissolved in its caller stays where it is. Written inside the caller,
  // Espruino would make it anew at each call, and keep its text once more in each closure.
  reduce_funcs: false,
  // A function with variables stays too: a caller that makes closures would keep them for ever.
  inline: 2,
  // Espruino passes over a block three times as fast as over an expression that it does not run.
  conditionals: false,
  sequences: false,
  if_return: false,
};

/** Minifies a script that reaches the outside only through globals, such as `exports`. */
export async function shrink(code: string, small: boolean): Promise<string> {
  const format: MinifyOptions["format"] = {
    ecma: 5,
    shorthand: !small,
    ascii_only: true,
    inline_script: false,
    comments: false,
    braces: true,
  };
  const compress = async (text: string) =>
    (await minify(text, { toplevel: true, compress: COMPRESS, mangle: false, format })).code!;
  const folded = await compress(preferVar(separateNames(code), small));
  const inlined = await compress(separateNames(copySmallFunctions(separateNames(folded))));
  const renamed = await minify(readFirst(hoist(inlined)), {
    toplevel: true,
    compress: false,
    mangle: { reserved: [...KEYWORDS] },
    format,
  });
  return renamed.code!;
}
