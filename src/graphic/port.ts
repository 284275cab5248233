import type { Clock } from "../bus/clock.ts";
import { Line, type Port } from "../bus/port.ts";
import { Strobe } from "../bus/strobe.ts";
import { DATA, SELECT_SHIFT } from "../bus/transport.ts";
import { checkNumber, refuseType } from "../check.ts";
import type { ChipSelects, GraphicModule } from "../modules/abg128064a15.ts";
import { selectCodes, selectLineNames } from "../modules/chip_selects.ts";
import { findGraphicModule } from "../modules/find_graphic.ts";
import { timeOut } from "./controller.ts";
import { BUSY, RESETTING } from "./instructions.ts";

/** A graphic module and the pins that reach it. A simulator has all that is required. */
export interface GraphicConnection {
  /** The pins. R/W may be tied low, and RST high. */
  readonly port: Port;
  /** Time. */
  readonly clock: Clock;
  /** The module's id or data. Default `ABG128064A15`. */
  readonly module?: string | GraphicModule;
  /** Other select wiring, which also sets the width: 128 or 192. Default: the module's own. */
  readonly selects?: ChipSelects;
  /** The wait after each transfer, unless it is polled. Default 12. */
  readonly busyUs?: number;
  /** The wait after RST goes high. Default 50. */
  readonly resetMs?: number;
}

const { RS, RW, E, CS1, RST } = Line;
const SELECTS = 7 << SELECT_SHIFT;

function levelsOf(transfer: number): number {
  return transfer & 0xff | ((transfer & SELECTS) >> SELECT_SHIFT) * CS1 |
    (transfer & DATA ? RS : 0);
}

/** Single transfers to a graphic module, bit-banged on a port. */
export class GraphicPort {
  readonly module: GraphicModule;
  readonly codes: readonly number[];
  readonly #port: Port;
  readonly #clock: Clock;
  readonly #strobe: Strobe;
  readonly #addressLines: number;
  readonly #busyNs: number;
  readonly #resetNs: number;
  readonly #pollNs: number;

  /** Moves no pin. With `pollMs` it polls for up to that long, in place of each fixed wait. */
  constructor(connection: GraphicConnection, pollMs: number = 0) {
    if (!connection?.port?.write || !connection.clock?.delayNs) {
      refuseType("connect", "give a port and a clock");
    }
    const { port, clock, module = "ABG128064A15", selects, busyUs, resetMs = 50 } = connection;
    this.module = findGraphicModule(module, selects);
    this.codes = selectCodes(this.module.selects);
    const { execution, timing } = this.module;
    this.#busyNs = checkNumber("connect", "busyUs", busyUs ?? execution.busyNs / 1e3, 0, 1e3) * 1e3;
    this.#resetNs = checkNumber("connect", "resetMs", resetMs, 0, 10_000) * 1e6;
    this.#pollNs = pollMs * 1e6;
    this.#port = port;
    this.#clock = clock;
    this.#strobe = new Strobe(port, clock, timing);
    this.#addressLines = selectLineNames(this.codes).reduce(
      (all, name) => all | Line[name],
      RS | RW,
    );
  }

  /** Takes the bus from whatever state it is in, and with `reset` pulses RST. */
  open(reset: boolean): void {
    const holdNs = 2 * this.module.execution.resetLowNs;
    this.#port.write(E, 0);
    this.#clock.delayNs(holdNs);
    this.#port.write(RW | RST, reset ? 0 : RST);
    this.#clock.delayNs(holdNs);
    this.#port.write(RST, RST);
    this.#clock.delayNs(Math.max(this.#resetNs, this.#busyNs));
  }

  /** Waits until something else may use the bus. */
  close(): void {
    this.#clock.delayNs(this.#busyNs + this.module.timing.eCycleNs);
  }

  /** As `Transport.send`. */
  readonly send = (transfer: number): void => {
    if (this.#pollNs) this.#poll(transfer & SELECTS);
    this.#strobe.write(E, this.#addressLines | 0xff, levelsOf(transfer));
    if (!this.#pollNs) this.#strobe.holdOff(this.#busyNs);
  };

  /** As `Transport.read`. */
  readonly read = (transfer: number): number => {
    if (this.#pollNs && transfer & DATA) this.#poll(transfer & SELECTS);
    const byte = this.#sample(transfer);
    if (!this.#pollNs) this.#strobe.holdOff(this.#busyNs);
    return byte;
  };

  #sample(transfer: number): number {
    return this.#strobe.read(E, this.#addressLines, RW | levelsOf(transfer), 0xff);
  }

  #poll(select: number): void {
    let status = this.#sample(select);
    if (!(status & (BUSY | RESETTING))) return;
    const endNs = this.#clock.nowNs() + this.#pollNs;
    // The chip gets one more chance after the deadline, as the host may have been held up.
    let isLate = false;
    while (status & (BUSY | RESETTING)) {
      if (isLate) timeOut(this.codes.indexOf(select >> SELECT_SHIFT), status);
      isLate = this.#clock.nowNs() > endNs;
      status = this.#sample(select);
    }
  }
}
