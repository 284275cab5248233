// The registers that set and clear one pin, by the makers' names.
import type { FindPin, Peek, Pin, PinInfo, Utilities } from "../../globals.ts";

declare const E: Utilities;
declare const NRF: unknown;
declare const peek32: Peek;
declare const Pin: FindPin;
declare const process: { env: { BOARD: string } };

/** The address and value of a write that makes a pin low, then those of one that makes it high. */
export type Stores = readonly [number, number, number, number];

// RP2040. The RP2350's are elsewhere.
export const SIO_GPIO_OUT_SET = 0xd0000014;
export const SIO_GPIO_OUT_CLR = 0xd0000018;

// nRF52.
export const NRF_P0_OUTSET = 0x50000508;
export const NRF_P0_OUTCLR = 0x5000050c;
export const NRF_PORT_STRIDE = 0x300;

// STM32: port A's ODR on the F1, the F4 and the F3. BSRR is the next word. Espruino's port for the
// F7 and L4 gives no address to tell them by.
export const STM32_GPIOA_ODRS = [0x4001080c, 0x40020014, 0x48000014];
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
function stm32Stores(info: PinInfo, port: number): Stores | undefined {
  for (const first of STM32_GPIOA_ODRS) {
    const odr = first + port * STM32_PORT_STRIDE;
    const alias = STM32_PERIPH_BB_BASE + (odr - STM32_PERIPH_BASE << 5) + 4 * info.num;
    if (alias == info.out_addr) return [odr + 4, 0x10000 << info.num, odr + 4, 1 << info.num];
  }
}

/** The ESP32 and the nRF54 have `NRF` too. Only a Cortex-M has RAM in that region, and a CPUID. */
function isNrf52(): boolean {
  return typeof NRF != "undefined" && E.getAddressOf(NRF, false) >>> 24 == SRAM_REGION &&
    (peek32(CPUID) >> 4 & 0xfff) == CORTEX_M4;
}

/** How to set a pin by a register, if it is a plain pin of a chip that is known here. */
export function findStores(pin: Pin): Stores | undefined {
  const info = Pin(pin)?.getInfo();
  const port = info && !info.negated ? PORTS.indexOf(info.port) : -1;
  if (!info || port < 0) return;
  if (info.out_addr) return stm32Stores(info, port);
  const mask = 1 << info.num % 32;
  if (process.env.BOARD.indexOf("RP2040") >= 0) {
    return [SIO_GPIO_OUT_CLR, mask, SIO_GPIO_OUT_SET, mask];
  }
  const offset = (info.num >> 5) * NRF_PORT_STRIDE;
  if (isNrf52()) return [NRF_P0_OUTCLR + offset, mask, NRF_P0_OUTSET + offset, mask];
}
