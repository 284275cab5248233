// espruino: small inline budget=6144 mangle=pio,feed,copy,reader,channels,addresses,route,release,code,divider,shiftControl,pinControl,gpios,inverted,channelCount,buffers,start,stop
import { refuse } from "../../../src/check.ts";
import type { Controller } from "../../../src/graphic/controller.ts";
import type { BoardGraphics } from "../board_graphics.ts";
import { type GraphicPins, selectsOf } from "../hal/graphic_pins.ts";
import { graphicDma } from "../hal/rp2040/graphic_dma.ts";
import { overResets } from "../hal/rp2040/memory.ts";
import { pause } from "../hal/timing.ts";
import type * as KS0108 from "./KS0108.ts";

declare const require: (name: "KS0108") => typeof KS0108;

/** The calls of `KS0108`, and one more. */
export interface PioController extends Controller {
  /** Finishes the frame, and frees the state machine and DMA channels. Later flips are slow. */
  close(): void;
}

/** At power-on a saved program starts before the chips have come out of reset. */
const RESET_WAIT_US = 50_000;

/**
 * Like `KS0108`'s `connect`, for an RP2040: `flip` returns at once and the frame goes out by DMA.
 * `data` must be consecutive pins, and `rs` and the selects within five consecutive pins.
 */
export function connect(options: GraphicPins): BoardGraphics<PioController> {
  if (!options) refuse("connect", "the pins are missing");
  const makeBus = graphicDma(options, selectsOf(options));
  const wiring: KS0108.Options = Object.assign({}, options);
  let g: BoardGraphics<PioController> | undefined;
  wiring.bus = (link, graphics) => {
    const bus = makeBus(link, graphics.buffer);
    g = graphics as typeof graphics & BoardGraphics<PioController>;
    g.close = overResets(bus.stop, () => {
      bus.start();
      pause(RESET_WAIT_US);
      g!.refresh();
    });
    bus.start();
    return bus;
  };
  try {
    return require("KS0108").connect(wiring) as BoardGraphics<PioController>;
  } catch (error) {
    if (g) g.close();
    throw error;
  }
}
