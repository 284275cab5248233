import type { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import type { Header } from "../header.ts";
import { Adc } from "./adc.ts";
import { BasicTimer } from "./basic_timer.ts";
import { Exti } from "./exti.ts";
import type { Flash } from "./flash.ts";
import { I2c } from "./i2c.ts";
import * as layout from "./layout.ts";
import { Machine } from "./machine.ts";
import { Peripheral, PERIPHERAL_BYTES } from "./peripheral.ts";
import { Pins } from "./pins.ts";
import { Rcc } from "./rcc.ts";
import { Spi } from "./spi.ts";
import { ConsoleUsart } from "./usart.ts";
import { Watchdog } from "./watchdog.ts";

/** An STM32F405 from one power-on, with a terminal on its first serial port. */
export interface Chip {
  readonly machine: Machine;
  readonly terminal: ConsoleUsart;
}

/** What outlasts a power cut. */
export interface Surroundings {
  readonly clock: VirtualClock;
  readonly header: Header;
  readonly flash: Flash;
  readonly instructionNs: number;
  /** Takes what the console prints. */
  receive(text: string): void;
}

/** Makes a chip that has yet to run its first instruction. */
export function powerOn({ clock, header, flash, instructionNs, receive }: Surroundings): Chip {
  const machine = new Machine(clock, flash, instructionNs);
  const pins = new Pins(machine, header);
  const rcc = new Rcc();
  const syscfg = new Peripheral();
  const terminal = new ConsoleUsart(machine, layout.USART1.line, receive);
  pins.ports.forEach((port, index) => machine.map(layout.GPIOA + index * PERIPHERAL_BYTES, port));
  machine.map(layout.RCC, rcc);
  machine.map(layout.FLASH_INTERFACE, flash);
  machine.map(layout.USART1.address, terminal);
  machine.map(layout.TIM7.address, new BasicTimer(machine, layout.TIM7.line, rcc));
  machine.map(layout.IWDG, new Watchdog(machine));
  machine.map(layout.ADC, new Adc(machine, rcc, header));
  machine.map(layout.SYSCFG, syscfg);
  machine.map(layout.EXTI, new Exti(machine, syscfg, header));
  for (const i2c of layout.I2CS) machine.map(i2c.address, new I2c(machine, rcc, pins, i2c));
  for (const spi of layout.SPIS) machine.map(spi.address, new Spi(machine, rcc, pins, spi));
  for (const address of Object.values(layout.INERT)) machine.map(address, new Peripheral());
  return { machine, terminal };
}
