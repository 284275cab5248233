import type { Graphics } from "../../src/draw/graphics.ts";

/** Espruino's native Graphics, as far as Dotglass's own matches it, with the members of `Extra`. */
export type BoardGraphics<Extra> =
  & {
    [Key in Exclude<keyof Graphics, "bytes" | "format" | keyof Extra>]: Graphics[Key] extends
      (...args: infer Args) => Graphics ? (...args: Args) => BoardGraphics<Extra>
      : Graphics[Key];
  }
  & Extra;
