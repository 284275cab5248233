// espruino: inline budget=6144 mangle=pio,feed,copy,reader,channels,addresses,route,release,code,divider,shiftControl,pinControl,gpios,inverted,channelCount,buffers,start,stop,frame,mirror
import { quote, refuse } from "../../../src/check.ts";
import type { TftController } from "../../../src/tft/controller.ts";
import type { BoardGraphics } from "../board_graphics.ts";
import { overResets } from "../hal/rp2040/memory.ts";
import { ROWS, videoDma, type VideoPins, WIDTH } from "../hal/rp2040/video_dma.ts";
import type * as OTA5182A from "./OTA5182A.ts";

declare const Graphics: {
  createArrayBuffer(width: number, height: number, bpp: 24, options: object): BoardGraphics<object>;
};
declare const require: (name: "OTA5182A") => typeof OTA5182A;

/** How the panel is wired, and the picture that it gets. */
export interface Options
  extends VideoPins, Pick<OTA5182A.Ota5182aOptions, "cs" | "sck" | "sda" | "spi"> {}

/** The calls of `OTA5182A`, with a picture. The only mode is `raw`. */
export interface PioTft extends TftController {
  /** A native Graphics, 160 pixels wide, in 24-bit colour. What is drawn shows at once. */
  readonly graphics: BoardGraphics<object>;
  /** Puts the panel in standby, and frees the state machine and DMA channels for good. */
  close(): void;
}

function only(made: string, wanted: unknown): void {
  if ((wanted ?? made) != made) refuse("use " + quote(wanted), "PIO makes only " + made + " video");
}

/** Powers the panel up, and starts sending it `graphics` from an RP2040's PIO and DMA. */
export function connect(options: Options): PioTft {
  if (!options) refuse("connect", "the pins are missing");
  only("raw", (options as OTA5182A.Ota5182aOptions).mode);
  only("ntsc", (options as OTA5182A.Ota5182aOptions).standard);
  const cs = options.cs;
  const video = videoDma(
    options,
    options.spi ? { cs } : { cs, sck: options.sck, sda: options.sda },
  );
  const chip = require("OTA5182A").connect(Object.assign({}, options, { video }));
  const tft = Object.assign({
    graphics: Graphics.createArrayBuffer(WIDTH, options.height ?? ROWS, 24, {
      buffer: video.frame,
    }),
  }, chip) as PioTft;
  let open = true, asleep: boolean;

  /** Makes the stream agree with the registers. */
  const follow = () => {
    video.mirror(!chip.get("SHL"), !chip.get("UD"));
    if (chip.get("STB")) video.start();
    else video.stop();
  };
  (["set", "write", "setFlip", "standby", "reset"] as const).forEach((name) => {
    tft[name] = (first?: unknown, second?: unknown) => {
      if (!open) refuse(name, "the video is closed");
      (chip[name] as (first: unknown, second: unknown) => void)(first, second);
      follow();
    };
  });
  tft.setMode = (mode, standard) => {
    only("raw", mode);
    chip.setMode(mode, standard);
  };

  // The panel may lose its clock only in standby.
  tft.close = overResets(() => {
    if (!open) return;
    open = false;
    asleep = !chip.get("STB");
    try {
      chip.standby(true);
    } finally {
      video.stop();
    }
  }, () => {
    open = true;
    chip.standby(asleep);
    chip.refresh();
    follow();
  });
  follow();
  return tft;
}
