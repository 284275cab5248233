// The buses that lead to a module: real ones if the flags give its wiring, else a simulator's.
import { BitBangSpi } from "../../src/bus/bit_bang_spi.ts";
import type { Clock } from "../../src/bus/clock.ts";
import type { I2c } from "../../src/bus/i2c.ts";
import type { Port } from "../../src/bus/port.ts";
import type { Spi } from "../../src/bus/spi.ts";
import type { VideoOutput } from "../../src/bus/video.ts";
import { findBackpack } from "../../src/modules/backpacks.ts";
import type { LcdModule } from "../../src/modules/find.ts";
import { i2cBackpack, spiBackpack } from "../../src/sim/backpack/backpacks.ts";
import { simulate } from "../../src/sim/simulate.ts";
import { SimulatedI2c } from "../../src/sim/simulated_i2c.ts";
import type { SimulatedModule } from "../../src/sim/simulated_module.ts";
import {
  LinuxClock,
  LinuxFramebuffer,
  LinuxGpio,
  LinuxI2c,
  LinuxSpi,
} from "../../targets/deno/linux/mod.ts";
import { addressFlag } from "./address_flag.ts";
import type { Flags } from "./command.ts";
import { injectFaults } from "./fault_flag.ts";
import { textFlag } from "./flags.ts";
import { startVcd } from "./show.ts";
import { variantOf } from "./variant_flags.ts";
import { timingFlags } from "./video_flags.ts";
import { isWired, type Pins, pinsFlag } from "./wiring.ts";

/** The way to one module, before any driver has touched it. */
export interface Connection {
  /** The module, with the glass, ROM and selects that the flags chose. */
  readonly module: LcdModule;
  readonly clock: Clock;
  readonly port?: Port;
  /** The wiring behind a real `port`. */
  readonly pins?: Pins;
  readonly i2c?: I2c;
  readonly spi?: Spi;
  readonly video?: VideoOutput;
  /** Absent for a real module. */
  readonly sim?: SimulatedModule;
  /** Lets the picture reach the glass. */
  settle(): void;
}

/** Long enough for a whole PAL field to follow the one in progress. */
const FIELDS_NS = 42e6;

/** The bus that the host drives: the module's own pins, or those of the backpack that is named. */
function simulatedBus(
  sim: SimulatedModule,
  flags: Flags,
): Pick<Connection, "port" | "i2c" | "spi"> {
  const name = textFlag(flags, "backpack");
  if (name === undefined) return { port: sim.port };
  const map = findBackpack(name);
  if (map.chip === "74HC595") return { spi: new BitBangSpi(spiBackpack(sim, map), sim.clock) };
  return { i2c: new SimulatedI2c(sim.clock, [i2cBackpack(sim, map, addressFlag(flags))]) };
}

function simulated(module: LcdModule, flags: Flags, closers: (() => void)[]): Connection {
  const sim = simulate(module);
  injectFaults(sim.port, flags);
  const bus = simulatedBus(sim, flags);
  closers.push(startVcd(sim, flags));
  const { clock } = sim;
  const video = "video" in sim ? sim.video : undefined;
  return { module, sim, ...bus, clock, video, settle: () => video && clock.delayNs(FIELDS_NS) };
}

function real(module: LcdModule, flags: Flags, closers: (() => void)[]): Connection {
  const open = <T extends { close(): void }>(flag: string, make: (path: string) => T) => {
    if (!(flag in flags)) return undefined;
    const device = make(textFlag(flags, flag)!);
    closers.push(() => device.close());
    return device;
  };
  const pins = pinsFlag(module, flags);
  const video = open("fb", (path) => new LinuxFramebuffer(path, { autoFlush: false }));
  video?.check(timingFlags(flags));
  return {
    module,
    pins,
    video,
    clock: new LinuxClock(),
    port: open("pins", () => new LinuxGpio(textFlag(flags, "gpio") ?? 0, pins!)),
    i2c: open("i2c", (path) => new LinuxI2c(path)),
    spi: open("spi", (path) => new LinuxSpi(path, { mode: module.kind === "tft" ? 3 : 0 })),
    settle: () => video?.flush(),
  };
}

/** Opens the buses, calls `use`, and closes them whatever happens. */
export async function useConnection<T>(
  module: LcdModule,
  flags: Flags,
  use: (connection: Connection) => T | Promise<T>,
): Promise<T> {
  const closers: (() => void)[] = [];
  try {
    const connect = isWired(module, flags) ? real : simulated;
    return await use(connect(variantOf(module, flags), flags, closers));
  } finally {
    for (const close of closers.reverse()) close();
  }
}
