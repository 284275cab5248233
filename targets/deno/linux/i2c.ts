import type { I2c } from "../../../src/bus/i2c.ts";
import { checkBytes, checkInteger } from "../../../src/check.ts";
import { hex } from "../../../src/text/hex.ts";
import { C, Errno, Memory } from "./abi.ts";
import { type DeviceClass, DeviceFile } from "./device_file.ts";

const I2C: DeviceClass = {
  name: "an I2C bus",
  prefix: "/dev/i2c-",
  group: "i2c",
  enable: "Turn I2C on (`dtparam=i2c_arm=on` in config.txt) and run `sudo modprobe i2c-dev`",
};

// i2c-dev silently cuts a longer read or write short.
const MAX_BYTES = 8192;

/** An I2C bus, through i2c-dev. The device tree sets its speed. */
export class LinuxI2c implements I2c, Disposable {
  readonly #file: DeviceFile;
  #address = -1;

  /** `bus` is a path, or N for `/dev/i2c-N`. */
  constructor(bus: string | number) {
    const file = this.#file = new DeviceFile(I2C, bus);
    file.setUp(() => {
      const functions = new Memory(8);
      file.identify(C.I2C_FUNCS, functions.bytes);
      if (functions.get(0) & C.I2C_FUNC_I2C) return;
      file.fail(
        "unsupported",
        "open",
        "it only does SMBus. `i2cdetect -l` marks the full I2C buses",
      );
    });
  }

  /** Sends the first `count` of `bytes`, at most 8192, to a 7-bit address. */
  write(address: number, bytes: Uint8Array, count: number): void {
    const fd = this.#select("write I2C", address, bytes, count);
    this.#finish("write to", this.#file.libc.write(fd, bytes, count), count);
  }

  /** Fills the first `count` of `bytes`, at most 8192, from a 7-bit address. */
  read(address: number, bytes: Uint8Array, count: number): void {
    const fd = this.#select("read I2C", address, bytes, count);
    this.#finish("read from", this.#file.libc.read(fd, bytes, count), count);
  }

  /** Closes the bus. A second call does nothing. */
  close(): void {
    this.#file.close();
  }

  /** Closes at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  #select(action: string, address: number, bytes: Uint8Array, count: number): number {
    checkInteger(action, "address", address, 0, 0x7f);
    checkBytes(action, bytes, count, MAX_BYTES);
    const file = this.#file;
    if (address !== this.#address && file.libc.ioctlValue(file.fd, C.I2C_SLAVE, address) < 0) {
      const errno = file.libc.errno();
      const use = `use ${hex(address)} on`;
      if (errno !== Errno.EBUSY) file.failWithErrno("bus-error", use, errno);
      file.fail(
        "unavailable",
        use,
        "a kernel driver holds that address. Remove its overlay, or unload it",
      );
    }
    this.#address = address;
    return file.fd;
  }

  #finish(verb: string, moved: number, count: number): void {
    if (moved === count) return;
    const file = this.#file;
    const errno = moved < 0 ? file.libc.errno() : Errno.EIO;
    const action = `${verb} ${hex(this.#address)} on`;
    // Adapters differ in which of these a NACK gives.
    if (errno === Errno.ENXIO || errno === Errno.EREMOTEIO || errno === Errno.EIO) {
      const scan = `i2cdetect -y ${/\d+$/.exec(file.path)?.[0] ?? "BUS"}`;
      const remedy = `Check the power, SDA and SCL, and find the address with \`${scan}\``;
      file.fail("bus-error", action, `no acknowledge (NACK). ${remedy}`);
    }
    if (errno === Errno.ETIMEDOUT || errno === Errno.EAGAIN) {
      file.fail(
        "bus-error",
        action,
        "the bus is stuck. Check the pull-ups, and SDA and SCL for a short",
      );
    }
    file.failWithErrno("bus-error", action, errno);
  }
}
