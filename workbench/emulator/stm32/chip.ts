import type { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import { Header } from "../header.ts";
import { BasicTimer } from "./basic_timer.ts";
import type { Flash } from "./flash.ts";
import { GpioPort, PORT_PINS } from "./gpio.ts";
import { Machine } from "./machine.ts";
import { Peripheral, PERIPHERAL_BYTES } from "./peripheral.ts";
import { Rcc } from "./rcc.ts";
import { ConsoleUsart } from "./usart.ts";
import { Watchdog } from "./watchdog.ts";

/** Ports A, B and C can be wired. */
export const PIN_COUNT = 3 * PORT_PINS;
/** Ports A to I. */
const PORT_COUNT = 9;

// Addresses (2.3) and interrupt lines (12.2).
const TIM7 = { address: 0x40001400, line: 55 };
const USART1 = { address: 0x40011000, line: 37 };
const IWDG = 0x40003000;
const GPIOA = 0x40020000;
const RCC = 0x40023800;
const FLASH_INTERFACE = 0x40023c00;
/** The firmware touches these as it starts, and needs nothing of them. */
const INERT = { UNIQUE_ID: 0x1fff7800, RTC: 0x40002800, PWR: 0x40007000 };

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
  const ports = Array.from(
    { length: PORT_COUNT },
    (_, index) =>
      index * PORT_PINS < PIN_COUNT
        ? new GpioPort(machine, header, index * PORT_PINS)
        : new GpioPort(machine, new Header(PORT_PINS), 0),
  );
  const rcc = new Rcc();
  const terminal = new ConsoleUsart(machine, USART1.line, receive);
  ports.forEach((port, index) => machine.map(GPIOA + index * PERIPHERAL_BYTES, port));
  machine.map(RCC, rcc);
  machine.map(IWDG, new Watchdog(machine));
  machine.map(FLASH_INTERFACE, flash);
  machine.map(USART1.address, terminal);
  machine.map(TIM7.address, new BasicTimer(machine, TIM7.line, rcc));
  for (const address of Object.values(INERT)) machine.map(address, new Peripheral());
  return { machine, terminal };
}
