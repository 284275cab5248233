// The TFT with its video, which an RP2040's PIO and DMA make from a framebuffer.
import { quote, refuseType } from "../../../src/check.ts";
import { fail } from "../../../src/errors.ts";
import type { BoardGraphics } from "../board_graphics.ts";
import { overResets } from "../hal/rp2040/memory.ts";
import { type DmaVideo, videoDma, type VideoPins } from "../hal/rp2040/video_dma.ts";
import { WIDTH } from "../hal/rp2040/video_list.ts";
import type * as OTA5182A from "./OTA5182A.ts";

declare const Graphics: {
  createArrayBuffer(width: number, height: number, bpp: 24, options: object): BoardGraphics<object>;
};
declare const require: (name: "OTA5182A") => typeof OTA5182A;

/** How the panel is wired, and the picture that it gets. */
export interface Options
  extends
    VideoPins,
    Pick<OTA5182A.Ota5182aOptions, "cs" | "sck" | "sda" | "spi" | "mode" | "standard"> {}

/** The calls of `OTA5182A`, with a picture. The only mode is `raw`. */
export interface PioTft extends OTA5182A.Tft {
  /** A native Graphics, 160 pixels wide, in 24-bit colour. What is drawn shows at once. */
  readonly graphics: BoardGraphics<object>;
  /** Puts the panel in standby, and frees the state machine and DMA channels for good. */
  close(): void;
}

function checkOnly(made: string, wanted: string | undefined): void {
  if ((wanted ?? made) == made) return;
  fail("unsupported", "use " + quote(wanted), "PIO makes only " + made + " video");
}

/** Makes the stream agree with the registers. */
function follow(chip: OTA5182A.Tft, video: DmaVideo): void {
  video.mirror(!chip.get("SHL"), !chip.get("UD"));
  if (chip.get("STB")) video.start();
  else video.stop();
}

/** Powers the panel up, and starts sending it `graphics` from an RP2040's PIO and DMA. */
export function connect(options: Options): PioTft {
  if (!options) refuseType("connect", "the pins are missing");
  checkOnly("raw", options.mode);
  checkOnly("ntsc", options.standard);
  const serialPins = options.spi
    ? { cs: options.cs }
    : { cs: options.cs, sck: options.sck, sda: options.sda };
  const video = videoDma(options, serialPins);
  const chip = require("OTA5182A").connect(Object.assign({}, options, { video }));
  const graphics = Graphics.createArrayBuffer(WIDTH, video.height, 24, { buffer: video.frame });
  let open = true;
  let wasAsleep = false;

  /** One of the chip's calls, after which the video follows the registers. */
  function followed<A, B>(action: string, call: (first: A, second: B) => void): typeof call {
    return (first, second) => {
      if (!open) fail("bad-state", action, "the video is closed");
      call(first, second);
      follow(chip, video);
    };
  }

  function suspend(): void {
    if (!open) return;
    open = false;
    wasAsleep = !chip.get("STB");
    // The panel may lose its clock only in standby.
    try {
      chip.standby(true);
    } finally {
      video.stop();
    }
  }

  function resume(): void {
    open = true;
    chip.standby(wasAsleep);
    chip.refresh();
    follow(chip, video);
  }

  const setMode: PioTft["setMode"] = (mode, standard) => {
    checkOnly("raw", mode);
    chip.setMode(mode, standard);
  };

  const close = overResets(suspend, resume);
  follow(chip, video);
  return Object.assign({}, chip, {
    graphics,
    set: followed("set", chip.set),
    write: followed("write", chip.write),
    setFlip: followed("setFlip", chip.setFlip),
    standby: followed("standby", chip.standby),
    setDisplay: followed("setDisplay", chip.setDisplay),
    reset: followed("reset", chip.reset),
    setMode,
    close,
  });
}
