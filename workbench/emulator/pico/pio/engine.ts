import { BoardError } from "../../board_error.ts";
import { PioBlock } from "./block.ts";
import type { ClockedMachine } from "./clocked_machine.ts";
import { Dma, type DmaBus } from "./dma.ts";
import * as R from "./registers.ts";
import { hex, unmodelled } from "./unmodelled.ts";

/** The rest of the chip. */
export interface Surroundings {
  readonly sram: DataView;
  readonly flash: DataView;
  /** Samples every GPIO at a system clock. */
  inputs(now: number): number;
  /** A block's outputs are these from a system clock on. */
  outputs(block: number, levels: number, directions: number, now: number): void;
}

const RESETS = [R.RESETS_RESET_PIO0_BITS, R.RESETS_RESET_PIO1_BITS];
/** A peripheral's registers, and their three atomic aliases (RP2040 datasheet 2.1.2). */
const WINDOW = 0x3fff;

/**
 * Both PIO blocks and the DMA, counted in cycles of the system clock. It goes from one event to
 * the next, so a delay or a stall costs nothing.
 */
export class PioEngine implements DmaBus {
  /** The latest system clock that has been run. */
  now = 0;
  /** The next at which there is work, or `Infinity`. */
  due = Infinity;
  readonly #world: Surroundings;
  readonly #blocks: PioBlock[];
  #dma = new Dma(this);
  #active: ClockedMachine[] = [];
  /** The RESET register. */
  #held = 0;
  /** The levels and directions that each block was last seen with. */
  readonly #shown = new Int32Array(4);

  constructor(world: Surroundings) {
    this.#world = world;
    this.#blocks = [this.#newBlock(), this.#newBlock()];
  }

  /** Runs up to and including system clock `end`. */
  runTo(end: number): void {
    while (this.due <= end) {
      const now = this.now = this.due, active = this.#active, dma = this.#dma;
      // In order, so that the highest state machine wins a pin (3.5.6.1).
      for (let i = 0; i < active.length; i++) {
        const machine = active[i];
        if (machine.due > now) continue;
        const { tx, rx } = machine.shifters, waiting = tx.level - rx.level;
        machine.tick();
        if (!machine.enabled && !machine.forced) machine.due = Infinity;
        if (tx.level - rx.level !== waiting) dma.wake(now);
      }
      if (dma.due <= now) dma.tick(now);
      this.#settle();
    }
    if (end > this.now) this.now = end;
  }

  /** The processor reads a register. */
  read(address: number): number {
    const value = this.load(address);
    this.#dma.wake(this.now);
    this.#settle();
    return value >>> 0;
  }

  /** The processor writes a register. */
  write(address: number, value: number): void {
    this.store(address, value | 0, 4);
    this.#dma.wake(this.now);
    this.#settle();
  }

  /** Takes the RESET register. A block that it holds loses its state, reads 0 and ignores writes. */
  hold(resets: number): void {
    this.#held = resets;
    if (resets & R.RESETS_RESET_DMA_BITS) this.#dma = new Dma(this);
    RESETS.forEach((bit, i) => resets & bit && (this.#blocks[i] = this.#newBlock()));
    this.#listActive();
    this.#settle();
  }

  load(address: number): number {
    const { sram, flash } = this.#world, offset = address & 0xfff;
    if (address >= R.SRAM_BASE && address < R.SRAM_END) {
      return sram.getInt32(address - R.SRAM_BASE, true);
    }
    if (address >= R.XIP_BASE && address < R.XIP_CTRL_BASE) {
      return flash.getInt32(address % flash.byteLength, true);
    }
    return this.#peripheral(address)?.read(offset, this.now) ?? 0;
  }

  store(address: number, value: number, size: number): void {
    if (address >= R.SRAM_BASE && address < R.SRAM_END) {
      const { sram } = this.#world, at = address - R.SRAM_BASE;
      if (size === 4) sram.setInt32(at, value, true);
      else for (let i = 0; i < size; i++) sram.setUint8(at + i, value >> 8 * i);
      return;
    }
    const target = this.#peripheral(address), offset = address & 0xffc;
    const alias = address & R.REG_ALIAS_CLR_BITS;
    if (!target) return;
    if (alias) {
      const old = target.read(offset, this.now);
      if (alias === R.REG_ALIAS_XOR_BITS) value ^= old;
      else value = alias === R.REG_ALIAS_SET_BITS ? old | value : old & ~value;
    }
    target.write(offset, value, this.now);
    if (target !== this.#dma && (offset & ~12) !== R.PIO_TXF0_OFFSET) this.#listActive();
  }

  requests(dreq: number): boolean {
    if (dreq >= R.DREQ_SPI0_TX) unmodelled(`DREQ ${dreq}, which is not PIO's`);
    const { tx, rx } = this.#blocks[dreq / R.DREQ_PIO1_TX0 | 0].machines[dreq & 3].shifters;
    return dreq & R.DREQ_PIO0_RX0 ? rx.level > 0 : !tx.full;
  }

  #peripheral(address: number): PioBlock | Dma | undefined {
    const base = address & ~WINDOW, block = base === R.PIO1_BASE ? 1 : 0;
    if (base === R.DMA_BASE) return this.#held & R.RESETS_RESET_DMA_BITS ? undefined : this.#dma;
    if (block || base === R.PIO0_BASE) {
      return this.#held & RESETS[block] ? undefined : this.#blocks[block];
    }
    const cause = `DMA reached ${hex(address)}, which is not RAM, PIO or DMA`;
    throw new BoardError(`Cannot go on: ${cause}`);
  }

  #newBlock(): PioBlock {
    return new PioBlock(() => this.#world.inputs(this.now));
  }

  #listActive(): void {
    const machines = this.#blocks.flatMap((block) => block.machines);
    this.#active = machines.filter((machine) => machine.enabled || machine.forced);
  }

  /** Shows what this clock did to the pins, and finds the next with work. */
  #settle(): void {
    const shown = this.#shown, active = this.#active;
    for (let i = 0; i < 2; i++) {
      const { levels, directions } = this.#blocks[i];
      if (levels === shown[i] && directions === shown[2 + i]) continue;
      shown[i] = levels;
      shown[2 + i] = directions;
      this.#world.outputs(i, levels, directions, this.now);
    }
    let due = this.#dma.due;
    for (let i = 0; i < active.length; i++) if (active[i].due < due) due = active[i].due;
    this.due = due;
  }
}
