import { I2CMode } from "rp2040js";
import type { Header } from "../header.ts";
import type { I2cBus } from "../i2c_bus.ts";
import { CYCLE_NS, type Machine } from "./machine.ts";

const FUNCTION_I2C = 3;
const IC_RAW_INTR_STAT = 0x34;
const TX_EMPTY = 1 << 4;
const TX_ABRT = 1 << 6;

/** Makes an I2C controller take true time for each bit, and joins it to the bus on its pins. */
export function attachI2c(machine: Machine, header: Header, index: number): void {
  const i2c = machine.chip.i2c[index];
  const after = machine.timer();
  const bitsNs = (bits: number) => bits * (i2c.sclHighPeriod + i2c.sclLowPeriod) * CYCLE_NS;
  // Pins go SDA 0, SCL 0, SDA 1, SCL 1, and round again (RP2040 datasheet 2.19.2).
  const pinFor = (role: number) =>
    machine.chip.gpio.findIndex((pad, pin) =>
      pad.functionSelect === FUNCTION_I2C && pin % 4 === 2 * index + role
    );
  let bus: I2cBus | undefined;
  let shifting = false;

  /** Eight bits, then the part is asked as SCL rises for the acknowledge. */
  const send = (ask: () => boolean | undefined, complete: (acked: boolean) => void) => {
    shifting = true;
    after(bitsNs(8.5), () => {
      const acked = ask() ?? false;
      shifting = !acked;
      after(bitsNs(0.5), () => {
        shifting = false;
        complete(acked);
      });
    });
  };
  i2c.onStart = () => {
    bus = header.bus(pinFor(1), pinFor(0));
    after(bitsNs(0.5), () => i2c.completeStart());
  };
  i2c.onConnect = (address, mode) =>
    send(() => bus?.start(address, mode === I2CMode.Read), (acked) => i2c.completeConnect(acked));
  i2c.onWriteByte = (byte) => send(() => bus?.write(byte), (acked) => i2c.completeWrite(acked));
  i2c.onReadByte = () => {
    machine.sync();
    const byte = bus?.read() ?? 0xff;
    after(bitsNs(9), () => i2c.completeRead(byte));
  };
  i2c.onStop = () =>
    after(bitsNs(1), () => {
      bus?.stop();
      i2c.completeStop();
    });

  // The SDK sets TX_EMPTY_CTRL, which rp2040js ignores: TX_EMPTY waits for the shift register, and
  // an abort empties that too (4.3.17, IC_RAW_INTR_STAT).
  const read = i2c.readUint32.bind(i2c);
  i2c.readUint32 = (offset) => {
    const value = read(offset);
    if (offset !== IC_RAW_INTR_STAT) return value;
    return value & TX_ABRT ? value | TX_EMPTY : shifting ? value & ~TX_EMPTY : value;
  };
}
