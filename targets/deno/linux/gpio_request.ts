import { Line, type LineName } from "../../../src/bus/port.ts";
import { checkInteger, lookUp, quote, refuse, refuseType } from "../../../src/check.ts";
import { C, Errno, Memory, Struct } from "./abi.ts";
import type { DeviceFile } from "./device_file.ts";

/** One wire: a line of the module, and the GPIO that it goes to. */
export interface Pin {
  readonly name: string;
  readonly bit: number;
  readonly offset: number;
}

const ACTION = "wire the module";

/** Refuses an unknown line, a bad number, and a line or a GPIO that is named twice. */
export function checkPins(given: Partial<Record<LineName, number>>): Pin[] {
  const pins: Pin[] = [];
  if (typeof given !== "object") refuseType(ACTION, `pins ${quote(given)} is not an object`);
  for (const [name, number] of Object.entries(given ?? {})) {
    const bit = lookUp(ACTION, Line, name);
    if (number === undefined) continue;
    const offset = checkInteger(ACTION, name, number, 0, 0xffff);
    const other = pins.find((pin) => pin.offset === offset || pin.bit === bit);
    if (other?.bit === bit) refuse(ACTION, `${name} is named twice`);
    if (other) refuse(ACTION, `${other.name} and ${name} are both on GPIO ${offset}`);
    pins.push({ name, bit, offset });
  }
  return pins.length ? pins : refuse(ACTION, "pins names no line");
}

function refuseBusy(chip: DeviceFile, pins: readonly Pin[]): never {
  const { size, consumer, offset, flags } = Struct.gpio_v2_line_info;
  const held = pins.flatMap((pin) => {
    const info = new Memory(size);
    info.set(offset, pin.offset);
    chip.libc.ioctl(chip.fd, C.GPIO_V2_GET_LINEINFO_IOCTL, info.bytes);
    if (!(info.get(flags) & C.GPIO_V2_LINE_FLAG_USED)) return [];
    const owner = info.name(consumer);
    return [`GPIO ${pin.offset} (${pin.name}) is held by ${owner ? quote(owner) : "the kernel"}`];
  });
  const remedy = "Stop that program, turn off the overlay that claims it, or move the wire";
  const cause = held.join("; ") || "a line is busy";
  return chip.fail(
    "unavailable",
    "claim lines of",
    `${cause}. ${remedy}; \`gpioinfo\` lists the free lines`,
  );
}

/** Claims all the pins in one request, each left as it is. Returns the request's descriptor. */
export function requestLines(chip: DeviceFile, pins: readonly Pin[]): number {
  const info = new Memory(Struct.gpiochip_info.size);
  chip.identify(C.GPIO_GET_CHIPINFO_IOCTL, info.bytes);
  const lines = info.get(Struct.gpiochip_info.lines);
  const { size, offsets, consumer, num_lines, fd } = Struct.gpio_v2_line_request;
  const request = new Memory(size);
  for (const [i, { name, offset }] of pins.entries()) {
    if (offset >= lines) {
      const label = quote(info.name(Struct.gpiochip_info.label));
      const cause = `GPIO ${offset} (${name}) is outside 0..${lines - 1} of ${label}`;
      chip.fail("bad-argument", "claim lines of", `${cause}. \`gpiodetect\` lists the chips`);
    }
    request.set(offsets + 4 * i, offset);
  }
  request.bytes.set(new TextEncoder().encode("dotglass"), consumer);
  request.set(num_lines, pins.length);
  if (chip.libc.ioctl(chip.fd, C.GPIO_V2_GET_LINE_IOCTL, request.bytes) >= 0) {
    return request.get(fd);
  }
  const errno = chip.libc.errno();
  if (errno === Errno.EBUSY) refuseBusy(chip, pins);
  if (errno !== Errno.EINVAL) chip.failWithErrno("unavailable", "claim lines of", errno);
  return chip.fail(
    "unsupported",
    "claim lines of",
    "the kernel refused GPIO uAPI v2. It needs Linux 5.10 or later",
  );
}
