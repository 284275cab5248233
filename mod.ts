/**
 * Dotglass drives LCD modules and simulates them at their pins. This entry has every driver, the
 * simulator and the renderers; a subpath such as `@dotglass/lcd/character` loads only its part.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { CharacterLcd, simulate } from "@dotglass/lcd";
 *
 * const sim = simulate("BC-1602B");
 * new CharacterLcd(sim).show(["Hello", "world"]);
 * assertEquals(sim.text(), ["Hello           ", "world           "]);
 * ```
 *
 * @module
 */
export * from "./src/bus/mod.ts";
export * from "./src/capture/mod.ts";
export * from "./src/character/mod.ts";
export * from "./src/character/widgets/mod.ts";
export type { Display, Fault, FaultKind } from "./src/display.ts";
export * from "./src/draw/mod.ts";
export * from "./src/error_types.ts";
export * from "./src/graphic/mod.ts";
export * from "./src/modules/mod.ts";
export * from "./src/render/mod.ts";
export * from "./src/sim/mod.ts";
export * from "./src/tft/mod.ts";
export * from "./src/touch/mod.ts";
