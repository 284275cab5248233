import type { VideoOutput } from "../../../../src/bus/video.ts";
import { checkInteger, lookUp, quote, refuse } from "../../../../src/check.ts";
import { fail } from "../../../../src/errors.ts";
import type { ColourFilter } from "../../../../src/modules/panel_layout.ts";
import type { DigitalWrite, Pin } from "../../globals.ts";
import { checkChip } from "./chip.ts";
import { type Claim, claim, findIdle } from "./claim.ts";
import { flatBuffer } from "./memory.ts";
import { checkFree, takeData, takeNext, takePin } from "./pins.ts";
import { VIDEO_AT, VIDEO_CODE } from "./programs.gen.ts";
import * as R from "./registers.ts";
import {
  CLOCK_HZ,
  HSYNC,
  LIST_BYTES,
  loadRoutines,
  ROUTINE_WORDS,
  ROW_BYTES,
  ROWS,
  runList,
  SPARE_LINES,
  untilVsyncNs,
  VSYNC,
  writeList,
} from "./video_list.ts";

declare const digitalWrite: DigitalWrite;

/** How the TFT's video pins are wired, and the picture that they carry. */
export interface VideoPins {
  /** DB0 first, on consecutive pins. */
  readonly data: readonly Pin[];
  /** The pin after DB7's. */
  readonly hsync: Pin;
  /** The pin after that. */
  readonly vsync: Pin;
  /** Any other pin. */
  readonly dclk: Pin;
  /** The framebuffer's rows. 117 gives square pixels in half the memory. Default 234. */
  readonly height?: 117 | 234;
  /** The order of the panel's dots. Default `delta`. */
  readonly filter?: ColourFilter;
  /** How many of the six lines that the glass lacks are lost at the top. Default 3. */
  readonly cropTop?: number;
}

/** A scan-out whose source is always its own framebuffer, since no program could make its lines. */
export interface DmaVideo extends Required<VideoOutput> {
  /** 160 pixels a row, each red, green and blue. */
  readonly frame: ArrayBuffer;
  /** The frame's rows. */
  readonly height: number;
  /** Claims the hardware and sends the frame, unless it is being sent. */
  start(): void;
  /** From the next field, orders the colours for a panel that mirrors its picture. */
  mirror(horizontal: boolean, vertical: boolean): void;
}

const RED = 0;
const GREEN = 1;

/** The cycles of video.pio to a period of DCLK. */
const CLOCK_CYCLES = 6;
/** DB0 to DB7, HSYNC and VSYNC. DCLK comes after them in a list of GPIOs. */
const OUT_PINS = 10;
/** One that moves the data, and one that reads the list. */
const DMA_CHANNELS = 2;

/** The colour of the first dot of even rows, and of odd rows. */
function firstColours(filter: ColourFilter): readonly number[] {
  const filters = { delta: [RED, GREEN], "delta-even": [GREEN, RED], stripe: [RED, RED] };
  return lookUp("use filter", filters, filter);
}

/** The pixel routines of video.pio, with each one's three sends in the order of its row's dots. */
function pixelRoutines(first: readonly number[], backward: boolean, upward: boolean): number[] {
  const code = VIDEO_CODE.slice();
  for (let parity = 0; parity < 2; parity++) {
    // The glass has an even number of rows, so upside down the even ones land on odd ones.
    const start = first[upward ? 1 - parity : parity];
    const sends = VIDEO_AT.sends + parity * ROUTINE_WORDS;
    for (let dot = 0; dot < 3; dot++) {
      const colour = (start + (backward ? 2 - dot : dot)) % 3;
      code[sends + 2 * dot] = VIDEO_CODE[VIDEO_AT.sends + 2 * colour];
    }
  }
  return code.slice(VIDEO_AT.even);
}

/** The GPIO numbers of the video's pins, none of which may be among `others`. */
function takeVideoPins(options: VideoPins, others: Record<string, Pin | undefined>): number[] {
  const used = takeData(options.data);
  takeNext(used, "hsync", options.hsync);
  takeNext(used, "vsync", options.vsync);
  takePin(used, "dclk", options.dclk);
  for (const name in others) takePin(used, name, others[name]);
  checkChip();
  used.forEach(checkFree);
  return used.slice(0, OUT_PINS + 1);
}

/** System clocks to a cycle of the program, in 256ths. */
function clockDivider(): number {
  const hz = checkChip();
  const divider = hz / (CLOCK_HZ * CLOCK_CYCLES);
  if (divider < 1) fail("unsupported", "make video", "clk_sys " + hz + " is under 58.2 MHz");
  return Math.round(divider * 256);
}

function claimForVideo(gpios: readonly number[], list: ArrayBuffer, frame: ArrayBuffer): Claim {
  return claim({
    code: VIDEO_CODE,
    divider: clockDivider(),
    shiftControl: R.PIO_SM0_SHIFTCTRL_AUTOPULL_BITS,
    pinControl: 1 << R.PIO_SM0_PINCTRL_SIDESET_COUNT_LSB |
      OUT_PINS << R.PIO_SM0_PINCTRL_OUT_COUNT_LSB |
      gpios[OUT_PINS] << R.PIO_SM0_PINCTRL_SIDESET_BASE_LSB |
      gpios[0] << R.PIO_SM0_PINCTRL_OUT_BASE_LSB,
    gpios,
    inverted: (HSYNC | VSYNC) << gpios[0],
    channelCount: DMA_CHANNELS,
    buffers: [list, frame],
  });
}

/** Checks the options and finds the memory, with no pin moved. `others` are pins to keep clear of. */
export function videoDma(options: VideoPins, others: Record<string, Pin | undefined>): DmaVideo {
  const cropTop = checkInteger("connect", "cropTop", options.cropTop ?? 3, 0, SPARE_LINES);
  const first = firstColours(options.filter ?? "delta");
  const height = options.height ?? ROWS;
  if (height !== ROWS && height !== ROWS / 2) {
    refuse("connect", "height " + quote(height) + " is not 117 or 234");
  }
  const gpios = takeVideoPins(options, others);
  // These two are called for their refusals, which must come before the panel is powered up.
  clockDivider();
  findIdle(DMA_CHANNELS);
  const frame = flatBuffer(height * ROW_BYTES);
  const list = flatBuffer(LIST_BYTES);
  let hardware: Claim | undefined;
  let backward = false;
  let upward = false;

  return {
    frame,
    height,
    start() {
      if (hardware) return;
      hardware = claimForVideo(gpios, list, frame);
      writeList(hardware, height, cropTop);
      loadRoutines(hardware, pixelRoutines(first, backward, upward));
      // The pins will return to these levels: the last three, which are the syncs and DCLK, high.
      digitalWrite(gpios, 0x07);
      hardware.route(true);
      runList(hardware);
    },
    stop() {
      if (hardware) hardware.release();
      hardware = undefined;
    },
    untilVsyncNs: () => hardware ? untilVsyncNs(hardware) : Infinity,
    mirror(horizontal, vertical) {
      if (horizontal == backward && vertical == upward) return;
      backward = horizontal;
      upward = vertical;
      if (hardware) loadRoutines(hardware, pixelRoutines(first, backward, upward));
    },
  };
}
