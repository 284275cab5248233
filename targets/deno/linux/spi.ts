import type { Spi } from "../../../src/bus/spi.ts";
import { checkBytes, checkInteger, checkObject } from "../../../src/check.ts";
import { C, Errno, Memory, spiMessage, Struct } from "./abi.ts";
import { type DeviceClass, DeviceFile } from "./device_file.ts";

/** Options of a {@linkcode LinuxSpi}. */
export interface LinuxSpiOptions {
  /** 2 and 3 idle with SCL high; 1 and 3 sample on a bit's second edge. Default 0. */
  readonly mode?: 0 | 1 | 2 | 3;
  /** The highest clock. The controller may choose a lower one. Default 1,000,000. */
  readonly speedHz?: number;
}

const SPI: DeviceClass = {
  name: "a spidev device",
  prefix: "/dev/spidev",
  group: "spi",
  enable: "Turn SPI on (`dtparam=spi=on` in config.txt) and restart",
};

const TRANSFER = Struct.spi_ioc_transfer;
// spidev's default buffer, in which arm64 rounds each transfer up to a multiple of 128 bytes.
const BUFFER_BYTES = 4096;
const ALIGN_BYTES = 128;

/** One SPI device, through spidev. It only writes. Up to 32 frames go in each call to the kernel. */
export class LinuxSpi implements Spi, Disposable {
  readonly #file: DeviceFile;
  readonly #speedHz: number;
  readonly #data = new Memory(BUFFER_BYTES);
  readonly #transfers = new Memory(BUFFER_BYTES / ALIGN_BYTES * TRANSFER.size);

  /** `device` is a path, or `"B.C"` for `/dev/spidevB.C`. */
  constructor(device: string, options: LinuxSpiOptions = {}) {
    checkObject("set up SPI", "options", options);
    const mode = checkInteger("set up SPI", "mode", options.mode ?? 0, 0, 3);
    this.#speedHz = checkInteger("set up SPI", "speedHz", options.speedHz ?? 1e6, 1, 1e9);
    const file = this.#file = new DeviceFile(SPI, device);
    file.setUp(() => {
      const speed = new Memory(4);
      speed.set(0, this.#speedHz);
      file.ioctl(`set SPI mode ${mode} on`, C.SPI_IOC_WR_MODE, Uint8Array.of(mode));
      file.ioctl("set 8-bit words on", C.SPI_IOC_WR_BITS_PER_WORD, Uint8Array.of(8));
      file.ioctl(`set ${this.#speedHz} Hz on`, C.SPI_IOC_WR_MAX_SPEED_HZ, speed.bytes);
      // Transfer N always takes its bytes from slot N, so the addresses are set once.
      const view = new DataView(this.#transfers.bytes.buffer);
      const base = file.libc.addressOf(this.#data.bytes);
      for (let slot = 0; slot * ALIGN_BYTES < BUFFER_BYTES; slot++) {
        const at = slot * TRANSFER.size;
        view.setBigUint64(at + TRANSFER.tx_buf, base + BigInt(slot * ALIGN_BYTES), true);
        view.setUint32(at + TRANSFER.speed_hz, this.#speedHz, true);
        // Holds CS low after the last edge, for longer than any of these parts needs.
        view.setUint16(at + TRANSFER.delay_usecs, 1, true);
      }
    });
  }

  /** Sends the first `count` of `bytes`, with CS low around each `frameBytes`, at most 4096. */
  write(bytes: Uint8Array, count: number, frameBytes: number): void {
    checkBytes("write SPI", bytes, count, Infinity);
    checkInteger(
      "write SPI",
      "frameBytes",
      frameBytes,
      1,
      count > BUFFER_BYTES ? BUFFER_BYTES : 1e9,
    );
    const batch = frameBytes > ALIGN_BYTES ? 1 : BUFFER_BYTES / ALIGN_BYTES;
    const data = this.#data.bytes;
    for (let sent = 0; sent < count;) {
      let slot = 0;
      for (; slot < batch && sent < count; slot++) {
        const length = Math.min(frameBytes, count - sent);
        for (let i = 0; i < length; i++) data[slot * ALIGN_BYTES + i] = bytes[sent++];
        const at = slot * TRANSFER.size;
        this.#transfers.set(at + TRANSFER.len, length);
        // On the last transfer the flag means the opposite: leave CS low afterwards.
        this.#transfers.bytes[at + TRANSFER.cs_change] = slot + 1 < batch && sent < count ? 1 : 0;
      }
      this.#send(slot);
    }
  }

  /** Closes the device. A second call does nothing. */
  close(): void {
    this.#file.close();
  }

  /** Closes at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  #send(transfers: number): void {
    const file = this.#file;
    if (file.libc.ioctl(file.fd, spiMessage(transfers), this.#transfers.bytes) >= 0) return;
    const errno = file.libc.errno();
    if (errno !== Errno.EMSGSIZE) file.failWithErrno("bus-error", "write to", errno);
    file.fail(
      "bus-error",
      "write to",
      "spidev's buffer is too small. Set spidev.bufsiz=4096 in cmdline.txt",
    );
  }
}
