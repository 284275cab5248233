import type { I2cBus } from "../i2c_bus.ts";
import type { Machine, Timer } from "./machine.ts";
import { Peripheral } from "./peripheral.ts";
import type { Pins, Signal } from "./pins.ts";
import type { Rcc } from "./rcc.ts";

const CR1 = 0x00;
const DR = 0x10;
const SR1 = 0x14;
const SR2 = 0x18;
const CCR = 0x1c;
// CR1
const START = 1 << 8;
const STOP = 1 << 9;
// SR1
const SB = 1 << 0;
const ADDR = 1 << 1;
const BTF = 1 << 2;
const RXNE = 1 << 6;
const TXE = 1 << 7;
const AF = 1 << 10;
// SR2
const MSL = 1 << 0;
const BUSY = 1 << 1;
const TRA = 1 << 2;
// CCR
const DUTY = 1 << 14;
const FAST = 1 << 15;

/** Where an I2C controller's wires can come out. */
export interface I2cSignals {
  readonly scl: Signal;
  readonly sda: Signal;
}

/** An I2C controller (27.6) as a master that is polled, a byte at a time. Each bit takes its time. */
export class I2c extends Peripheral {
  readonly #timer: Timer;
  readonly #rcc: Rcc;
  readonly #findBus: () => I2cBus | undefined;
  #bus: I2cBus | undefined;
  #shifting = false;
  /** ADDR is cleared by reading SR1 and then SR2. */
  #sawAddress = false;

  constructor(machine: Machine, rcc: Rcc, pins: Pins, { scl, sda }: I2cSignals) {
    super();
    this.#timer = machine.timer();
    this.#rcc = rcc;
    this.#findBus = () => pins.header.bus(pins.find(scl) ?? -1, pins.find(sda) ?? -1);
  }

  override isSteady(offset: number): boolean {
    return offset !== DR && !(this.held(SR1) & ADDR);
  }

  override read(offset: number): number {
    const value = this.held(offset);
    if (offset === SR1) this.#sawAddress = (value & ADDR) !== 0;
    else if (offset === SR2 && this.#sawAddress) this.#take(ADDR);
    else if (offset === DR && this.held(SR1) & RXNE) this.#take(RXNE);
    return value;
  }

  override write(offset: number, value: number): void {
    if (offset === SR1) return this.#change(SR1, AF & ~value, 0);
    this.hold(offset, value);
    if (this.#shifting) return;
    if (offset === CR1) this.#makeCondition();
    else if (offset === DR && this.held(SR1) & SB) this.#sendAddress(value & 0xff);
    else if (offset === DR && this.held(SR1) & TXE) this.#sendData(value & 0xff);
  }

  #change(offset: number, cleared: number, set: number): void {
    this.hold(offset, this.held(offset) & ~cleared | set);
  }

  #bitNs(): number {
    const ccr = this.held(CCR);
    const multiple = !(ccr & FAST) ? 2 : ccr & DUTY ? 25 : 3;
    return multiple * (ccr & 0xfff) * this.#rcc.busCycleNs(1);
  }

  /** Keeps the bus for some bits, then does `step`, and then any start or stop that is waiting. */
  #after(bits: number, step: () => void): void {
    this.#shifting = true;
    this.#timer.start(bits * this.#bitNs(), () => {
      this.#shifting = false;
      step();
      if (!this.#shifting) this.#makeCondition();
    });
  }

  #makeCondition(): void {
    if (this.held(CR1) & STOP) this.#after(1, () => this.#stop());
    else if (this.held(CR1) & START) this.#after(0.5, () => this.#start());
  }

  #start(): void {
    this.#bus = this.#findBus();
    this.#change(CR1, START, 0);
    this.#change(SR1, TXE | BTF | RXNE, SB);
    this.hold(SR2, MSL | BUSY);
  }

  #stop(): void {
    this.#bus?.stop();
    this.#change(CR1, STOP, 0);
    this.#change(SR1, TXE | BTF, 0);
    this.hold(SR2, 0);
  }

  /** Eight bits, then the part is asked as SCL rises for the acknowledge. */
  #send(ask: () => boolean | undefined, acknowledged: () => void): void {
    this.#change(SR1, SB | TXE | BTF, 0);
    this.#after(8.5, () => this.#after(0.5, ask() ? acknowledged : () => this.#change(SR1, 0, AF)));
  }

  #sendAddress(byte: number): void {
    const reading = (byte & 1) === 1;
    this.#send(() => this.#bus?.start(byte >> 1, reading), () => {
      this.#change(SR1, 0, reading ? ADDR : ADDR | TXE);
      this.#change(SR2, 0, reading ? 0 : TRA);
    });
  }

  #sendData(byte: number): void {
    this.#send(() => this.#bus?.write(byte), () => this.#change(SR1, 0, TXE | BTF));
  }

  /** The processor has dealt with a flag, which lets a receiver go on to its next byte. */
  #take(flag: number): void {
    this.#sawAddress = false;
    this.#change(SR1, flag, 0);
    if (this.#shifting || this.held(SR2) !== (MSL | BUSY)) return;
    const byte = this.#bus?.read() ?? 0xff;
    this.#after(9, () => {
      this.hold(DR, byte);
      this.#change(SR1, 0, RXNE);
    });
  }
}
