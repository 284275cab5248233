import type { Clock } from "../bus/clock.ts";
import type { TouchAdc, TouchPins } from "./contracts.ts";

/** Takes readings from a panel. Its fields hold the last one. */
export interface Sampler {
  /** Position along the X plate, 0 to 1. */
  alongX: number;
  /** Position along the Y plate, 0 to 1. */
  alongY: number;
  /** The contact's resistance, as a multiple of the X plate's. */
  contact: number;
  /** Whether the plates touch now. Moves no pin. */
  touching(): boolean;
  /** Takes a reading, and returns whether the plates still touch after it. */
  measure(): boolean;
}

// The median of seven is unmoved by three spikes.
const SAMPLES = 7;

/** Leaves the pins ready to sense a touch, which draws no current until there is one. */
export function createSampler(
  pins: TouchPins,
  adc: TouchAdc,
  clock: Pick<Clock, "delayNs">,
  settleNs: number,
): Sampler {
  const samples = new Float32Array(SAMPLES);
  const median = (lead: "xh" | "yr") => {
    adc.read(lead, samples);
    return samples.sort()[SAMPLES >> 1];
  };
  const sampler: Sampler = {
    alongX: 0,
    alongY: 0,
    contact: 0,
    touching: () => !pins.read("yl"),
    measure: () => {
      pins.drive("xl", "xh", false);
      clock.delayNs(settleNs);
      sampler.alongX = median("yr");
      pins.drive("yl", "yr", false);
      clock.delayNs(settleNs);
      sampler.alongY = median("xh");
      // One current runs through the contact and the part of the X plate from there to XL.
      pins.drive("xl", "yl", false);
      clock.delayNs(settleNs);
      const below = median("xh");
      const above = median("yr");
      sampler.contact = below > 0 ? sampler.alongX * (above / below - 1) : Infinity;
      pins.drive("xl", "yl", true);
      clock.delayNs(settleNs);
      return !pins.read("yl");
    },
  };
  pins.drive("xl", "yl", true);
  clock.delayNs(settleNs);
  return sampler;
}
