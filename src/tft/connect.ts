import { BitBangSpi } from "../bus/bit_bang_spi.ts";
import type { Clock } from "../bus/clock.ts";
import { Line, type Port } from "../bus/port.ts";
import type { Spi } from "../bus/spi.ts";
import type { VideoOutput } from "../bus/video.ts";
import { checkObject, refuseType } from "../check.ts";
import type { SerialTiming } from "../modules/ota5182a.ts";
import type { SerialPort } from "./serial_port.ts";

/** The buses that lead to a TFT. */
export interface TftBuses {
  /** Pins on which to bit-bang CS, SCL and SDA. Needed unless there is `spi`. */
  readonly port?: Port;
  /** An SPI master in mode 3, at 3.125 MHz or less. */
  readonly spi?: Spi;
  /** Time. */
  readonly clock: Clock;
  /** The scan-out. Without one only the registers are driven, and the video is up to you. */
  readonly video?: VideoOutput;
}

const ACTION = "drive the TFT";

/** Enough for a word on any SPI of 10 kHz or more. */
const WORD_US = 2000;
/** Far longer than a driven line takes to settle, and than CS must stay high. */
const SETTLE_NS = 20_000;

const { CS, SCL, SDA } = Line;
/** A port has CS, SCL and SDA side by side from this bit up, in the order of a probe's bits. */
const PROBE_SHIFT = Math.log2(CS);

function bitBang(
  port: Port | undefined,
  clock: Clock,
  timing: SerialTiming,
): Pick<SerialPort, "spi" | "probe"> {
  if (typeof port?.write !== "function") refuseType(ACTION, "give a port or an spi");
  const { periodNs, widthNs, dataSetupNs, dataHoldNs } = timing;
  const spi = new BitBangSpi(port, clock, {
    mode: 3,
    halfPeriodNs: Math.max(periodNs / 2, widthNs, dataSetupNs, dataHoldNs),
    selectSetupNs: timing.selectSetupNs,
    selectHoldNs: timing.selectHoldNs,
    selectGapNs: Math.max(timing.selectGapNs, timing.vsyncGapNs),
  });
  const probe = (levels: number) => {
    port.write(CS | SCL | SDA, levels << PROBE_SHIFT);
    clock.delayNs(SETTLE_NS);
    return (port.read() & (CS | SCL | SDA)) >> PROBE_SHIFT;
  };
  return { spi, probe };
}

/** Checks the buses, and gives the way to the registers. Moves no pin. */
export function serialPortOf(buses: TftBuses, timing: SerialTiming): SerialPort {
  const { port, spi, clock, video } = buses;
  if (typeof clock?.delayNs !== "function") refuseType(ACTION, "give a clock");
  if (video !== undefined) checkObject(ACTION, "video", video, "start", "stop");
  return {
    ...spi ? { spi: checkObject(ACTION, "spi", spi, "write") } : bitBang(port, clock, timing),
    delayUs: (us) => clock.delayNs(Math.ceil(us * 1000)),
    wordUs: WORD_US,
    video: video?.untilVsyncNs && { untilVsyncNs: () => video.untilVsyncNs!() },
  };
}
