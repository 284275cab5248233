import { BoardError } from "../../board_error.ts";
import * as R from "./registers.ts";
import { hex, unmodelled } from "./unmodelled.ts";

/** What the channels can reach. */
export interface DmaBus {
  /** Reads the aligned word that holds `address`. */
  load(address: number): number;
  /** Writes `size` bytes. A narrow value is repeated across the word (RP2040 datasheet 2.1.4). */
  store(address: number, value: number, size: number): void;
  /** Whether a DREQ is asking. */
  requests(dreq: number): boolean;
}

const READ = 0, WRITE = 1, COUNT = 2, CONTROL = 3;

/** The four aliases of a channel's registers. The last word of each is a trigger (2.5.2.1). */
export const ALIASES: readonly number[] = [
  ...[READ, WRITE, COUNT, CONTROL],
  ...[CONTROL, READ, WRITE, COUNT],
  ...[CONTROL, COUNT, READ, WRITE],
  ...[CONTROL, WRITE, COUNT, READ],
];

/**
 * The chip can make a transfer in every clock. These are slower on purpose, to stand for its
 * pipeline and for losing the bus to the processor.
 */
const TRANSFER_CLOCKS = 2, START_CLOCKS = 6;

/** The DMA channels (RP2040 datasheet 2.5). */
export class Dma {
  /** The system clock of its next transfer, or `Infinity`. */
  due = Infinity;
  /** READ_ADDR, WRITE_ADDR, the count to reload, and CTRL, for each channel. */
  readonly #registers = new Int32Array(4 * R.NUM_DMA_CHANNELS);
  readonly #left = new Uint32Array(R.NUM_DMA_CHANNELS);
  readonly #readyAt = new Float64Array(R.NUM_DMA_CHANNELS);
  #busy = 0;
  #last = 0;
  #freeAt = 0;

  constructor(readonly bus: DmaBus) {}

  read(offset: number): number {
    const channel = offset / R.DMA_CH1_READ_ADDR_OFFSET | 0, name = ALIASES[offset >> 2 & 15];
    if (channel < R.NUM_DMA_CHANNELS) {
      const busy = name === CONTROL && this.#busy >> channel & 1
        ? R.DMA_CH0_CTRL_TRIG_BUSY_BITS
        : 0;
      return name === COUNT ? this.#left[channel] : this.#registers[4 * channel + name] | busy;
    }
    if (offset === R.DMA_N_CHANNELS_OFFSET) return R.NUM_DMA_CHANNELS;
    return offset === R.DMA_CHAN_ABORT_OFFSET ? 0 : unmodelled(`DMA register ${hex(offset)}`);
  }

  write(offset: number, value: number, now: number): void {
    const channel = offset / R.DMA_CH1_READ_ADDR_OFFSET | 0, name = ALIASES[offset >> 2 & 15];
    if (channel < R.NUM_DMA_CHANNELS) {
      const kept = name === CONTROL ? R.DMA_CH0_CTRL_TRIG_BUSY_BITS - 1 : -1;
      this.#registers[4 * channel + name] = value & kept;
      // Zero is a null trigger, which starts nothing (2.5.2.3).
      if ((offset & 12) === 12 && value !== 0) this.#trigger(channel, now);
    } else if (offset === R.DMA_CHAN_ABORT_OFFSET) this.#busy &= ~value;
    else if (offset === R.DMA_MULTI_CHAN_TRIGGER_OFFSET) {
      for (let i = 0; i < R.NUM_DMA_CHANNELS; i++) if (value >> i & 1) this.#trigger(i, now);
    } else unmodelled(`DMA register ${hex(offset)}`);
    this.wake(now);
  }

  /** Has it look for work after clock `now`. */
  wake(now: number): void {
    if (this.#busy) this.due = Math.min(this.due, Math.max(now + 1, this.#freeAt));
  }

  /** Makes one transfer, for the next channel in turn that wants one. */
  tick(now: number): void {
    let chosen = -1, soonest = Infinity;
    for (let busy = this.#busy; busy; busy &= busy - 1) {
      const channel = 31 - Math.clz32(busy & -busy);
      if (!this.#wants(channel)) continue;
      if (this.#readyAt[channel] > now) soonest = Math.min(soonest, this.#readyAt[channel]);
      else if (chosen < 0 || chosen <= this.#last && channel > this.#last) chosen = channel;
    }
    this.due = soonest;
    if (chosen < 0) return;
    this.due = this.#freeAt = now + TRANSFER_CLOCKS;
    this.#transfer(this.#last = chosen, now);
  }

  #wants(channel: number): boolean {
    const control = this.#registers[4 * channel + CONTROL];
    const dreq = control >> R.DMA_CH0_CTRL_TRIG_TREQ_SEL_LSB & 63;
    if (!(control & R.DMA_CH0_CTRL_TRIG_EN_BITS)) return false;
    return dreq === R.DMA_CH0_CTRL_TRIG_TREQ_SEL_VALUE_PERMANENT || this.bus.requests(dreq);
  }

  #trigger(channel: number, now: number): void {
    const enabled = this.#registers[4 * channel + CONTROL] & R.DMA_CH0_CTRL_TRIG_EN_BITS;
    if (!enabled || this.#busy >> channel & 1) return;
    this.#left[channel] = this.#registers[4 * channel + COUNT];
    if (this.#left[channel] === 0) unmodelled("a DMA transfer count of 0");
    this.#readyAt[channel] = now + START_CLOCKS;
    this.#busy |= 1 << channel;
  }

  #transfer(channel: number, now: number): void {
    const registers = this.#registers, at = 4 * channel, control = registers[at + CONTROL];
    const from = registers[at + READ], to = registers[at + WRITE];
    const size = 1 << (control >> R.DMA_CH0_CTRL_TRIG_DATA_SIZE_LSB & 3);
    if (size > 4) unmodelled("a DMA size of 3");
    if (control & R.DMA_CH0_CTRL_TRIG_BSWAP_BITS) unmodelled("DMA's BSWAP");
    if ((from | to) & size - 1) {
      const transfer = `${size} bytes from ${hex(from)} to ${hex(to)}`;
      throw new BoardError(`Cannot go on: a DMA transfer of ${transfer} is not aligned`);
    }
    const ringBits = control >> R.DMA_CH0_CTRL_TRIG_RING_SIZE_LSB & 15;
    const ring = ringBits ? (1 << ringBits) - 1 : -1;
    const onWrites = control & R.DMA_CH0_CTRL_TRIG_RING_SEL_BITS;
    if (control & R.DMA_CH0_CTRL_TRIG_INCR_READ_BITS) {
      registers[at + READ] = step(from, size, onWrites ? -1 : ring);
    }
    if (control & R.DMA_CH0_CTRL_TRIG_INCR_WRITE_BITS) {
      registers[at + WRITE] = step(to, size, onWrites ? ring : -1);
    }
    const word = this.bus.load(from & ~3) >> 8 * (from & 3);
    const narrow = size === 1 ? (word & 0xff) * 0x1010101 : (word & 0xffff) * 0x10001;
    this.bus.store(to, size === 4 ? word : narrow | 0, size);
    if (--this.#left[channel] > 0) return;
    this.#busy &= ~(1 << channel);
    const next = control >> R.DMA_CH0_CTRL_TRIG_CHAIN_TO_LSB & 15;
    if (next !== channel) this.#trigger(next, now);
  }
}

/** The next address, of which only the bits under `ring` may change. */
function step(address: number, size: number, ring: number): number {
  return address & ~ring | address + size & ring;
}
