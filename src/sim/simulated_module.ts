import { refuseType } from "../check.ts";
import type { Frame } from "../render/frame.ts";
import type { LcdModule } from "../modules/find.ts";
import { VirtualClock } from "./virtual_clock.ts";
import { type Violation, ViolationLog } from "./violations.ts";
import type { Straps, Wires } from "./wires.ts";

/** A transfer that a chip took, decoded. */
export interface BusEvent {
  /** When it ended. */
  readonly timeNs: number;
  /** What it meant, in plain ASCII, such as `set DDRAM address 0x40`. */
  readonly text: string;
}

/** What every simulation can be given. */
export interface SimulatorOptions {
  /** A clock to share with other simulated parts. Default: a new one. */
  readonly clock?: VirtualClock;
  /** Start with the power-on time already over. Default: power comes on now. */
  readonly powered?: boolean;
  /** A time that falls short by less than this passes. Default 0. */
  readonly toleranceNs?: number;
  /** Lines tied to a rail. Default: R/W low, and RST high where there is one. */
  readonly straps?: Straps;
}

/** The clock that a simulator's options give, or else a new one of that `Kind`. */
export function clockOf(
  options: Pick<SimulatorOptions, "clock">,
  Kind: typeof VirtualClock,
): VirtualClock {
  const clock = options && (options.clock ?? new Kind());
  if (!clock?.advanceTo) {
    refuseType("simulate", "options is null, or its clock is not virtual");
  }
  return clock;
}

/** A module on the bench: its pins, its glass, and what it has to complain of. */
export abstract class SimulatedModule {
  /** The module's data. */
  abstract readonly module: LcdModule;
  /** The module's pins. Give this to a driver. */
  abstract readonly port: Wires;
  /** Virtual time. Give this to a driver. */
  readonly clock: VirtualClock;
  /** The violations and their count. */
  readonly log: ViolationLog;
  /** Whether the backlight is lit. Whatever is wired to it sets this. */
  backlight = true;
  /** Told of each decoded transfer. */
  onEvent: ((event: BusEvent) => void) | undefined;

  /** In a replay: the captured DB7 is low, which in a status read says "ready". @internal */
  declare capturedReady?: boolean;

  /** Takes the clock and the tolerance from `options`. */
  constructor(options: SimulatorOptions) {
    this.clock = clockOf(options, VirtualClock);
    this.log = new ViolationLog(options.toleranceNs);
  }

  /** The first 100 violations. `log.count` has the total. */
  get violations(): readonly Violation[] {
    return this.log.list;
  }

  /** The glass as it is now. Each call refills and returns the same frame. */
  abstract frame(): Frame;

  /** Drops the supply for a moment: the chips start again from power-on. */
  abstract brownOut(): void;

  /** The glass as a string for each row of dots, with `#` for on and `.` for off. */
  dots(): string[] {
    const { glass: { widthDots, heightDots }, levels } = this.frame();
    return Array.from({ length: heightDots }, (_, y) => {
      const row = levels.subarray(y * widthDots, (y + 1) * widthDots);
      return Array.from(row, (level) => level >= 128 ? "#" : ".").join("");
    });
  }
}
