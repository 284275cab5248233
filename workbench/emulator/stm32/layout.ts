// Addresses (RM0090 section 2.3), interrupt lines (12.2), and alternate functions (the datasheet's
// table of them) on ports A to C.
import type { I2cSignals } from "./i2c.ts";
import type { Signal } from "./pins.ts";
import type { SpiSignals } from "./spi.ts";

export const TIM7 = { address: 0x40001400, line: 55 };
export const IWDG = 0x40003000;
export const USART1 = { address: 0x40011000, line: 37 };
export const ADC = 0x40012000;
export const SYSCFG = 0x40013800;
export const EXTI = 0x40013c00;
export const GPIOA = 0x40020000;
export const RCC = 0x40023800;
export const FLASH_INTERFACE = 0x40023c00;
/** The firmware touches these, and needs nothing of them. */
export const INERT = { UNIQUE_ID: 0x1fff7800, RTC: 0x40002800, PWR: 0x40007000 };

const on = (alternate: number, ...pins: string[]): Signal => ({ pins, alternate });

export const I2CS: readonly (I2cSignals & { address: number })[] = [
  { address: 0x40005400, scl: on(4, "B6", "B8"), sda: on(4, "B7", "B9") },
  { address: 0x40005800, scl: on(4, "B10"), sda: on(4, "B11") },
  { address: 0x40005c00, scl: on(4, "A8"), sda: on(4, "C9") },
];

export const SPIS: readonly (SpiSignals & { address: number })[] = [
  {
    address: 0x40013000,
    bus: 2,
    line: 35,
    sck: on(5, "A5", "B3"),
    miso: on(5, "A6", "B4"),
    mosi: on(5, "A7", "B5"),
  },
  {
    address: 0x40003800,
    bus: 1,
    line: 36,
    sck: on(5, "B10", "B13"),
    miso: on(5, "B14", "C2"),
    mosi: on(5, "B15", "C3"),
  },
  {
    address: 0x40003c00,
    bus: 1,
    line: 51,
    sck: on(6, "B3", "C10"),
    miso: on(6, "B4", "C11"),
    mosi: on(6, "B5", "C12"),
  },
];
