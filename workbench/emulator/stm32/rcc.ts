import { BoardError } from "../board_error.ts";
import { Peripheral } from "./peripheral.ts";

/** The system clock. The plugin makes SysTick count at this rate. */
const SYSTEM_HZ = 168e6;
const CRYSTAL_HZ = 8e6;

const CR = 0x00;
const PLLCFGR = 0x04;
const CFGR = 0x08;
const BDCR = 0x70;
const CSR = 0x74;
const HSION = 1 << 0;
const HSEON = 1 << 16;
const PLLON = 1 << 24;
const SW = 3;
const SW_PLL = 2;

/** Each oscillator's enable bit, with its ready flag in the bit above. */
const OSCILLATORS = new Map([[CR, HSION | HSEON | PLLON], [BDCR, 1], [CSR, 1]]);

/** Reset and clock control (7.3). Every oscillator is ready at once, and every peripheral is on. */
export class Rcc extends Peripheral {
  constructor() {
    super();
    this.write(CR, HSION);
  }

  /** The time of one cycle of APB1 or APB2. */
  busCycleNs(bus: 1 | 2): number {
    return this.#prescaler(bus) * 1e9 / SYSTEM_HZ;
  }

  /** The same for the timers on that bus, which run at twice its rate where it is divided (7.2). */
  timerCycleNs(bus: 1 | 2): number {
    return this.busCycleNs(bus) / Math.min(this.#prescaler(bus), 2);
  }

  override write(offset: number, value: number): void {
    if (offset === CFGR) {
      if ((value & SW) === SW_PLL) this.#checkPll();
      return this.hold(CFGR, value & ~(SW << 2) | (value & SW) << 2);
    }
    const enables = OSCILLATORS.get(offset) ?? 0;
    this.hold(offset, value & ~(enables << 1) | (value & enables) << 1);
  }

  #prescaler(bus: 1 | 2): number {
    const ppre = this.held(CFGR) >> (bus === 1 ? 10 : 13) & 7;
    return ppre < 4 ? 1 : 2 << ppre - 4;
  }

  #checkPll(): void {
    const pll = this.held(PLLCFGR);
    const [m, n, p] = [pll & 0x3f, pll >> 6 & 0x1ff, 2 + 2 * (pll >> 16 & 3)];
    const hz = CRYSTAL_HZ * n / m / p;
    if (hz === SYSTEM_HZ) return;
    throw new BoardError(
      `Cannot go on: the STM32 runs at 168 MHz, and was set to ${hz / 1e6}`,
      undefined,
      "unsupported",
    );
  }
}
