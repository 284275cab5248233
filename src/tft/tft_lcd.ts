import type { VideoOutput, VideoTiming } from "../bus/video.ts";
import { checkInteger, checkObject, checkType } from "../check.ts";
import type { Display, Fault } from "../display.ts";
import { Graphics } from "../draw/graphics.ts";
import type { TftModule } from "../modules/afs480234tg.ts";
import { findTftModule, findVideoLimits } from "../modules/find_tft.ts";
import type { VideoMode, VideoStandard } from "../modules/ota5182a.ts";
import { serialPortOf, type TftBuses } from "./connect.ts";
import { startController, type TftController } from "./controller.ts";
import { type EncoderOptions, VideoEncoder } from "./encoder.ts";
import type { TftField } from "./fields.ts";
import { findFaults } from "./self_test.ts";

/** Options of a {@linkcode TftLcd}: its buses, its framebuffer, and the stream's timing. */
export interface TftLcdOptions extends TftBuses, EncoderOptions {
  /** The framebuffer, which is stretched over the glass. Default: RGB888, a pixel for each triad. */
  readonly graphics?: Graphics;
}

type Offsets = Readonly<Record<"DDL" | "HDL", number>>;

// DDL and HDL count up to these codes for more blanking. The codes above count down from -1.
const LAST_POSITIVE_DDL = 15;
const LAST_POSITIVE_HDL = 8;

/** The codes of DDL and HDL that make the panel expect a stream's blanking. The coding is inferred. */
function offsetsFor(module: TftModule, timing: VideoTiming): Offsets {
  if (timing.mode === "ccir656") return { DDL: 0, HDL: 0 };
  const { blankingClocks, blankingLines } = findVideoLimits(module, timing.mode, timing.standard);
  const { min, typ } = blankingClocks;
  const most = typ + LAST_POSITIVE_DDL;
  checkInteger("reach the picture with DDL", "blankingClocks", timing.blankingClocks, min, most);
  const clocks = timing.blankingClocks - typ;
  const lines = timing.blankingLines - blankingLines.typ;
  return {
    DDL: clocks < 0 ? LAST_POSITIVE_DDL - clocks : clocks,
    HDL: lines < 0 ? LAST_POSITIVE_HDL - lines : lines,
  };
}

/**
 * Drives the TFT: its registers, and a stream of `graphics`. What is drawn shows in the next field,
 * with no flush.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TftSimulator } from "@dotglass/lcd/sim";
 * import { TftLcd } from "@dotglass/lcd/tft";
 *
 * const sim = new TftSimulator("AFS480234TG");
 * const tft = new TftLcd({ ...sim, mode: "rgb320" });
 * tft.graphics.setColor("#f80").fillCircle(80, 117, 40);
 * tft.setBrightness(70);
 * assertEquals(tft.read(7), 70);
 * assertEquals(sim.violations, []);
 * ```
 */
export class TftLcd implements TftController, Display<TftModule> {
  /** The module's data. */
  readonly module: TftModule;
  /** The framebuffer. */
  readonly graphics: Graphics;
  readonly #options: EncoderOptions;
  readonly #video: VideoOutput | undefined;
  readonly #chip: TftController;
  #encoder: VideoEncoder;
  #offsets: Offsets;
  #running = false;

  /** Checks every option, then powers the panel up and starts the video. Blocks for about 40 ms. */
  constructor(options: TftLcdOptions) {
    checkObject("drive the TFT", "options", options);
    const module = findTftModule(options.module);
    const port = serialPortOf(options, module.spi);
    const { widthDots, heightDots: height } = module.glass;
    this.module = module;
    this.graphics = options.graphics ??
      new Graphics({ width: widthDots / 3, height, format: "rgb888" });
    this.#options = { ...options, module };
    this.#video = options.video;
    this.#encoder = new VideoEncoder(this.graphics, this.#options);
    this.#offsets = offsetsFor(module, this.timing);
    this.#chip = startController(port, this.timing.mode, this.timing.standard, findFaults);
    this.#align();
    this.#follow();
  }

  /** The stream's figures. */
  get timing(): VideoTiming {
    return this.#encoder.timing;
  }

  /** Sets a field, and leaves the rest of its register as it was last written. */
  set(field: TftField, value: number): void {
    this.#chip.set(field, value);
    this.#follow();
  }

  /** A field as it was last written, or its default. Moves no pin. */
  get(field: TftField): number {
    return this.#chip.get(field);
  }

  /** Writes 11 bits to register 0 to 15. The stream keeps its format, whatever goes to S6. */
  write(address: number, data: number): void {
    this.#chip.write(address, data);
    this.#follow();
  }

  /** Reads a register back from the chip. */
  read(address: number): number {
    return this.#chip.read(address);
  }

  /** From 0 to 127. Each step above or below 64 moves every level by 4. */
  setBrightness(value: number): void {
    this.#chip.setBrightness(value);
  }

  /** From 0 to 15: the gain in eighths. */
  setContrast(value: number): void {
    this.#chip.setContrast(value);
  }

  /** Mirrors the picture. Both together turn it by 180 degrees. */
  setFlip(horizontal: boolean, vertical?: boolean): void {
    this.#chip.setFlip(horizontal, vertical);
    this.#follow();
  }

  /** Changes the input format and the stream, which takes the sheet's typical timing. */
  setMode(mode: VideoMode, standard: VideoStandard = "ntsc"): void {
    // The encoder would take a missing mode for its default.
    checkType("set mode", "mode", mode, "string");
    const { module, interlaced, filter, dummy, cropTop } = this.#options;
    const layout = { module, interlaced, filter, dummy, cropTop };
    const encoder = new VideoEncoder(this.graphics, { ...layout, mode, standard });
    const asleep = !this.get("STB");
    this.standby(true);
    this.#chip.setMode(encoder.timing.mode, encoder.timing.standard);
    this.#encoder = encoder;
    this.#offsets = offsetsFor(this.module, encoder.timing);
    this.#align();
    this.standby(asleep);
  }

  /** Enters standby and stops the video, or leaves it and starts the video. */
  standby(on: boolean): void {
    this.#chip.standby(on);
    this.#follow();
  }

  /** Shows or hides the picture, which is kept. Hidden is standby. */
  setDisplay(on: boolean): void {
    this.#chip.setDisplay(on);
    this.#follow();
  }

  /** Runs the power-up sequence and writes every setting again, as after a dip in the supply. */
  refresh(): void {
    this.#chip.refresh();
  }

  /** Like `refresh`, but every setting that the stream does not need goes back to its default. */
  reset(): void {
    this.#chip.setMode(this.timing.mode, this.timing.standard);
    this.#chip.reset();
    this.#align();
    this.#follow();
  }

  /**
   * Tests CS, SCL and SDA by writing the brightness and reading it back, then restores it. It takes
   * about 50 ms, and needs pins or an SPI that can read. The video lines cannot be read back.
   */
  selfTest(): Fault[] {
    return this.#chip.selfTest();
  }

  /** Makes the panel expect the stream's blanking. */
  #align(): void {
    for (const field of ["DDL", "HDL"] as const) {
      if (this.get(field) !== this.#offsets[field]) this.#chip.set(field, this.#offsets[field]);
    }
  }

  /** Makes the stream agree with the registers. */
  #follow(): void {
    const awake = this.get("STB") === 1;
    this.#encoder.flipHorizontal = !this.get("SHL");
    this.#encoder.flipVertical = !this.get("UD");
    if (awake === this.#running) return;
    if (awake) this.#video?.start(this.#encoder);
    else this.#video?.stop();
    this.#running = awake;
  }
}
