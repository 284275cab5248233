import { checkNumber } from "../../src/check.ts";
import { FirmwareBoard, SET_UP } from "./firmware_board.ts";
import { BarePico } from "./pico/bare_pico.ts";
import { PIN_COUNT } from "./pico/gpio.ts";
import { headerOf } from "./wired_board.ts";

/** What a {@linkcode Pico} boots. */
export interface PicoOptions {
  /** Espruino for the Raspberry Pi Pico, as a UF2 or bin file. */
  readonly firmware: Uint8Array;
  /** The RP2040's boot ROM, as 16 KB of binary or as text that lists its words in hex. */
  readonly bootRom: Uint8Array;
  /** How many times faster than 125 MHz the processor runs. Timers keep true time. Default 1. */
  readonly speed?: number;
}

/** Real Espruino firmware on an emulated Raspberry Pi Pico. Its pins `D0` to `D29` are 0 to 29. */
export class Pico extends FirmwareBoard {
  readonly #pico: BarePico;

  /** Boots the firmware. */
  constructor(options: PicoOptions) {
    super(PIN_COUNT);
    checkNumber("start the Pico", "speed", options?.speed ?? 1, 0.1, 100);
    const receive = (text: string) => this.receive(text);
    this.#pico = new BarePico(options ?? {}, this.clock, headerOf(this), receive);
    this.#pico.boot();
    this.#pico.runUntil(() => false, 50);
    this.evaluate(SET_UP);
    this.output = "";
  }

  /** Queues text for the USB console. */
  protected override send(text: string): void {
    this.#pico.usb.send(text);
  }

  /** A character takes about 0.1 ms. */
  protected override typingMs(count: number): number {
    return 10 + count / 5;
  }

  /** Runs until `done`, for `limitMs` at most. Returns whether it is done. */
  protected override runUntil(done: () => boolean, limitMs: number): boolean {
    return this.#pico.runUntil(done, limitMs);
  }
}
