import { quote, refuse } from "../../../src/check.ts";
import { type ErrorCode, fail } from "../../../src/errors.ts";
import { C, Errno } from "./abi.ts";
import { type Libc, libc } from "./libc.ts";

/** What a user must be told about one class of device. */
export interface DeviceClass {
  /** Such as "a GPIO chip". */
  readonly name: string;
  /** The path of device N, less the number. */
  readonly prefix: string;
  /** The group that owns it on Raspberry Pi OS. */
  readonly group: string;
  /** How to make it appear. */
  readonly enable: string;
}

/** An open device, whose failures are worded for the user. */
export class DeviceFile {
  readonly libc: Libc;
  readonly path: string;
  readonly #class: DeviceClass;
  #fd: number;

  /** Opens a path, or the device of that number. */
  constructor(deviceClass: DeviceClass, device: string | number) {
    const numbered = /^\d+(?:\.\d+)?$/.test(String(device));
    if (!numbered && (typeof device !== "string" || !/^[^\0]+$/.test(device))) {
      refuse(`open ${deviceClass.name}`, `${quote(device)} is not a path or a device's number`);
    }
    this.path = numbered ? deviceClass.prefix + device : String(device);
    this.#class = deviceClass;
    this.libc = libc();
    this.#fd = this.libc.open(new TextEncoder().encode(this.path + "\0"), C.O_RDWR | C.O_CLOEXEC);
    if (this.#fd < 0) this.failWithErrno("unavailable", "open");
  }

  /** The descriptor. Refused once closed, since its number may then belong to another file. */
  get fd(): number {
    return this.#fd >= 0 ? this.#fd : this.fail("bad-state", "use", "it has been closed");
  }

  /** Closes the descriptor and carries on with `fd`, which the device gave out. */
  exchange(fd: number): void {
    this.close();
    this.#fd = fd;
  }

  /** Makes a request, and throws if it fails. */
  ioctl(action: string, request: number, argument: Uint8Array): void {
    if (this.libc.ioctl(this.fd, request, argument) < 0) this.failWithErrno("bus-error", action);
  }

  /** Makes a request that any device of this class answers. */
  identify(request: number, argument: Uint8Array): void {
    if (this.libc.ioctl(this.fd, request, argument) >= 0) return;
    const errno = this.libc.errno();
    this.failWithErrno("unavailable", "open", errno === Errno.EINVAL ? Errno.ENOTTY : errno);
  }

  /** Runs the rest of a constructor, and closes the device if that throws. */
  setUp(steps: () => void): void {
    try {
      steps();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Throws the error for the call that has just failed. */
  failWithErrno(code: ErrorCode, action: string, errno: number = this.libc.errno()): never {
    const { name, prefix, group, enable } = this.#class;
    if (errno === Errno.ENOENT) this.fail(code, action, `there is no such device. ${enable}`);
    if (errno === Errno.EACCES || errno === Errno.EPERM && action === "open") {
      const remedy = `Run \`sudo usermod -aG ${group} $USER\` and log in again`;
      this.fail(code, action, `permission denied. ${remedy}, or add a udev rule`);
    }
    if (errno === Errno.ENOTTY || errno === Errno.EISDIR) {
      this.fail(code, action, `it is not ${name}. \`ls ${prefix}*\` lists them`);
    }
    if (errno === Errno.ENODEV) {
      this.fail(
        code,
        action,
        "the device has gone. Plug it in, or load its driver, and start again",
      );
    }
    return this.fail(code, action, `${this.libc.describe(errno)} (errno ${errno}); see \`dmesg\``);
  }

  /** Throws the error for an action on this device. */
  fail(code: ErrorCode, action: string, cause: string): never {
    return fail(code, `${action} ${JSON.stringify(this.path.slice(0, 200))}`, cause);
  }

  close(): void {
    if (this.#fd >= 0) this.libc.close(this.#fd);
    this.#fd = -1;
  }
}
