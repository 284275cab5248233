import { BackpackPort } from "../bus/backpack_port.ts";
import { type BusyTimes, busyTimes } from "../bus/busy_times.ts";
import { characterBackpack } from "../bus/character_backpack.ts";
import { characterPort } from "../bus/character_port.ts";
import type { Clock } from "../bus/clock.ts";
import type { SerialWiring } from "../bus/expanders.ts";
import { Line, type Port } from "../bus/port.ts";
import type { CharacterTransport, Connect } from "../bus/transport.ts";
import { checkNumber, checkObject, checkType, quote, refuse } from "../check.ts";
import { adaptCharacterBus, type CharacterBus } from "../bus/deprecated/character_bus.ts";
import type { CharacterModule, RomId } from "../modules/character.ts";
import type { GeometryName } from "../modules/geometry.ts";
import { HY_1602F } from "../modules/hy_1602f.ts";
import { ST7066U_TIMING } from "../modules/st7066u.ts";
import type { ChipLink } from "./chip.ts";
import type { LayoutOptions } from "./driver.ts";
import { loopWriter } from "./text_writer.ts";

/** What a `CharacterLcd` takes. Give one of `port`, `i2c`, `spi` and `transports`. */
export interface CharacterLcdOptions extends LayoutOptions, SerialWiring {
  /** The pins of a parallel bus. */
  readonly port?: Port;
  /** Makes a transport of your own for each controller. */
  readonly transports?: readonly Connect<CharacterTransport>[];
  /**
   * A bus of your own for each controller.
   *
   * @deprecated Use `transports`.
   */
  readonly buses?: readonly CharacterBus[];
  /** The time. Only a transport of your own can do without it. */
  readonly clock?: Clock;
  /** The module's id or data. Default: a 16x2 with timing that suits all three modules. */
  readonly module?: string | CharacterModule;
  /** Another glass in front of the same electronics. */
  readonly geometry?: GeometryName;
  /** Another character ROM. */
  readonly rom?: RomId;
  /** Data lines on the port. Default 4. */
  readonly bits?: 4 | 8;
  /** Whether R/W is on the port, which reads, `verify` and `selfTest` need. Default false. */
  readonly read?: boolean;
  /** Whether to poll the busy flag on the port, in place of waiting blind. Implies `read`. */
  readonly poll?: boolean;
  /** How long to poll before giving up. Default 20. */
  readonly timeoutMs?: number;
  /** The slowest that the chip's oscillator may run, which sizes blind waits. Default 190. */
  readonly slowestKhz?: number;
}

/** The KS0066's figures are the longer, but for the ST7066U's E cycle. */
export const DEFAULT_MODULE: CharacterModule = {
  ...HY_1602F,
  timing: { ...HY_1602F.timing, eCycleNs: ST7066U_TIMING.eCycleNs },
};

const ACTION = "connect";
const WAYS = ["port", "i2c", "spi", "transports", "buses"] as const;

const TRANSPORT_CALLS = ["open", "send", "pulse", "sendRun", "sendChanges", "wait"];

type ConnectChip = Connect<CharacterTransport>;

function onPort(
  options: CharacterLcdOptions,
  module: CharacterModule,
  times: BusyTimes,
): ConnectChip[] {
  const { bits = 4, timeoutMs = 20, poll = false, read = false } = options;
  const port = checkObject(ACTION, "port", options.port!, "write");
  const clock = checkObject(ACTION, "clock", options.clock!, "nowNs", "delayNs");
  if (bits !== 4 && bits !== 8) refuse(ACTION, `bits ${quote(bits)} is not 4 or 8`);
  checkNumber(ACTION, "timeoutMs", timeoutMs, 1, 2000);
  const wiring = {
    port,
    clock,
    timing: module.timing,
    times,
    isWide: bits === 8,
    isReadable: poll || read,
    pollMs: poll ? timeoutMs : 0,
  };
  const enables = [Line.E, Line.E2].slice(0, module.geometry.controllers);
  return enables.map((enable) => (buffers) => characterPort({ ...wiring, enable }, buffers));
}

function onBackpack(
  options: CharacterLcdOptions,
  bus: "i2c" | "spi",
  times: BusyTimes,
): ConnectChip[] {
  checkObject(ACTION, bus, options[bus], "write");
  const clock = checkObject(ACTION, "clock", options.clock!, "nowNs", "delayNs");
  if (options.poll || (options.bits ?? 4) !== 4) {
    refuse(ACTION, "a backpack has four data lines, and is too slow for polling to gain anything");
  }
  const port = new BackpackPort(options, () => clock.nowNs());
  return [(buffers) => characterBackpack(port, clock, times, buffers)];
}

function connections(
  options: CharacterLcdOptions,
  module: CharacterModule,
  times: BusyTimes,
): ConnectChip[] {
  const given = WAYS.filter((name) => options[name]);
  if (given.length !== 1) {
    const found = given.join(" and ") || "none";
    refuse(ACTION, `transports or one of port, i2c, spi and buses is needed, not ${found}`);
  }
  switch (given[0]) {
    case "port":
      return onPort(options, module, times);
    case "i2c":
    case "spi":
      return onBackpack(options, given[0], times);
    case "transports":
      return checkType(ACTION, "transports", options.transports!, "array")
        .map((connect) => checkType(ACTION, "transport", connect, "function"))
        .map((connect) => (buffers) =>
          checkObject(ACTION, "transport", connect(buffers), ...TRANSPORT_CALLS)
        );
    case "buses":
      return checkType(ACTION, "buses", options.buses!, "array")
        .map((bus) => checkObject(ACTION, "bus", bus, "put", "pulse"))
        .map((bus) => (buffers) => adaptCharacterBus(bus, buffers));
  }
}

/** The way to each controller that the options describe. Moves no pin. */
export function chipLinks(options: CharacterLcdOptions, module: CharacterModule): ChipLink[] {
  const khz = options.slowestKhz ?? module.execution.oscillatorKhz.min;
  const times = busyTimes(module.execution, checkNumber(ACTION, "slowestKhz", khz, 10, 350));
  const clearUs = times.clearNs / 1000;
  return connections(options, module, times).map((connect) => ({
    connect,
    writerOf: loopWriter,
    clearUs,
  }));
}
