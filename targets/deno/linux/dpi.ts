import type { VideoTiming } from "../../../src/bus/video.ts";
import { checkObject, quote, refuse } from "../../../src/check.ts";
import { fail } from "../../../src/errors.ts";
import { videoTiming } from "../../../src/tft/timing.ts";

/** Refuses a stream that a Raspberry Pi's DPI block cannot make. */
export function checkDpi(timing: VideoTiming): void {
  const action = "send video through DPI";
  for (const [name, figure] of Object.entries(videoTiming(checkObject(action, "timing", timing)))) {
    const given = timing[name as keyof VideoTiming];
    if (given !== figure) refuse(action, `${name} ${quote(given)} is not that of a video timing`);
  }
  if (timing.mode === "ccir656") {
    fail(
      "unsupported",
      action,
      "CCIR 656 needs codes in the blanking, which DPI cannot fill. Use raw or RGB",
    );
  }
  if (timing.interlaced) fail("unsupported", action, "the vc4 driver has no interlaced DPI mode");
  if (timing.vsyncClocks % timing.lineClocks) {
    fail(
      "unsupported",
      action,
      `VSYNC must last whole lines, and ${timing.vsyncClocks} clocks is not`,
    );
  }
}

/** The kernel argument that gives the framebuffer 8 bits a colour, where the default is 16 in all. */
export function videoArgument({ activeClocks, activeLines }: VideoTiming): string {
  return `video=DPI-1:${activeClocks}x${activeLines}-32`;
}

/**
 * The lines for a Raspberry Pi's config.txt that make its DPI pins send a stream, with the wiring
 * and the kernel's arguments in comments. Each pixel of the framebuffer is then one cycle of DCLK.
 *
 * @example
 * ```ts
 * import { assertStringIncludes } from "@std/assert";
 * import { dpiConfig } from "@dotglass/lcd/linux";
 * import { videoTiming } from "@dotglass/lcd/tft";
 *
 * assertStringIncludes(dpiConfig(videoTiming({ mode: "raw" })), "hactive=480,hfp=37,hsync=1,hbp=99");
 * ```
 */
export function dpiConfig(timing: VideoTiming): string {
  checkDpi(timing);
  const { activeClocks, frontPorchClocks, hsyncClocks, blankingClocks } = timing;
  const { activeLines, frontPorchLines, blankingLines } = timing;
  const vsyncLines = timing.vsyncClocks / timing.lineClocks;
  // The sheet's blanking includes the pulse and the overlay's back porch does not. The bus format is
  // RGB888 without the `rgb888` switch, which would claim GPIO 22 to 27 as well.
  return `# ${timing.mode} video, ${timing.standard}. Turn I2C and SPI off: DPI needs their pins.
dtoverlay=vc4-kms-v3d
dtoverlay=vc4-kms-dpi-generic
dtparam=clock-frequency=${Math.round(timing.clockMhz * 1e6)},bus-format=0x100a
dtparam=hactive=${activeClocks},hfp=${frontPorchClocks},hsync=${hsyncClocks},hbp=${
    blankingClocks - hsyncClocks
  }
dtparam=vactive=${activeLines},vfp=${frontPorchLines},vsync=${vsyncLines},vbp=${
    blankingLines - vsyncLines
  }
dtparam=hsync-invert,vsync-invert,pixclk-invert
# Wire DCLK to GPIO 0, VSYNC to 2, HSYNC to 3, and DB0..DB7 to GPIO 4..11.
# GPIO 22..27 stay free for CS, SCL and SDA.
# Add to cmdline.txt: ${videoArgument(timing)} vt.global_cursor_default=0`;
}
