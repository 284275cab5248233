/**
 * The driver for character modules with an HD44780-class controller.
 *
 * @module
 */
export type { CharacterFault } from "../deprecated/faults.ts";
export type { ChipLink } from "./chip.ts";
export type { CharacterLcdOptions } from "./connect.ts";
export type { CharacterDriver, LayoutOptions } from "./driver.ts";
export { CharacterLcd } from "./lcd.ts";
export type { TextWriter } from "./text_writer.ts";
