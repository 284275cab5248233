/**
 * Espruino boards to test board code on, with simulated modules wired to their pins: a stand-in
 * that needs nothing, and real firmware on an emulated Raspberry Pi Pico or STM32F405.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { bundleModule, StandIn } from "@dotglass/lcd/board";
 * import { CharacterSimulator } from "@dotglass/lcd/sim";
 *
 * const board = new StandIn();
 * const sim = new CharacterSimulator("BC-1602B", { clock: board.clock });
 * board.connect(sim.port, { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 });
 * board.addModule("ST7066", await bundleModule("ST7066"));
 * board.evaluate(`require("ST7066").connect(D0, D1, D2, D3, D4, D5).print("Hello")`);
 * assertEquals(sim.text()[0], "Hello           ");
 * assertEquals(sim.violations, []);
 * ```
 *
 * @module
 */
export { bundleModule } from "../bundler/module.ts";
export type { AnalogDevice, Board, PinState, Wiring } from "./board.ts";
export type { FirmwareBoard } from "./firmware_board.ts";
export { Pico, type PicoOptions } from "./pico.ts";
export { readPicoFiles } from "./pico/files.ts";
export { StandIn, type StandInOptions } from "./stand_in.ts";
export { Stm32, type Stm32Options } from "./stm32.ts";
export { readStm32Files } from "./stm32/files.ts";
export type { WiredBoard } from "./wired_board.ts";
