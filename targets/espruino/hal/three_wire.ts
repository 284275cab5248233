// The TFT's serial port on a board: 16-bit words in SPI mode 3, highest bit first.
import type { SerialPort } from "../../../src/tft/serial_port.ts";
import type {
  DigitalRead,
  DigitalWrite,
  EspruinoSpi,
  Pin,
  PinMode,
  Utilities,
} from "../globals.ts";
import { ifNamed } from "../optional.ts";
import { measureUs, pause } from "./timing.ts";

declare const E: Utilities;
declare const digitalRead: DigitalRead;
declare const digitalWrite: DigitalWrite;
declare const pinMode: PinMode;

/** The pins' part of a serial port. */
export type ThreeWire = Pick<SerialPort, "spi" | "probe">;

// The bits of a step of a waveform, in the order that `digitalWrite` sets them.
const CS = 0x01;
const SDA = 0x02;
const SCL = 0x04;

// A waveform is a string with a digit for each step, so that native calls can build and play it. A
// digit's character code has the digit in its low bits.
const IDLE = `${CS | SDA | SCL}`;
const SELECTED = `${SDA | SCL}`;
const ZERO_BIT = `${0}${SCL}`;
const ONE_BIT = `${SDA}${SDA | SCL}`;

/** Long enough that a clock which ticks in microseconds leaves the halves of a bit equal. */
const HALF_US = 20;

const TIMED_STEPS = 8;
/** A board whose step takes less than this is given a wait after each. */
const SHORTEST_STEP_US = 12;

/** Times the pins while they idle, and gives a call that sets them no faster than is legal. */
function pacedStep(pins: readonly Pin[]): (levels: number) => void {
  const write = digitalWrite.bind(undefined, pins);
  const idling = E.toUint8Array({ data: IDLE, count: TIMED_STEPS });
  if (measureUs(() => idling.forEach(write)) >= TIMED_STEPS * SHORTEST_STEP_US) return write;
  return (levels) => {
    write(levels);
    pause(HALF_US);
  };
}

/** Gives the call that plays waveforms. Every step is the same work, so SCL is square. */
function player(pins: readonly Pin[]): (waveform: string) => void {
  let step: ((levels: number) => void) | undefined;
  return (waveform) => {
    // Timing moves the pins, so it waits until every option has been checked.
    step ??= pacedStep(pins);
    E.toUint8Array(waveform).forEach(step);
  };
}

/** The waveform that lowers CS and clocks out the low `count` bits of `value`. */
function frame(value: number, count: number): string {
  const digits = (1 << count | value).toString(2).substring(1);
  // With CS low every step is even, so the first replacement adds no 1 for the second to find.
  return SELECTED + digits.split("0").join(ZERO_BIT).split("1").join(ONE_BIT);
}

/** Lets go of SDA, and clocks in `count` bits. */
function receive(sck: Pin, sda: Pin, count: number): number {
  // SDA is read before both edges of SCL, so that the halves of a bit take the same time.
  const samples = new Uint8Array(2 * count).map((_, half) => {
    const level = digitalRead(sda);
    digitalWrite(sck, half % 2);
    pause(HALF_US);
    return level;
  });
  let value = 0;
  for (let rise = 1; rise < samples.length; rise += 2) value = value << 1 | samples[rise];
  return value;
}

/** Drives pins from the bits of `levels`, and returns the levels that they settle at. */
function probe(pins: readonly Pin[], levels: number): number {
  digitalWrite(pins, levels);
  // In automatic mode, the read would make them inputs.
  pins.forEach((pin) => pinMode(pin, "output"));
  pause(HALF_US);
  const found = digitalRead(pins);
  pins.forEach((pin) => pinMode(pin, "auto"));
  return found;
}

/** Bit-bangs the port, which can then read too. Moves no pin. */
export function onPins(cs: Pin, sck: Pin, sda: Pin): ThreeWire {
  const play = player([sck, sda, cs]);
  return {
    spi: {
      write: (bytes) => play(frame(bytes[0] << 8 | bytes[1], 16) + IDLE),
      read(header, sendBits, readBits) {
        play(frame(header, sendBits));
        const value = receive(sck, sda, readBits);
        play(IDLE);
        return value;
      },
    },
    probe: (levels) => ifNamed("selfTest", probe)([sda, sck, cs], levels),
  };
}

/** Sends through one of Espruino's SPI objects. Moves no pin. */
export function onSpi(cs: Pin, spi: EspruinoSpi): ThreeWire {
  const play = player([cs]);
  // `spi.write` could move CS itself, but would give it no setup or hold time.
  function write(bytes: Uint8Array): void {
    play(SELECTED + SELECTED);
    spi.write(bytes);
    play(SELECTED + IDLE);
  }
  return { spi: { write } };
}
