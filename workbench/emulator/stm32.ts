import { checkInteger, checkNumber, checkObject } from "../../src/check.ts";
import { fail } from "../../src/errors.ts";
import { FirmwareBoard, SET_UP } from "./firmware_board.ts";
import { type Chip, powerOn, type Surroundings } from "./stm32/chip.ts";
import { Flash } from "./stm32/flash.ts";
import { ASK_ROOM, holdBlocks, holdStorage, type Room } from "./stm32/limits.ts";
import { PIN_COUNT } from "./stm32/pins.ts";
import { bytesLiteral } from "../script/text.ts";
import { headerOf } from "./wired_board.ts";

/** What an {@linkcode Stm32} boots. */
export interface Stm32Options {
  /** Espruino for the board `STM32F405RG`, as a bin file. */
  readonly firmware: Uint8Array;
  /** The time of every instruction, from 0.5 to 1000. Timers keep true time. Default 8. */
  readonly instructionNs?: number;
  /** Divides the default `instructionNs`. Default 1. */
  readonly speed?: number;
  /** Leaves only the memory of a board with this many blocks. */
  readonly blocks?: number;
  /** Leaves only this much of Storage. */
  readonly storageBytes?: number;
}

const START = "start the STM32";
/** A third more than a cycle at 168 MHz, since loads and branches take more than one. */
const DEFAULT_INSTRUCTION_NS = 8;
/** Each of these is several times what the firmware takes. */
const INSTRUCTIONS = { toOpenConsole: 10e6, toBoot: 10e6, perLine: 1e6, perCharacter: 20e3 };
/** Text that comes just as the firmware falls asleep waits for its next tick. */
const SYSTICK_MS = 100;
/** What the firmware prints when an allocation has failed. It throws nothing. */
const OUT_OF_MEMORY = /New interpreter error: .*\bMEMORY\b/;

/**
 * Real Espruino firmware on an STM32F405, whose processor is QEMU's. Its pins `A0` to `A15` are 0 to
 * 15, `B0` is 16 and `C0` is 32.
 */
export class Stm32 extends FirmwareBoard implements Disposable {
  readonly #surroundings: Surroundings;
  #chip: Chip | undefined;

  /** Starts QEMU and boots the firmware. */
  constructor(options: Stm32Options) {
    super(PIN_COUNT);
    const { firmware, speed = 1, blocks, storageBytes } = checkObject(START, "options", options);
    const instructionNs = options.instructionNs ??
      DEFAULT_INSTRUCTION_NS / checkNumber(START, "speed", speed, 0.01, 16);
    checkNumber(START, "instructionNs", instructionNs, 0.5, 1000);
    if (blocks !== undefined) checkInteger(START, "blocks", blocks, 200, 65535);
    if (storageBytes !== undefined) checkInteger(START, "storageBytes", storageBytes, 0, 1 << 20);
    this.#surroundings = {
      clock: this.clock,
      header: headerOf(this),
      flash: new Flash(firmware),
      instructionNs,
      receive: (text) => this.receive(text),
    };
    try {
      this.#powerOn();
      this.#prepare(blocks, storageBytes);
    } catch (error) {
      this.close();
      throw error;
    }
    this.output = "";
  }

  /**
   * Cuts the power and restores it. Flash, wiring and the clock carry on, so a saved program starts.
   * Throws what that throws, or if it has not reached the prompt after `limitMs`.
   */
  restart(limitMs: number = 10_000): void {
    checkNumber("restart", "limitMs", limitMs, 0, 1e9);
    this.#open();
    this.#powerOn();
    this.type("", limitMs + this.#msOf(INSTRUCTIONS.toBoot));
  }

  /** Ends the QEMU process. A board that is not closed ends it when this process ends. */
  close(): void {
    this.#chip?.machine.close();
    this.#chip = undefined;
    this.forgetProgram();
  }

  /** The same as `close`, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** Queues text for the serial console. */
  protected override send(text: string): void {
    this.#open().terminal.send(text);
  }

  /** Typing costs the firmware instructions, and no time on the wire. */
  protected override typingMs(count: number): number {
    return SYSTICK_MS + this.#msOf(INSTRUCTIONS.perLine + count * INSTRUCTIONS.perCharacter);
  }

  /** Runs until `done`, for `limitMs` at most. Returns whether it is done. */
  protected override runUntil(done: () => boolean, limitMs: number): boolean {
    const { machine } = this.#open();
    const endNs = machine.nowNs + limitMs * 1e6;
    try {
      machine.runUntil(done, limitMs * 1e6);
    } catch (error) {
      // The processor is left in the middle of an instruction.
      this.close();
      throw error;
    }
    if (!machine.wantsReset) return done();
    this.#powerOn();
    return this.runUntil(done, (endNs - machine.nowNs) / 1e6);
  }

  /** Takes one line of the console, and makes an error of running out of memory. */
  protected override receiveLine(line: string): void {
    if (OUT_OF_MEMORY.test(line)) this.raise("Cannot finish: the board has run out of memory");
    super.receiveLine(line);
  }

  #open(): Chip {
    return this.#chip ?? fail("bad-state", "use the STM32", "it is closed");
  }

  #msOf(instructions: number): number {
    return instructions * this.#surroundings.instructionNs / 1e6;
  }

  #powerOn(): void {
    this.close();
    this.#chip = powerOn(this.#surroundings);
  }

  /** Saves the harness's own code as `.boot0`, which runs ahead of a program at each start. */
  #prepare(blocks: number | undefined, storageBytes: number | undefined): void {
    const { terminal } = this.#open();
    if (!this.runUntil(() => terminal.isOpen, this.#msOf(INSTRUCTIONS.toOpenConsole))) {
      fail("timeout", START, "the firmware opened no console on Serial1");
    }
    const room = this.evaluate(ASK_ROOM) as Room;
    const hold = blocks === undefined ? "" : holdBlocks(blocks, room);
    // What `save()` saved has the listener already. `eval` puts its code in RAM, since
    // `Storage.eraseAll()` empties any function whose code is in flash.
    const boot = `${hold}echo(0);if(!process["#onuncaughtException"])eval(${bytesLiteral(SET_UP)})`;
    this.evaluate(`require("Storage").write(".boot0",${bytesLiteral(boot)})`);
    if (storageBytes !== undefined) this.evaluate(holdStorage(storageBytes, room));
    this.#surroundings.flash.protect();
    this.evaluate("reset()");
    this.type("");
  }
}
