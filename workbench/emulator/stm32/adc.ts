import type { Header } from "../header.ts";
import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";
import { pinNumber } from "./pins.ts";
import type { Rcc } from "./rcc.ts";

/** Each of the three converters has this much of the block, and what they share follows. */
const CONVERTER_BYTES = 0x100;
const SR = 0x00;
const CR2 = 0x08;
const SMPR1 = 0x0c;
const SMPR2 = 0x10;
const SQR3 = 0x34;
const DR = 0x4c;
const CCR = 0x304;
const EOC = 1 << 1;
const ALIGN_LEFT = 1 << 11;
const SWSTART = 1 << 30;

const CHANNEL_PINS = "A0 A1 A2 A3 A4 A5 A6 A7 B0 B1 C0 C1 C2 C3 C4 C5".split(" ").map(pinNumber);
/** The channels after those: the temperature sensor at 25 °C, and the reference. */
const INNER_VOLTS = [0.76, 1.21];
const SUPPLY_VOLTS = 3.3;
const SAMPLE_CYCLES = [3, 15, 28, 56, 84, 112, 144, 480];
const CONVERSION_CYCLES = 12;

/** The converters (13.13), for one 12-bit conversion at a time. */
export class Adc extends Peripheral {
  readonly #timer: Timer;
  readonly #rcc: Rcc;
  readonly #header: Header;

  constructor(machine: Machine, rcc: Rcc, header: Header) {
    super();
    this.#timer = machine.timer();
    this.#rcc = rcc;
    this.#header = header;
  }

  override isSteady(offset: number): boolean {
    return offset % CONVERTER_BYTES !== DR;
  }

  override read(offset: number): number {
    if (offset % CONVERTER_BYTES === DR) this.hold(offset - DR + SR, 0);
    return this.held(offset);
  }

  override write(offset: number, value: number): void {
    if (offset % CONVERTER_BYTES !== CR2) return this.hold(offset, value);
    this.hold(offset, value & ~SWSTART);
    if (value & SWSTART) this.#convert(offset - CR2);
  }

  #convert(base: number): void {
    const channel = this.held(base + SQR3) & 0x1f;
    const setting = this.held(base + (channel < 10 ? SMPR2 : SMPR1)) >> 3 * (channel % 10) & 7;
    const cycleNs = this.#rcc.busCycleNs(2) * (2 + 2 * (this.held(CCR) >> 16 & 3));
    this.#timer.start(SAMPLE_CYCLES[setting] * cycleNs, () => {
      const code = Math.min(Math.round(this.#measure(channel) * 4096), 4095);
      this.#timer.start(CONVERSION_CYCLES * cycleNs, () => {
        this.hold(base + DR, this.held(base + CR2) & ALIGN_LEFT ? code << 4 : code);
        this.hold(base + SR, EOC);
      });
    });
  }

  #measure(channel: number): number {
    if (channel < CHANNEL_PINS.length) return this.#header.measure(CHANNEL_PINS[channel]);
    return (INNER_VOLTS[channel - CHANNEL_PINS.length] ?? 0) / SUPPLY_VOLTS;
  }
}
