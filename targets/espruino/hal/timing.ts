import type { GetTime, Peek } from "../globals.ts";

declare const getTime: GetTime;
declare const peek32: Peek;
declare const process: { env: { BOARD: string } };

/** What is measured is taken to be this much quicker, since some boards' clocks tick every 31 µs. */
export const MARGIN = 1.03;

/** The address of RCC_BDCR, on the STM32 boards whose `getTime` follows the real-time clock. */
export const RTC_BOARDS: Readonly<Record<string, number>> = {
  ESPRUINOBOARD: 0x40021020,
  PICO_R1_3: 0x40023870,
  ESPRUINOWIFI: 0x40023870,
};
export const RCC_BDCR_RTCSEL = 0x300;
export const RCC_BDCR_RTCSEL_LSE = 0x100;

/** How many times too fast the RC oscillator may run, which that clock has until it finds a crystal. */
const RC_ERROR = 1.5;

/** A radio's interrupt may stretch two tries running. */
const TRIES = 4;

const BDCR = RTC_BOARDS[process.env.BOARD];

/** How many times too fast `getTime` may be running now. A saved program starts with no crystal. */
function clockError(): number {
  return (peek32(BDCR) & RCC_BDCR_RTCSEL) == RCC_BDCR_RTCSEL_LSE ? 1 : RC_ERROR;
}

/** Microseconds since any fixed moment. It may run slow, but never fast. */
export function nowUs(): number {
  return getTime() * 1e6 / (BDCR ? RC_ERROR : 1);
}

/** Blocks for at least `us` microseconds. */
export function pause(us: number): void {
  const endS = getTime() + (BDCR ? us * clockError() : us) / 1e6;
  while (getTime() < endS);
}

/** Microseconds that `work` takes, by the quickest of a few tries in which the clock was not set back. */
export function measureUs(work: () => void): number {
  let quickestS = Infinity;
  for (let i = 0; i < TRIES; i++) {
    const startS = getTime();
    work();
    const takenS = getTime() - startS;
    if (takenS >= 0 && takenS < quickestS) quickestS = takenS;
  }
  return quickestS * 1e6 / (BDCR ? clockError() : 1);
}
