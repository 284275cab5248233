import process from "node:process";
import { clearInterval, setInterval } from "node:timers";
import type { VideoOutput, VideoSource, VideoTiming } from "../../../src/bus/video.ts";
import { checkObject } from "../../../src/check.ts";
import { C, Errno, Memory, Struct } from "./abi.ts";
import { type DeviceClass, DeviceFile } from "./device_file.ts";
import { checkDpi, dpiConfig, videoArgument } from "./dpi.ts";

const FRAMEBUFFER: DeviceClass = {
  name: "a framebuffer",
  prefix: "/dev/fb",
  group: "video",
  enable: "Put the lines from `lcd info AFS480234TG --dpi` in config.txt and restart",
};

const VAR = Struct.fb_var_screeninfo;
const FIX = Struct.fb_fix_screeninfo;

/** Options of a {@linkcode LinuxFramebuffer}. */
export interface LinuxFramebufferOptions {
  /** Copy the picture once a field while the program is idle, and as it ends. Default true. */
  readonly autoFlush?: boolean;
}

/**
 * The TFT's scan-out: a framebuffer device whose display controller has been given the stream's
 * timing, as {@linkcode dpiConfig} does. Each byte of a line becomes one grey pixel, so any one
 * colour's eight pins carry it.
 */
export class LinuxFramebuffer implements VideoOutput, Disposable {
  readonly #file: DeviceFile;
  readonly #autoFlush: boolean;
  readonly #screen = new Memory(VAR.size);
  readonly #fixed = new Memory(FIX.size);
  readonly #flushAtExit = () => this.flush();
  #frame = new Memory(0);
  #source: VideoSource | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;

  /** `device` is a path, or N for `/dev/fbN`. */
  constructor(device: string | number, options: LinuxFramebufferOptions = {}) {
    this.#autoFlush = checkObject("open a framebuffer", "options", options).autoFlush ?? true;
    const file = this.#file = new DeviceFile(FRAMEBUFFER, device);
    file.setUp(() => file.identify(C.FBIOGET_FSCREENINFO, this.#fixed.bytes));
  }

  /** Refuses a stream that the framebuffer is not set up for, and says how to set it up. */
  check(timing: VideoTiming): void {
    checkDpi(timing);
    const screen = this.#screen;
    this.#file.ioctl("query", C.FBIOGET_VSCREENINFO, screen.bytes);
    const [width, height] = [screen.get(VAR.xres), screen.get(VAR.yres)];
    if (width !== timing.activeClocks || height !== timing.activeLines) {
      const needs = `${timing.mode} video needs ${timing.activeClocks}x${timing.activeLines}`;
      const remedy = "Choose the DPI framebuffer and unplug HDMI, or put this in config.txt:";
      this.#file.fail(
        "unsupported",
        "use",
        `it is ${width}x${height}, and ${needs}. ${remedy}\n${dpiConfig(timing)}`,
      );
    }
    const depth = screen.get(VAR.bits_per_pixel);
    if (depth !== 24 && depth !== 32 || screen.get(VAR["blue.length"]) !== 8) {
      const remedy = `Add ${videoArgument(timing)} to cmdline.txt and restart`;
      this.#file.fail(
        "unsupported",
        "use",
        `its ${depth}-bit pixels do not have 8 bits a colour. ${remedy}`,
      );
    }
  }

  /** Copies the picture of `source` to the device, which repeats it, and turns the output on. */
  start(source: VideoSource): void {
    this.check(source?.timing);
    this.#copy(source);
    this.#blank(C.FB_BLANK_UNBLANK);
    this.#forget();
    this.#source = source;
    if (!this.#autoFlush) return;
    const { frameLines, lineClocks, clockMhz } = source.timing;
    this.#timer = setInterval(() => this.flush(), frameLines * lineClocks / clockMhz / 1000)
      .unref();
    process.on("exit", this.#flushAtExit);
  }

  /** Copies the picture as it is now. Does nothing while the video is stopped. */
  flush(): void {
    if (this.#source) this.#copy(this.#source);
  }

  /** Turns the display controller off. */
  stop(): void {
    this.#forget();
    this.#blank(C.FB_BLANK_POWERDOWN);
  }

  /** Flushes and closes the device. The display controller goes on sending that picture. */
  close(): void {
    try {
      this.flush();
    } finally {
      this.#forget();
      this.#file.close();
    }
  }

  /** Closes at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }

  #forget(): void {
    clearInterval(this.#timer);
    process.off("exit", this.#flushAtExit);
    this.#source = undefined;
  }

  #copy(source: VideoSource): void {
    const { activeClocks, activeLines, blankingClocks, blankingLines } = source.timing;
    const stride = this.#fixed.get(FIX.line_length);
    const pixelBytes = this.#screen.get(VAR.bits_per_pixel) >> 3;
    const size = (activeLines - 1) * stride + activeClocks * pixelBytes;
    if (this.#frame.bytes.length < size) this.#frame = new Memory(size + 3 & ~3);
    for (let y = 0; y < activeLines; y++) {
      const { data } = source.line(blankingLines + y);
      this.#fillRow(y * stride, pixelBytes, data, blankingClocks, activeClocks);
    }
    const at = this.#screen.get(VAR.yoffset) * stride + this.#screen.get(VAR.xoffset) * pixelBytes;
    const file = this.#file;
    const written = file.libc.pwrite(file.fd, this.#frame.bytes, size, at);
    if (written < 0) file.failWithErrno("bus-error", "write to");
    if (written < size) {
      file.fail("bus-error", "write to", `it took only ${written} of ${size} bytes`);
    }
  }

  #fillRow(at: number, pixelBytes: number, data: Uint8Array, from: number, count: number): void {
    const frame = this.#frame;
    const end = from + count;
    if (pixelBytes === 4) {
      for (let i = from; i < end; i++, at += 4) frame.set(at, data[i] * 0x010101 | 0xff000000);
      return;
    }
    const { bytes } = frame;
    for (let i = from; i < end; i++, at += 3) bytes[at] = bytes[at + 1] = bytes[at + 2] = data[i];
  }

  #blank(level: number): void {
    const file = this.#file;
    if (file.libc.ioctlValue(file.fd, C.FBIOBLANK, level) >= 0) return;
    const errno = file.libc.errno();
    // A driver that cannot blank is never blank.
    if (level !== C.FB_BLANK_UNBLANK || errno !== Errno.EINVAL) {
      file.failWithErrno("bus-error", "switch", errno);
    }
  }
}
