// espruino: small
import type { Buffers, Transport } from "../../../src/bus/transport.ts";
import type { GraphicPins } from "../hal/graphic_pins.ts";
import { graphicDma } from "../hal/rp2040/graphic_dma.ts";
import { overResets } from "../hal/rp2040/memory.ts";
import { pause } from "../hal/timing.ts";
import type * as KS0108 from "./KS0108.ts";

declare const require: (name: "KS0108") => typeof KS0108;

/** What a display has besides the calls of `KS0108`. */
export interface PioController {
  /** Finishes the frame, and frees the state machine and DMA channels. Later flips wait for the bus. */
  close(): void;
}

/** At power-on a saved program starts before the chips have come out of reset. */
const RESET_WAIT_US = 50_000;

/**
 * Like `KS0108`'s `connect`, for an RP2040: `flip` returns at once and the frame goes out by DMA.
 * `data` must be consecutive pins, and `rs` and the selects within five consecutive pins.
 */
export function connect(options: GraphicPins): KS0108.Lcd & PioController {
  const makeTransport = graphicDma(options);
  let lcd: KS0108.Lcd | undefined;
  let close = () => {};

  function transport(pins: Transport, buffers: Buffers): Transport {
    const dma = makeTransport(pins, buffers);
    close = overResets(dma.stop, () => {
      dma.start();
      pause(RESET_WAIT_US);
      lcd?.refresh();
    });
    dma.start();
    return dma;
  }

  try {
    lcd = require("KS0108").connect(Object.assign({}, options, { transport }));
  } catch (error) {
    close();
    throw error;
  }
  return Object.assign(lcd, { close });
}
