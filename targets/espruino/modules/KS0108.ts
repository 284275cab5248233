// espruino: small budget=3072 mangle=play
import type { GraphicBus, GraphicLink } from "../../../src/graphic/bus.ts";
import { type Controller, startController } from "../../../src/graphic/controller.ts";
import type { BoardGraphics } from "../board_graphics.ts";
import type { DigitalWrite } from "../globals.ts";
import { graphicBus, type GraphicsClass, type NativeGraphics } from "../hal/graphic_bus.ts";
import { type GraphicPins, graphicPins, selectsOf } from "../hal/graphic_pins.ts";
import { pause } from "../hal/timing.ts";

declare const digitalWrite: DigitalWrite;
declare const Graphics: GraphicsClass;

/** Options of {@linkcode connect}. */
export interface Options extends GraphicPins {
  /**
   * Makes another bus for the frame in `g.buffer`. The pins are outputs by then, with E low, and
   * `link` makes single transfers on them. `codes` has the select levels of each chip.
   */
  bus?(
    link: GraphicLink,
    g: NativeGraphics,
    options: Options,
    codes: readonly number[],
  ): GraphicBus;
}

const RESET_LOW_US = 2;
const RESET_WAIT_US = 50_000;
const TIMEOUT_S = 0.5;

/** Resets the module, clears it and turns it on. Returns a native Graphics with `flip`. */
export function connect(options: Options): BoardGraphics<Controller> {
  const codes = selectsOf(options), rst = options.rst ?? [];
  const layout = { vertical_byte: true, msb: false };
  const g = Graphics.createArrayBuffer(codes.length * 64, 64, 1, layout) as
    & NativeGraphics
    & BoardGraphics<Controller>;
  const bus = (options.bus || graphicBus)(graphicPins(options, codes), g, options, codes);
  digitalWrite(rst, 0);
  pause(RESET_LOW_US);
  digitalWrite(rst, 1);
  pause(RESET_WAIT_US);
  startController(g, bus, codes, TIMEOUT_S);
  return g;
}
