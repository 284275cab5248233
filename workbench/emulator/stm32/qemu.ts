// This end of the protocol that bridge.c describes.
import { Buffer } from "node:buffer";
import { closeSync, readSync, writeSync } from "node:fs";
import { BoardError } from "../board_error.ts";
import { launch, type Launched } from "./launch.ts";

const EVENTS = ["power-on", "reset", "wake", "read", "write", "posted-write"] as const;
const RESUME = 0;
const RESUME_STEADY = 1;
const INTERRUPT = 2;
const LOAD_FLASH = 3;
const MESSAGE_BYTES = 24;

/** What the processor did. After any but a `posted-write` it stands still until it is resumed. */
export interface QemuEvent {
  readonly kind: typeof EVENTS[number];
  /** Since power-on. */
  readonly timeNs: number;
  readonly address: number;
  readonly value: number;
  /** Of the read or write, in bytes. */
  readonly size: number;
}

/** The answer to a read. It is `steady` if it holds until the next event of another kind. */
export interface Reading {
  readonly value: number;
  readonly steady: boolean;
}

function end({ child, commands, events, errors, tidy }: Launched): void {
  child.kill("SIGKILL");
  for (const file of [commands, events, errors]) closeSync(file);
  tidy();
}

const abandoned = new FinalizationRegistry(end);

/** A Cortex-M4 in a QEMU process. */
export class Qemu {
  readonly #process: Launched;
  readonly #received = Buffer.alloc(MESSAGE_BYTES * 1024);
  #from = 0;
  #to = 0;
  #unsent: Uint8Array[] = [];
  #closed = false;

  /** Starts the process, and leaves it standing before the first instruction. */
  constructor(instructionNs: number) {
    this.#process = launch(instructionNs);
    abandoned.register(this, this.#process, this);
    this.next();
    this.#process.tidy();
  }

  /** Waits for the next event. */
  next(): QemuEvent {
    while (this.#to - this.#from < MESSAGE_BYTES) this.#receive();
    const received = this.#received;
    const at = this.#from;
    this.#from += MESSAGE_BYTES;
    return {
      timeNs: received.readDoubleLE(at),
      kind: EVENTS[received.readUInt32LE(at + 8)],
      address: received.readUInt32LE(at + 12),
      value: received.readUInt32LE(at + 16),
      size: received.readUInt32LE(at + 20),
    };
  }

  /** Sets the level of an interrupt line, as of the next `resume`. */
  interrupt(line: number, raised: boolean): void {
    this.#queue(INTERRUPT, line, Number(raised));
  }

  /** Sets what flash holds from `offset`, as of the next `resume`. */
  loadFlash(offset: number, bytes: Uint8Array): void {
    this.#queue(LOAD_FLASH, offset, 0, bytes.length);
    this.#unsent.push(bytes);
  }

  /** Lets the processor run until its next event, which comes by `wakeNs`. */
  resume(wakeNs: number, reading?: Reading): void {
    this.#queue(reading?.steady ? RESUME_STEADY : RESUME, 0, reading?.value ?? 0, 0, wakeNs);
    const bytes = Buffer.concat(this.#unsent);
    this.#unsent = [];
    try {
      for (let at = 0; at < bytes.length;) {
        at += writeSync(this.#process.commands, bytes, at, bytes.length - at);
      }
    } catch (error) {
      if ((error as { code?: string }).code !== "EPIPE") throw error;
      this.#died();
    }
  }

  /** Ends the process. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    abandoned.unregister(this);
    end(this.#process);
  }

  #queue(kind: number, address: number, value: number, size = 0, wakeNs = 0): void {
    const command = Buffer.allocUnsafe(MESSAGE_BYTES);
    command.writeDoubleLE(wakeNs, 0);
    command.writeUInt32LE(kind, 8);
    command.writeUInt32LE(address, 12);
    command.writeUInt32LE(value >>> 0, 16);
    command.writeUInt32LE(size, 20);
    this.#unsent.push(command);
  }

  #receive(): void {
    const received = this.#received;
    const kept = received.copy(received, 0, this.#from, this.#to);
    const count = readSync(this.#process.events, received, kept, received.length - kept, null);
    if (count === 0) this.#died();
    this.#from = 0;
    this.#to = kept + count;
  }

  #died(): never {
    const text = Buffer.alloc(1000);
    const count = readSync(this.#process.errors, text, 0, text.length, 0);
    this.close();
    const cause = text.toString("utf8", 0, count).split("\n")[0] || "it gave no reason";
    throw new BoardError(`Cannot go on: QEMU has ended (${cause})`, undefined, "unavailable");
  }
}
