// The hardware itself records a claim: an enabled state machine or DMA channel is somebody's. That
// holds between modules, and for code that knows nothing of this one.
import { fail } from "../../../../src/errors.ts";
import type { Peek, Poke } from "../../globals.ts";
import { awaitBits } from "./chip.ts";
import { CLEAR_PINS, JUMP_TO_START } from "./instructions.ts";
import { lock, unlock } from "./memory.ts";
import { controlOf } from "./pins.ts";
import * as R from "./registers.ts";

declare const peek32: Peek;
declare const poke32: Poke;

/**
 * A running state machine, fed by a list of control blocks (datasheet 2.5.6.2). A block is four
 * words: `feed` or `copy`, the address to write, the number of words, and the address to read.
 */
export interface Claim {
  /** The PIO block's registers. State machine 0 is the one in use. */
  readonly pio: number;
  /** In a block: each word goes to the same address, as the TX FIFO has room. */
  readonly feed: number;
  /** In a block: the words go to one address after another, at full speed. */
  readonly copy: number;
  /** The registers of the channel that reads the list. Its read address is its place there. */
  readonly reader: number;
  /** The numbers of the channels: the one that moves the data, the reader, and any more. */
  readonly channels: readonly number[];
  /** Where each buffer is, and will stay. */
  readonly addresses: readonly number[];
  /** Gives the pins to the state machine, or back to Espruino. */
  route(toPio: boolean): void;
  /** Stops at once, and gives everything back. */
  release(): void;
}

/** What a state machine is to do. */
export interface Job {
  readonly code: readonly number[];
  /** System clocks to a cycle, in 256ths. */
  readonly divider: number;
  /** SHIFTCTRL, beside a joined TX FIFO and an OSR that shifts right. */
  readonly shiftControl: number;
  readonly pinControl: number;
  /** Its outputs, and a mask of those that the pads invert. */
  readonly gpios: readonly number[];
  readonly inverted: number;
  readonly channelCount: number;
  /** All that DMA will read or write. */
  readonly buffers: readonly ArrayBuffer[];
}

const RESET_BITS = R.RESETS_RESET_DMA_BITS | R.RESETS_RESET_PIO0_BITS | R.RESETS_RESET_PIO1_BITS;
const LIMIT_S = 0.1;

/** State machine 0, as a bit of PIO's CTRL. */
const MACHINE = 1;
const BLOCK_WORDS = 4;
/** A control block is 2^4 bytes. */
const BLOCK_RING_SIZE = 4;

const WORDS = R.DMA_CH0_CTRL_TRIG_EN_BITS | R.DMA_CH0_CTRL_TRIG_INCR_READ_BITS |
  R.DMA_CH0_CTRL_TRIG_IRQ_QUIET_BITS |
  R.DMA_CH0_CTRL_TRIG_DATA_SIZE_VALUE_SIZE_WORD << R.DMA_CH0_CTRL_TRIG_DATA_SIZE_LSB;

/** A channel's CTRL for copying words at full speed, but for CHAIN_TO. */
export const COPY: number = WORDS | R.DMA_CH0_CTRL_TRIG_INCR_WRITE_BITS |
  R.DMA_CH0_CTRL_TRIG_TREQ_SEL_VALUE_PERMANENT << R.DMA_CH0_CTRL_TRIG_TREQ_SEL_LSB;

/** The address of a DMA channel's registers. */
export function channelAt(channel: number): number {
  return R.DMA_BASE + channel * R.DMA_CH1_READ_ADDR_OFFSET;
}

function pioAt(block: number): number {
  return R.PIO0_BASE + block * (R.PIO1_BASE - R.PIO0_BASE);
}

function chainTo(channel: number): number {
  return channel << R.DMA_CH0_CTRL_TRIG_CHAIN_TO_LSB;
}

// Both searches start from the top, since other code tends to count from 0.

/** Instruction memory cannot be read, so a block in which anything runs has no room for certain. */
function idleBlock(): number {
  for (let block = 1; block >= 0; block--) {
    if (!(peek32(pioAt(block) + R.PIO_CTRL_OFFSET) & R.PIO_CTRL_SM_ENABLE_BITS)) return block;
  }
  return fail("unavailable", "use PIO", "both blocks are in use");
}

function idleChannels(count: number): number[] {
  const channels: number[] = [];
  for (let channel = R.NUM_DMA_CHANNELS - 1; channel >= 0; channel--) {
    const control = peek32(channelAt(channel) + R.DMA_CH0_AL1_CTRL_OFFSET);
    if (control & (R.DMA_CH0_CTRL_TRIG_EN_BITS | R.DMA_CH0_CTRL_TRIG_BUSY_BITS)) continue;
    channels.push(channel);
    if (channels.length == count) return channels;
  }
  return fail("unavailable", "use DMA", "fewer than " + count + " channels are free");
}

/** Takes PIO and DMA out of reset, and finds an idle PIO block and `count` idle channels. */
export function findIdle(count: number): { block: number; channels: number[] } {
  poke32(R.RESETS_BASE + R.REG_ALIAS_CLR_BITS + R.RESETS_RESET_OFFSET, RESET_BITS);
  awaitBits(R.RESETS_BASE + R.RESETS_RESET_DONE_OFFSET, RESET_BITS, RESET_BITS, LIMIT_S);
  return { block: idleBlock(), channels: idleChannels(count) };
}

/** Enables or disables channels. Each is chained to itself, which means to none. */
function enableChannels(channels: readonly number[], on: boolean): void {
  const enable = on ? R.DMA_CH0_CTRL_TRIG_EN_BITS : 0;
  channels.forEach((channel) => {
    poke32(channelAt(channel) + R.DMA_CH0_AL1_CTRL_OFFSET, chainTo(channel) | enable);
  });
}

/** Has one channel load each block of a list into the four registers of another (2.5.2.1). */
function setUpReader(reader: number, mover: number): void {
  const control = COPY | chainTo(reader) | R.DMA_CH0_CTRL_TRIG_RING_SEL_BITS |
    BLOCK_RING_SIZE << R.DMA_CH0_CTRL_TRIG_RING_SIZE_LSB;
  const target = channelAt(mover) + R.DMA_CH0_AL3_CTRL_OFFSET;
  poke32(channelAt(reader) + R.DMA_CH0_AL3_CTRL_OFFSET, [control, target, BLOCK_WORDS]);
}

function stopChannels(channels: readonly number[]): void {
  // Twice, since until the reader has stopped it may enable the mover again.
  enableChannels(channels, false);
  enableChannels(channels, false);
  let mask = 0;
  for (const channel of channels) mask |= 1 << channel;
  poke32(R.DMA_BASE + R.DMA_CHAN_ABORT_OFFSET, mask);
  awaitBits(R.DMA_BASE + R.DMA_CHAN_ABORT_OFFSET, mask, 0, LIMIT_S);
}

function startMachine(pio: number, job: Job): void {
  const shiftControl = job.shiftControl | R.PIO_SM0_SHIFTCTRL_FJOIN_TX_BITS |
    R.PIO_SM0_SHIFTCTRL_OUT_SHIFTDIR_BITS;
  poke32(pio + R.PIO_INSTR_MEM0_OFFSET, job.code);
  poke32(pio + R.PIO_SM0_CLKDIV_OFFSET, job.divider << R.PIO_SM0_CLKDIV_FRAC_LSB);
  poke32(pio + R.PIO_SM0_EXECCTRL_OFFSET, job.code.length - 1 << R.PIO_SM0_EXECCTRL_WRAP_TOP_LSB);
  // Changing the join empties the FIFOs.
  poke32(pio + R.PIO_SM0_SHIFTCTRL_OFFSET, 0);
  poke32(pio + R.PIO_SM0_SHIFTCTRL_OFFSET, shiftControl);
  poke32(pio + R.PIO_SM0_PINCTRL_OFFSET, job.pinControl);
  poke32(pio + R.PIO_CTRL_OFFSET, MACHINE << R.PIO_CTRL_SM_RESTART_LSB);
  poke32(pio + R.PIO_SM0_INSTR_OFFSET, CLEAR_PINS);
  poke32(pio + R.PIO_SM0_INSTR_OFFSET, JUMP_TO_START);
  poke32(pio + R.PIO_CTRL_OFFSET, MACHINE);
}

function giveToPio(job: Job, block: number): void {
  const output = R.IO_BANK0_GPIO0_CTRL_FUNCSEL_VALUE_PIO0_0 + block |
    R.IO_BANK0_GPIO0_CTRL_OEOVER_VALUE_ENABLE << R.IO_BANK0_GPIO0_CTRL_OEOVER_LSB;
  const invert = R.IO_BANK0_GPIO0_CTRL_OUTOVER_VALUE_INVERT << R.IO_BANK0_GPIO0_CTRL_OUTOVER_LSB;
  for (const gpio of job.gpios) {
    poke32(controlOf(gpio), job.inverted >> gpio & 1 ? output | invert : output);
  }
}

function giveToEspruino(job: Job): void {
  for (const gpio of job.gpios) poke32(controlOf(gpio), R.IO_BANK0_GPIO0_CTRL_FUNCSEL_VALUE_SIO_0);
}

/** Starts a job, with its state machine waiting for data and its pins still Espruino's. */
export function claim(job: Job): Claim {
  const idle = findIdle(job.channelCount);
  const block = idle.block;
  const channels = idle.channels;
  const mover = channels[0];
  const reader = channels[1];
  const pio = pioAt(block);
  const addresses = lock(job.buffers);
  enableChannels(channels, true);
  setUpReader(reader, mover);
  startMachine(pio, job);
  return {
    pio,
    feed: WORDS | chainTo(reader) | block * R.DREQ_PIO1_TX0 << R.DMA_CH0_CTRL_TRIG_TREQ_SEL_LSB,
    copy: COPY | chainTo(reader),
    reader: channelAt(reader),
    channels,
    addresses,
    route: (toPio) => toPio ? giveToPio(job, block) : giveToEspruino(job),
    release() {
      poke32(pio + R.REG_ALIAS_CLR_BITS + R.PIO_CTRL_OFFSET, MACHINE);
      giveToEspruino(job);
      stopChannels(channels);
      unlock(job.buffers);
    },
  };
}
