import type { Clock } from "../bus/clock.ts";
import { checkInteger, checkNumber, refuseType } from "../check.ts";
import { TOUCH_PANEL } from "../modules/touch_panel.ts";
import { type Calibration, type CalibrationPoint, fitCalibration } from "./calibration.ts";
import type { TouchAdc, TouchPins } from "./contracts.ts";
import { createSampler, type Sampler } from "./sampler.ts";
import { createTracker, type Tracker } from "./tracker.ts";

/** What a {@linkcode Touch4Wire} is wired to, and how it reads. */
export interface Touch4WireOptions {
  /** The pins on the four leads. */
  readonly pins: TouchPins;
  /** The converter on XH and YR. */
  readonly adc: TouchAdc;
  /** Time. */
  readonly clock: Clock;
  /** Dots across the glass. Default 128. */
  readonly width?: number;
  /** Dots down the glass. Default 64. */
  readonly height?: number;
  /** A stored calibration. By default the readings from 0 to 1 span the glass. */
  readonly calibration?: Calibration;
  /** The X plate's resistance, from XL to XH. It scales the pressure alone. Default 500. */
  readonly plateOhms?: number;
  /** A contact with more resistance than this is too light to count. Default 3,000. */
  readonly maxContactOhms?: number;
  /** The longest that the contact bounces. Default 10 ms, the sheet's. */
  readonly chatterNs?: number;
  /** The wait between switching the pins and reading them. Default 300 µs. */
  readonly settleNs?: number;
}

/** A change in a touch. */
export interface TouchPanelEvent {
  /** Each touch is one `down`, any number of `move` and one `up`. */
  readonly type: "down" | "move" | "up";
  /** The column, a whole number on the glass. */
  readonly x: number;
  /** The row, a whole number on the glass. */
  readonly y: number;
  /** The filtered reading of the X plate, 0 to 1, for calibration. */
  readonly rawX: number;
  /** The filtered reading of the Y plate. */
  readonly rawY: number;
  /** From 0 for the lightest touch that counts towards 1 for the hardest. 0 for `up`. */
  readonly pressure: number;
}

const ACTION = "read touch";

/** This many looks without contact are a release. */
const RELEASE_MISSES = 2;

function checkCalibration(calibration: Calibration): Calibration {
  checkInteger(ACTION, "calibration length", calibration.length, 6, 6);
  for (let i = 0; i < 6; i++) checkNumber(ACTION, "calibration entry", calibration[i], -1e9, 1e9);
  return calibration;
}

/**
 * Gives the call that looks at the panel. `lightest` is the most resistance that counts as contact,
 * as a multiple of the X plate's.
 *
 * Looks are at least the chatter time apart, so no two fall in the same bouncing. A reading is held
 * until the next look: with contact at the looks before and after, it is clear of both the press
 * and the release. In the same way, one look without contact is not yet a release.
 */
function createPoll(
  owner: { readonly calibration: Calibration },
  sampler: Sampler,
  tracker: Tracker,
  clock: Clock,
  chatterNs: number,
  lightest: number,
): () => TouchPanelEvent | undefined {
  let lookedNs = -Infinity;
  let wasTouching = false;
  let held = false;
  let down = false;
  let misses = 0;

  function eventOf(type: TouchPanelEvent["type"], pressure: number): TouchPanelEvent {
    return {
      type,
      x: Math.round(tracker.x),
      y: Math.round(tracker.y),
      rawX: tracker.rawX,
      rawY: tracker.rawY,
      pressure,
    };
  }

  /** Passes on the reading that was held. */
  function accept(): TouchPanelEvent | undefined {
    held = false;
    if (!tracker.follow(sampler.alongX, sampler.alongY, !down, owner.calibration)) return;
    const type = down ? "move" : "down";
    down = true;
    return eventOf(type, Math.min(1 - sampler.contact / lightest, 1));
  }

  return () => {
    // The size of the gap, since a clock can be set back.
    if (Math.abs(clock.nowNs() - lookedNs) < chatterNs) return;
    const touching = sampler.touching();
    if (!(touching || wasTouching || down)) return;
    // A reading can take many milliseconds, so news goes out first.
    const news = touching && held && accept();
    if (news) return news;
    held = touching && wasTouching && sampler.measure() && sampler.contact < lightest;
    wasTouching = touching;
    // A contact that gives no reading may be a recovering dropout, so it counts for half.
    misses = held ? 0 : misses + (touching ? 0.5 : 1);
    lookedNs = clock.nowNs();
    if (!down || misses < RELEASE_MISSES) return;
    down = false;
    return eventOf("up", 0);
  };
}

/** The options that are not buses. */
export type TouchTuning = Omit<Touch4WireOptions, "pins" | "adc" | "clock">;

/** Those options, checked and with their defaults. */
interface Settings {
  readonly width: number;
  readonly height: number;
  /** The contact resistance of the lightest touch that counts, as a multiple of the plate's. */
  readonly lightest: number;
  readonly chatterNs: number;
  readonly settleNs: number;
  readonly calibration: Calibration;
}

/** Checks the options, and fills in their defaults. */
export function settingsOf(options: TouchTuning): Settings {
  const option = (name: keyof TouchTuning, usual: number, min: number, max: number) =>
    checkNumber(ACTION, name, options[name] ?? usual, min, max);
  const width = checkInteger(ACTION, "width", options.width ?? 128, 1, 4096);
  const height = checkInteger(ACTION, "height", options.height ?? 64, 1, 4096);
  return {
    width,
    height,
    lightest: option("maxContactOhms", 3000, 1, 1e6) / option("plateOhms", 500, 1, 1e5),
    chatterNs: option("chatterNs", TOUCH_PANEL.chatterNs, 0, 1e9),
    settleNs: option("settleNs", 300_000, 0, 1e8),
    calibration: checkCalibration(options.calibration || [width, 0, 0, 0, height, 0]),
  };
}

/**
 * A four-wire resistive touch panel. Call `poll` every few milliseconds.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TouchSimulator } from "@dotglass/lcd/sim";
 * import { Touch4Wire } from "@dotglass/lcd/touch";
 *
 * const panel = new TouchSimulator();
 * const touch = new Touch4Wire(panel);
 * const types: string[] = [];
 * panel.press(40, 20);
 * for (let ms = 0; ms < 100; ms++) {
 *   if (ms === 50) panel.release();
 *   panel.clock.delayNs(1e6);
 *   const event = touch.poll();
 *   if (event) types.push(event.type);
 * }
 * assertEquals(types, ["down", "up"]);
 * ```
 */
export class Touch4Wire {
  /** The calibration in use. Store it, and give it as an option next time. */
  calibration: Calibration;
  /** Looks at the panel, and returns what changed, if anything. Waits only for `settleNs`. */
  readonly poll: () => TouchPanelEvent | undefined;

  /** Checks the options, then sets the pins to sense a touch. */
  constructor(options: Touch4WireOptions) {
    if (!options?.pins?.drive || !options.adc?.read || !options.clock?.delayNs) {
      refuseType(ACTION, "pins, adc and clock are needed");
    }
    const settings = settingsOf(options);
    this.calibration = settings.calibration;
    const clock = options.clock;
    const sampler = createSampler(options.pins, options.adc, clock, settings.settleNs);
    const tracker = createTracker(settings.width, settings.height);
    this.poll = createPoll(this, sampler, tracker, clock, settings.chatterNs, settings.lightest);
  }

  /** Fits a calibration to three or more points, uses it from now on, and returns it. */
  calibrate(points: readonly CalibrationPoint[]): Calibration {
    return this.calibration = fitCalibration(points);
  }
}
