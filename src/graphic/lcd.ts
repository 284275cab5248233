import { sendChanges } from "../bus/runs.ts";
import type { Transport } from "../bus/transport.ts";
import { checkInteger, checkNumber, checkType } from "../check.ts";
import type { Display, Fault } from "../display.ts";
import { Graphics } from "../draw/graphics.ts";
import { fail } from "../errors.ts";
import type { GraphicModule } from "../modules/abg128064a15.ts";
import { type Controller, frameBuffers, startController } from "./controller.ts";
import { COLUMNS, PAGES } from "./instructions.ts";
import { type GraphicConnection, GraphicPort } from "./port.ts";
import { readFrame } from "./read_back.ts";
import { testGraphicWiring } from "./self_test.ts";

/** Options of a {@linkcode GraphicLcd}. */
export interface GraphicLcdOptions extends GraphicConnection {
  /** R/W is wired: poll the busy flag, and allow `readBack` and `selfTest`. Default false: it never reads. */
  readonly read?: boolean;
  /** With `read`, how long a chip may stay busy or in reset. Default 500. */
  readonly timeoutMs?: number;
}

/**
 * A graphic module as a picture to draw on. Nothing reaches the glass until {@linkcode flip}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { GraphicLcd } from "@dotglass/lcd/graphic";
 * import { GraphicSimulator } from "@dotglass/lcd/sim";
 *
 * const sim = new GraphicSimulator("ABG128064A15");
 * const g = new GraphicLcd(sim);
 * g.drawRect(0, 0, 3, 2);
 * g.flip();
 * assertEquals(sim.dots().slice(0, 3).map((row) => row.slice(0, 5)), ["####.", "#..#.", "####."]);
 * ```
 */
export class GraphicLcd extends Graphics implements Display<GraphicModule> {
  /** The module's data, with the chosen selects. */
  readonly module: GraphicModule;
  readonly #options: GraphicLcdOptions;
  readonly #port: GraphicPort;
  readonly #controller: Controller;

  /** Resets the module, clears it and turns it on. */
  constructor(options: GraphicLcdOptions) {
    const { read = false, timeoutMs = 500 } = options ?? {};
    checkType("connect", "read", read, "boolean");
    checkNumber("connect", "timeoutMs", timeoutMs, 1, 60_000);
    const port = new GraphicPort(options, read ? timeoutMs : 0);
    super({ width: port.codes.length * COLUMNS, height: PAGES * 8, format: "mono-page" });
    this.module = port.module;
    this.#options = options;
    this.#port = port;
    const buffers = frameBuffers(this.bytes, port.codes);
    const transport: Transport = {
      open: () => port.open(true),
      send: port.send,
      sendChanges: (all) => sendChanges(buffers, port.send, all),
      read: read ? port.read : undefined,
    };
    const patience = { timeoutS: timeoutMs / 1000, now: () => options.clock.nowNs() / 1e9 };
    this.#controller = startController(transport, port.codes, patience);
  }

  /** The picture, which is the display itself. */
  get graphics(): Graphics {
    return this;
  }

  /** Sends what has changed since the last flip, however it was drawn, or with `all` every byte. */
  flip(all: boolean = false): void {
    this.#controller.flip(all);
  }

  /** Sends the picture, the start line and the display state again, as after noise or a reset. */
  refresh(): void {
    this.#controller.refresh();
  }

  /** Turns the display on or off. The chips keep the picture, and take flips meanwhile. */
  setDisplay(on: boolean): void {
    this.#controller.setDisplay(on);
  }

  /**
   * Scrolls at once, in the chips: the glass starts at row `line` of the framebuffer and wraps
   * round. Any whole number is taken modulo 64. `setRotation` does not turn it.
   */
  setStartLine(line: number): void {
    this.#controller.setStartLine(checkInteger("scroll", "line", line, -(2 ** 53), 2 ** 53));
  }

  /** What the chips hold, laid out as `bytes` is. Needs the `read` option. */
  readBack(): Uint8Array {
    this.#checkReadable("read back");
    return readFrame(this.#port, this.#port.codes);
  }

  /** Names the lines at fault, or restores the picture. Needs the `read` option. */
  selfTest(): Fault[] {
    this.#checkReadable("run self-test");
    return this.#controller.selfTest(() => testGraphicWiring(this.#options));
  }

  #checkReadable(action: string): void {
    if (this.#options.read) return;
    fail("unsupported", action, "R/W is not in use; connect with read: true");
  }
}
