// The register driver of every target. Its calls are closures, so that each works detached.
import { checkInteger, checkSwitch, lookUp } from "../check.ts";
import type { Fault } from "../display.ts";
import type { VideoMode, VideoStandard } from "../modules/ota5182a.ts";
import {
  addressOf,
  BRIGHTNESS,
  CONTRAST,
  DEFAULTS,
  FIELDS,
  FORMAT,
  GRB,
  maskOf,
  PAL,
  PALM,
  POWER,
  REGISTER_COUNT,
  SCAN,
  SHCB,
  SHDB,
  SHL,
  STB,
  type TftField,
  UD,
} from "./fields.ts";
import { MAX_DATA, readRegister, type SerialPort, writeRegister } from "./serial_port.ts";

/** The OTA5182A's settings. Each takes effect as VSYNC next falls, but for reset and standby. */
export interface TftController {
  /** Sets a field, and leaves the rest of its register as it was last written. */
  set(field: TftField, value: number): void;
  /** A field as it was last written, or its default. Moves no pin. */
  get(field: TftField): number;
  /** Writes 11 bits to register 0 to 15. */
  write(address: number, data: number): void;
  /** Reads a register back from the chip. */
  read(address: number): number;
  /** From 0 to 127. Each step above or below 64 moves every level by 4. */
  setBrightness(value: number): void;
  /** From 0 to 15: the gain in eighths. */
  setContrast(value: number): void;
  /** Mirrors the picture. Both together turn it by 180 degrees. */
  setFlip(horizontal: boolean, vertical?: boolean): void;
  /** Chooses the input format. The default standard is `ntsc`. */
  setMode(mode: VideoMode, standard?: VideoStandard): void;
  /** Enters or leaves standby, in which the video may stop. */
  standby(on: boolean): void;
  /** Shows or hides the picture, which is kept. Hidden is standby. */
  setDisplay(on: boolean): void;
  /** Runs the power-up sequence and writes every setting again. Blocks for about 40 ms. */
  refresh(): void;
  /** Like `refresh`, but every setting except the input format goes back to its default. */
  reset(): void;
  /** Tests CS, SCL and SDA by writing the brightness and reading it back, then restores it. */
  selfTest(): Fault[];
}

/** POWER for a lit panel. */
const RUNNING = GRB | STB | SHDB | SHCB;
/** POWER with GRB low and the other bits at their defaults. */
const IN_RESET = STB | SHCB;
/** The vendors' drivers hold GRB low for this long or more. */
const RESET_US = 20_000;

const UNWRITTEN = -1;

const SEL = { raw: 0, rgb320: 1, rgb352: 2, rgb360: 2, ccir656: 7 };
/** The modes from this SEL on run at 27 MHz, and only they have PAL timing in the sheet. */
const FIRST_27_MHZ_SEL = 2;

/** The value of FORMAT for a mode and a standard. */
function formatCode(mode: VideoMode, standard: VideoStandard | undefined): number {
  const sel = lookUp("set mode", SEL, mode);
  const standards: Record<string, number> = sel < FIRST_27_MHZ_SEL
    ? { ntsc: 0 }
    : { ntsc: 0, pal: PAL | PALM, pal280: PAL };
  return sel | lookUp("set standard", standards, standard ?? "ntsc");
}

/** The value of a field's lowest bit. */
function unitOf(mask: number): number {
  return mask & -mask;
}

/**
 * Checks the input format, and then powers the chip up in it. `findFaults` is passed in so that a
 * program which never tests its wiring need not carry it.
 */
export function startController(
  port: SerialPort,
  mode: VideoMode,
  standard: VideoStandard | undefined,
  findFaults: (port: SerialPort, brightness: number) => Fault[],
): TftController {
  /** What each register has been given since the last reset. */
  const written = new Int16Array(REGISTER_COUNT);

  function valueOf(address: number): number {
    return written[address] == UNWRITTEN ? DEFAULTS[address] : written[address];
  }

  function write(address: number, data: number): void {
    writeRegister(port, address, data);
    if (address == POWER && !(data & GRB)) {
      written.fill(UNWRITTEN);
      written[POWER] = IN_RESET;
    } else written[address] = data;
  }

  /** Changes the bits of a register that are under `mask`. */
  function update(address: number, mask: number, bits: number): void {
    write(address, valueOf(address) & ~mask | bits);
  }

  function set(name: TftField, value: number): void {
    const field = lookUp("set field", FIELDS, name);
    const mask = maskOf(field);
    const unit = unitOf(mask);
    checkInteger("set " + name, "value", value, 0, mask / unit);
    update(addressOf(field), mask, value * unit);
  }

  function get(name: TftField): number {
    const field = lookUp("get field", FIELDS, name);
    const mask = maskOf(field);
    return (valueOf(addressOf(field)) & mask) / unitOf(mask);
  }

  function pulseReset(): void {
    writeRegister(port, POWER, RUNNING);
    writeRegister(port, POWER, IN_RESET);
    port.delayUs(RESET_US);
  }

  /** The sheet has no power-up sequence. This is the vendors': two resets, then the settings. */
  function refresh(): void {
    pulseReset();
    pulseReset();
    written.forEach((data, address) => {
      if (data != UNWRITTEN) writeRegister(port, address, data);
    });
  }

  function reset(format: number): void {
    written.fill(UNWRITTEN);
    written[POWER] = RUNNING;
    // The sheet's default for this one is illegible, so it is not relied on.
    written[CONTRAST] = DEFAULTS[CONTRAST];
    written[FORMAT] = format;
    refresh();
  }

  reset(formatCode(mode, standard));
  return {
    set,
    get,
    write(address, data) {
      checkInteger("write", "address", address, 0, REGISTER_COUNT - 1);
      checkInteger("write", "data", data, 0, MAX_DATA);
      write(address, data);
    },
    read(address) {
      checkInteger("read", "address", address, 0, REGISTER_COUNT - 1);
      return readRegister(port, address);
    },
    setBrightness: (value) => set("BRADJ", value),
    setContrast: (value) => set("CONTRAST", value),
    setFlip(horizontal, vertical) {
      const shl = checkSwitch("set flip", horizontal ?? false) ? 0 : SHL;
      const ud = checkSwitch("set flip", vertical ?? false) ? 0 : UD;
      update(SCAN, SHL | UD, shl | ud);
    },
    setMode: (mode, standard) => write(FORMAT, formatCode(mode, standard)),
    standby: (on) => update(POWER, STB, checkSwitch("set standby", on ?? false) ? 0 : STB),
    setDisplay: (on) => update(POWER, STB, checkSwitch("set display", on) ? STB : 0),
    refresh,
    reset: () => reset(valueOf(FORMAT)),
    selfTest: () => findFaults(port, valueOf(BRIGHTNESS)),
  };
}
