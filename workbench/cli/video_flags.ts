import type { VideoTiming } from "../../src/bus/video.ts";
import type { VideoMode, VideoStandard } from "../../src/modules/ota5182a.ts";
import { videoTiming } from "../../src/tft/timing.ts";
import type { Command, Flags } from "./command.ts";
import { textFlag } from "./flags.ts";

/** The flags that {@linkcode timingFlags} reads. */
export const VIDEO_FLAGS: Command["flags"] = { video: "string", standard: "string" };

/** Help lines for {@linkcode VIDEO_FLAGS}. */
export const VIDEO_HELP =
  `  --video MODE        The TFT's video: raw (default), rgb320, rgb352, rgb360 or ccir656
  --standard NAME     Its lines: ntsc (default), pal or pal280`;

/** The TFT's stream, with the sheet's typical figures. */
export function timingFlags(flags: Flags): VideoTiming {
  return videoTiming({
    mode: textFlag(flags, "video") as VideoMode | undefined,
    standard: textFlag(flags, "standard") as VideoStandard | undefined,
  });
}
