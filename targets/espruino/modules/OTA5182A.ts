// The TFT's registers, for a panel whose video comes from elsewhere.
import { refuseType } from "../../../src/check.ts";
import type { Display } from "../../../src/display.ts";
import type { VideoMode, VideoStandard } from "../../../src/modules/ota5182a.ts";
import { startController, type TftController } from "../../../src/tft/controller.ts";
import { findFaults } from "../../../src/tft/self_test.ts";
import type { EspruinoSpi, Pin } from "../globals.ts";
import { namedPins } from "../hal/named_pins.ts";
import { onPins, onSpi, type ThreeWire } from "../hal/three_wire.ts";
import { pause } from "../hal/timing.ts";
import { ifNamed } from "../optional.ts";

/** How the panel is wired, and what video it will get. */
export interface Ota5182aOptions {
  /** Chip select. */
  readonly cs: Pin;
  /** The clock, when bit-banged. */
  readonly sck?: Pin;
  /** The data, when bit-banged. */
  readonly sda?: Pin;
  /** In place of `sck` and `sda`: an SPI object in mode 3, at 3 MHz or less. It cannot read. */
  readonly spi?: EspruinoSpi;
  /** The input format. Default `raw`. */
  readonly mode?: VideoMode;
  /** Default `ntsc`. */
  readonly standard?: VideoStandard;
  /** The scan-out, so that writes can keep clear of its VSYNC. */
  readonly video?: { untilVsyncNs(): number };
}

/** A connected panel. On a board, its `module` has only the id. */
export interface Tft extends TftController, Display<{ readonly id: string }> {}

/** Longer than a word takes on a Pico, and shorter than any field. */
const WORD_US = 10_000;

function wiresOf(options: Ota5182aOptions): ThreeWire {
  const spi = options?.spi;
  if (spi) {
    if (typeof spi.write != "function") refuseType("connect", "spi has no write method");
    return onSpi(namedPins("connect", options, ["cs"])[0], spi);
  }
  const pins = namedPins("connect", options, ["cs", "sck", "sda"]);
  return onPins(pins[0], pins[1], pins[2]);
}

/** Powers the panel up. It is ready for video when this returns. */
export function connect(options: Ota5182aOptions): Tft {
  const wires = wiresOf(options);
  if (options.video && typeof options.video.untilVsyncNs != "function") {
    refuseType("connect", "video has no untilVsyncNs method");
  }
  const port = Object.assign(wires, { delayUs: pause, wordUs: WORD_US, video: options.video });
  const test = ifNamed("selfTest", findFaults);
  const controller = startController(port, options.mode ?? "raw", options.standard, test);
  return Object.assign(controller, { module: { id: "AFS480234TG" } });
}
