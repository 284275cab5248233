// The registers that set and clear one pin, by the makers' names.
import type { FindPin, Peek, Pin, PinInfo, Utilities } from "../../globals.ts";

declare const E: Utilities;
declare const NRF: unknown;
declare const peek32: Peek;
declare const Pin: FindPin;
declare const process: { env: { BOARD: string } };

/** How the kernel sets one pin. */
export interface Registers {
  /** The address and value of the write that makes it low, and of the one that makes it high. */
  readonly low: readonly [number, number];
  readonly high: readonly [number, number];
  /** The address and the pin's bits of the register that makes it an output. */
  readonly direction: readonly [number, number];
}

// RP2040. The RP2350's are elsewhere.
export const SIO_GPIO_OUT_SET = 0xd0000014;
export const SIO_GPIO_OUT_CLR = 0xd0000018;
export const SIO_GPIO_OE = 0xd0000020;

// nRF52.
export const NRF_P0_OUTSET = 0x50000508;
export const NRF_P0_OUTCLR = 0x5000050c;
export const NRF_P0_DIR = 0x50000514;
export const NRF_PORT_STRIDE = 0x300;

// STM32: port A of the F1, the F4 and the F3. Espruino gives no address to tell an F7 or L4 by.
export const STM32_GPIOA_BASES = [0x40010800, 0x40020000, 0x48000000];
// BSRR follows ODR. At a port's base are CRL and CRH on the F1, and MODER on the others.
export const STM32F1_ODR_OFFSET = 0x0c;
export const STM32_ODR_OFFSET = 0x14;
export const STM32_PORT_STRIDE = 0x400;
export const STM32_PERIPH_BASE = 0x40000000;
const STM32_PERIPH_BB_BASE = 0x42000000;

// Any Cortex-M.
const SRAM_REGION = 0x20;
export const CPUID = 0xe000ed00;
const CORTEX_M4 = 0xc24;

/** Ports run from A to I. Later letters are virtual pins, or negated ones before Espruino 2v29. */
const PORTS = "ABCDEFGHI";

/** Espruino names the pin's bit of ODR by its bit-band address, which tells the family. */
function stm32Registers(info: PinInfo, port: number): Registers | undefined {
  const num = info.num;
  for (const first of STM32_GPIOA_BASES) {
    const isF1 = first == STM32_GPIOA_BASES[0];
    const base = first + port * STM32_PORT_STRIDE;
    const odr = base + (isF1 ? STM32F1_ODR_OFFSET : STM32_ODR_OFFSET);
    if (STM32_PERIPH_BB_BASE + (odr - STM32_PERIPH_BASE << 5) + 4 * num != info.out_addr) continue;
    return {
      low: [odr + 4, 0x10000 << num],
      high: [odr + 4, 1 << num],
      direction: isF1 ? [base + (num >> 3) * 4, 0b1111 << num % 8 * 4] : [base, 0b11 << num * 2],
    };
  }
}

/** The ESP32 and the nRF54 have `NRF` too. Only a Cortex-M has RAM in that region, and a CPUID. */
function isNrf52(): boolean {
  return typeof NRF != "undefined" && E.getAddressOf(NRF, false) >>> 24 == SRAM_REGION &&
    (peek32(CPUID) >> 4 & 0xfff) == CORTEX_M4;
}

/** How to set a pin by a register, if it is a plain pin of a chip that is known here. */
export function findRegisters(pin: Pin): Registers | undefined {
  const info = Pin(pin)?.getInfo();
  const port = info && !info.negated ? PORTS.indexOf(info.port) : -1;
  if (!info || port < 0) return;
  if (info.out_addr) return stm32Registers(info, port);
  const bit = 1 << info.num % 32;
  if (process.env.BOARD.indexOf("RP2040") >= 0) {
    return {
      low: [SIO_GPIO_OUT_CLR, bit],
      high: [SIO_GPIO_OUT_SET, bit],
      direction: [SIO_GPIO_OE, bit],
    };
  }
  if (!isNrf52()) return;
  const offset = (info.num >> 5) * NRF_PORT_STRIDE;
  return {
    low: [NRF_P0_OUTCLR + offset, bit],
    high: [NRF_P0_OUTSET + offset, bit],
    direction: [NRF_P0_DIR + offset, bit],
  };
}
