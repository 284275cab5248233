import type { VideoTiming } from "../bus/video.ts";
import { checkInteger, checkNumber, checkType, quote, refuseType } from "../check.ts";
import type { TftModule } from "../modules/afs480234tg.ts";
import { findTftModule, findVideoLimits } from "../modules/find_tft.ts";
import type { Range } from "../modules/types.ts";

/** A mode, and any figures that differ from the sheet's typical ones. */
export interface TimingOptions extends Partial<VideoTiming> {
  /** Whose tables to use. Default AFS480234TG. */
  readonly module?: string | TftModule;
}

// ITU-R BT.656, table 1: the lines of the first field that have V set.
const CODED_BLANKING_LINES = { ntsc: 19, pal: 24, pal280: 24 };

function only(value: number): Required<Range> {
  return { min: value, typ: value, max: value };
}

/**
 * Every figure of a stream: those given, and the sheet's typical ones for the rest. The default is
 * raw NTSC, not interlaced. Throws, naming the figure, if one is outside the sheet's range.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { videoTiming } from "@dotglass/lcd/tft";
 *
 * assertEquals(videoTiming({ mode: "rgb360", standard: "pal" }).lineClocks, 1728);
 * assertEquals(videoTiming({ blankingClocks: 84 }).frontPorchClocks, 53);
 * assertThrows(() => videoTiming({ clockMhz: 12 }), Error, "clockMhz 12 is outside 8.1..11.3");
 * ```
 */
export function videoTiming(options: TimingOptions = {}): VideoTiming {
  if (typeof options !== "object" || options === null) {
    refuseType("time video", `${quote(options)} is not an object such as { mode: "raw" }`);
  }
  const module = findTftModule(options.module);
  const limits = findVideoLimits(module, options.mode ?? "raw", options.standard ?? "ntsc");
  const { mode, standard } = limits;
  const action = `time ${mode} ${standard} video`;
  const { interlaced = false, clockMhz = limits.clockMhz.typ } = options;
  checkType(action, "interlaced", interlaced, "boolean");
  const figure = (name: keyof VideoTiming, range: Required<Range>, implied = range.typ) =>
    checkInteger(action, name, options[name] ?? implied, range.min, range.max);
  const coded = mode === "ccir656";

  const lineClocks = figure("lineClocks", only(limits.lineClocks));
  const activeClocks = figure("activeClocks", only(limits.activeClocks));
  // The line is fixed, so either of the blanking and the porch settles the other.
  const spare = lineClocks - activeClocks - (coded ? 8 : 0);
  const { min, typ, max } = limits.blankingClocks;
  const porch = figure("frontPorchClocks", {
    min: spare - max,
    typ: spare - typ,
    max: spare - min,
  });
  const blankingClocks = figure("blankingClocks", limits.blankingClocks, spare - porch);

  const activeLines = figure("activeLines", only(limits.activeLines));
  const codedLines = CODED_BLANKING_LINES[standard];
  const blankingLines = figure("blankingLines", coded ? only(codedLines) : limits.blankingLines);
  const porchLines = coded
    ? only(limits.fieldLines.typ - codedLines - activeLines)
    : limits.frontPorchLines;
  const fields = interlaced ? 2 : 1;
  const lines = ({ min, max }: Range) => ({
    min: fields * (min + 1) - 1,
    max: fields * (max + 1) - 1,
  });
  const frameRange = lines(coded ? only(limits.fieldLines.typ) : limits.fieldLines);
  const typicalFrame = lines(only(limits.fieldLines.typ)).min;
  const wantedField = Math.floor(
    figure("frameLines", { ...frameRange, typ: typicalFrame }) / fields,
  );
  // With no frame or porch given, the porch keeps the field as near its typical length as it can.
  const rest = wantedField - blankingLines - activeLines;
  const nearest = Math.min(Math.max(rest, porchLines.min), porchLines.max);
  const implied = options.frameLines === undefined ? nearest : rest;
  const frontPorchLines = figure("frontPorchLines", porchLines, implied);
  const frame = lines(only(blankingLines + activeLines + frontPorchLines)).min;
  checkInteger(action, "frameLines", frame, frameRange.min, frameRange.max);

  const vsync = { min: 1, typ: lineClocks, max: limits.maxVsyncLines * lineClocks };
  return {
    mode,
    standard,
    interlaced,
    clockMhz: checkNumber(action, "clockMhz", clockMhz, limits.clockMhz.min, limits.clockMhz.max),
    lineClocks,
    hsyncClocks: figure("hsyncClocks", coded ? only(0) : limits.hsyncClocks),
    blankingClocks,
    activeClocks,
    frontPorchClocks: figure("frontPorchClocks", only(spare - blankingClocks)),
    vsyncClocks: figure("vsyncClocks", coded ? only(0) : vsync),
    blankingLines,
    activeLines,
    frontPorchLines,
    frameLines: figure("frameLines", only(frame)),
  };
}
