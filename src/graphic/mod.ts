/**
 * The driver for graphic modules with S6B0108 (KS0108) chips.
 *
 * @module
 */
export type { WiringFault } from "../deprecated/faults.ts";
export { GraphicLcd, type GraphicLcdOptions } from "./lcd.ts";
export type { GraphicConnection } from "./port.ts";
export { testGraphicWiring } from "./self_test.ts";
