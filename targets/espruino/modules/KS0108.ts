// espruino: small
import type { Buffers, Transport } from "../../../src/bus/transport.ts";
import { quote, refuse } from "../../../src/check.ts";
import type { Display } from "../../../src/display.ts";
import { fail } from "../../../src/errors.ts";
import { type Controller, frameBuffers, startController } from "../../../src/graphic/controller.ts";
import { COLUMNS, PAGES } from "../../../src/graphic/instructions.ts";
import { findWiringFaults } from "../../../src/graphic/wiring_faults.ts";
import type { BoardGraphics } from "../board_graphics.ts";
import { adaptGraphicBus, type GraphicBus, type GraphicLink } from "../deprecated/graphic_bus.ts";
import type { GetTime, NativeGraphics } from "../globals.ts";
import { checkGraphicPins, type GraphicPins } from "../hal/graphic_pins.ts";
import { graphicTransport } from "../hal/graphic_transport.ts";
import { ifNamed } from "../optional.ts";

declare const getTime: GetTime;
declare const Graphics: {
  createArrayBuffer(width: number, height: number, bpp: 1, layout: object): NativeGraphics & Lcd;
};

/** Options of {@linkcode connect}. */
export interface Options extends GraphicPins {
  /** Makes another transport for the frame. `pins` is the usual one, whose lines are outputs by then. */
  transport?(pins: Transport, buffers: Buffers): Transport;
  /**
   * Makes another bus for the frame in `g.buffer`. `codes` has the select levels of each chip.
   *
   * @deprecated Use `transport`.
   */
  bus?(
    link: GraphicLink,
    g: NativeGraphics,
    options: Options,
    codes: readonly number[],
  ): GraphicBus;
}

/** What a display has besides the calls of Graphics. */
export interface Calls extends Omit<Controller, "selfTest">, Display<{ readonly id: string }> {
  /** The picture, which is the display itself. */
  readonly graphics: Lcd;
}

/** A connected display. */
export interface Lcd extends BoardGraphics<Calls> {}

const TIMEOUT_S = 0.5;

/** A transport that a user may hold, since its calls are not the kernel's own functions. */
function lend(pins: Transport): Transport {
  return {
    open: pins.open,
    send: (transfer) => pins.send(transfer),
    sendChanges: (all) => pins.sendChanges(all),
    read: pins.read,
  };
}

function overBus(
  options: Options,
  pins: Transport,
  g: NativeGraphics,
  codes: readonly number[],
): Transport {
  return adaptGraphicBus(lend(pins), codes, (link) => options.bus!(link, g, options, codes));
}

function chooseTransport(
  options: Options,
  pins: Transport,
  buffers: Buffers,
  g: NativeGraphics,
  codes: readonly number[],
): Transport {
  if (options.transport) return options.transport(ifNamed("transport", lend)(pins), buffers);
  return options.bus ? ifNamed("bus", overBus)(options, pins, g, codes) : pins;
}

function testWiring(bus: Transport, codes: readonly number[]) {
  const read = bus.read || fail("unsupported", "run self-test", "the rw pin is missing");
  return () => findWiringFaults({ send: bus.send, read }, codes);
}

/** Makes `g.graphics` give `g`. As a getter it is left out of JSON, but small builds have none. */
function addGraphics(g: Lcd): void {
  try {
    Object.defineProperty(g, "graphics", { get: () => g });
  } catch {
    Object.assign(g, { graphics: g });
  }
}

/** Resets the module, clears it and turns it on. Returns a native Graphics with `flip`. */
export function connect(options: Options): Lcd {
  const wiring = checkGraphicPins(options);
  const maker = options.transport ?? options.bus;
  if (maker && typeof maker != "function") refuse("connect", quote(maker) + " is not a function");
  const codes = wiring.codes;
  const layout = { vertical_byte: true, msb: false };
  const g = Graphics.createArrayBuffer(codes.length * COLUMNS, PAGES * 8, 1, layout);
  const buffers = frameBuffers(new Uint8Array(g.buffer), codes);
  const bus = chooseTransport(options, graphicTransport(wiring, buffers, g), buffers, g, codes);
  const chips = startController(bus, codes, { timeoutS: TIMEOUT_S, now: getTime });
  addGraphics(g);
  return Object.assign(g, chips, {
    selfTest: () => chips.selfTest(ifNamed("selfTest", testWiring)(bus, codes)),
    module: { id: "ABG128064A15" },
  });
}
