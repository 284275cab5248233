import type { Header } from "../header.ts";
import type { Gpio } from "./gpio.ts";
import type { Machine } from "./machine.ts";

const FUNCTION_SPI = 1;
const IO_BANK0 = 0x40014000;
const SSPCR0 = 0;
const SPO = 1 << 6;
const SPH = 1 << 7;
// Pins go RX, CSn, SCK, TX, and each eight belong to one controller (RP2040 datasheet 2.19.2).
const RX = 0;
const SCK = 2;
const TX = 3;

/** Makes an SPI controller play its frames on its pins, edge by edge at its baud rate. */
export function attachSpi(machine: Machine, header: Header, gpio: Gpio, index: number): void {
  const { chip } = machine;
  const spi = chip.spi[index];
  const after = machine.timer();
  const own = chip.gpio.filter((pad) => (pad.index >> 3 & 1) === index);
  let pins: number[][] = [[], [], [], []];
  const drive = (role: number, high: unknown) => {
    for (const pin of pins[role]) gpio.take(pin, high ? 1 : 0);
  };
  const idlesHigh = () => (spi.readUint32(SSPCR0) & SPO) !== 0;

  const settle = () => {
    const before = pins;
    pins = before.map((_, role) =>
      own.filter((pad) => pad.functionSelect === FUNCTION_SPI && pad.index % 4 === role)
        .map((pad) => pad.index)
    );
    for (const pin of before.flat()) if (!pins[pin % 4].includes(pin)) gpio.take(pin, undefined);
    for (const pin of pins[TX]) if (!before[TX].includes(pin)) gpio.take(pin, 0);
    drive(SCK, idlesHigh());
  };
  const io = chip.findPeripheral(IO_BANK0);
  const [writeIo, writeSpi] = [io.writeUint32.bind(io), spi.writeUint32.bind(spi)];
  io.writeUint32 = (offset, value) => {
    writeIo(offset, value);
    // Each pin's CTRL register is at 8n + 4.
    if (offset < 8 * chip.gpio.length) settle();
  };
  spi.writeUint32 = (offset, value) => {
    writeSpi(offset, value);
    if (offset === SSPCR0) settle();
  };

  // Motorola format (4.4.3.10): data changes half a period before the edge that captures it.
  spi.onTransmit = (word) => {
    const halfNs = 5e8 / spi.clockFrequency;
    const captureHigh = idlesHigh() === ((spi.readUint32(SSPCR0) & SPH) !== 0);
    let received = 0;
    const shift = (bit: number) => {
      if (bit < 0) {
        drive(SCK, idlesHigh());
        return spi.completeTransmit(received);
      }
      drive(SCK, !captureHigh);
      drive(TX, word >> bit & 1);
      after(halfNs, () => {
        if (pins[RX].length) received |= header.sample(pins[RX][0]) << bit;
        drive(SCK, captureHigh);
        after(halfNs, () => shift(bit - 1));
      });
    };
    after(halfNs, () => shift(spi.dataBits - 1));
  };
}
