import { fail } from "../../../src/errors.ts";
import type { VirtualClock } from "../../../src/sim/virtual_clock.ts";
import type { Header } from "../header.ts";
import { Gpio } from "./gpio.ts";
import { attachI2c } from "./i2c.ts";
import { flashImage, romImage } from "./images.ts";
import { Machine } from "./machine.ts";
import { attachPio } from "./pio/attach.ts";
import { attachSpi } from "./spi.ts";
import { UsbConsole } from "./usb_console.ts";

/** How often the console and the watched pins are seen to. */
const SLICE_NS = 100_000;
const BOOT_LIMIT_MS = 2000;
/** High while a USB cable is in. Were it low, the console would move to a UART that is set up. */
const VBUS_PIN = 24;

/** The Pico's hardware, with a serial port that nothing has typed into. */
export class BarePico {
  readonly machine: Machine;
  readonly usb: UsbConsole;
  readonly #gpio: Gpio;

  constructor(
    { firmware, bootRom, speed = 1 }: { firmware: Uint8Array; bootRom: Uint8Array; speed?: number },
    clock: VirtualClock,
    header: Header,
    receive: (text: string) => void,
  ) {
    this.machine = new Machine(clock, flashImage(firmware), romImage(bootRom), speed);
    this.usb = new UsbConsole(this.machine.chip, receive);
    this.#gpio = new Gpio(this.machine, header);
    header.connectAnalog({ drive() {}, measure: () => 1 }, [VBUS_PIN]);
    attachPio(this.machine, header);
    for (const index of [0, 1]) {
      attachI2c(this.machine, header, index);
      attachSpi(this.machine, header, this.#gpio, index);
    }
  }

  /** Runs until the firmware has opened its console. */
  boot(): void {
    if (!this.runUntil(() => this.usb.connected, BOOT_LIMIT_MS)) {
      fail(
        "timeout",
        "start the Pico",
        `the firmware opened no USB console in ${BOOT_LIMIT_MS} ms`,
      );
    }
  }

  /** Runs until `done`, for `limitMs` at most. Returns whether it is done. */
  runUntil(done: () => boolean, limitMs: number): boolean {
    const { machine } = this;
    const endNs = machine.nowNs + limitMs * 1e6;
    while (machine.nowNs < endNs && !done()) {
      this.usb.pump();
      this.#gpio.pollWatches();
      machine.runTo(Math.min(endNs, machine.nowNs + SLICE_NS));
    }
    return done();
  }
}
