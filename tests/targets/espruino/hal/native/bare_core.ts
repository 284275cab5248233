// The shipped kernel on rp2040js's bare Cortex-M0+, with no firmware. The HAL runs on Deno, over as
// much of Espruino as it needs to load and call machine code.
import { RP2040 } from "rp2040js";
import { VirtualClock } from "../../../../../src/sim/virtual_clock.ts";
import { Header } from "../../../../../workbench/emulator/header.ts";

const RAM = 0x20000000;
const RETURN_AT = RAM + 0x100;
const STACK_TOP = RAM + 0x40000;
const HEADER_BYTES = 13;
const TAKE_LOCK = 0x10001235;

/** An STM32 whose port A is at `base`. BSRR sets pins by its low half and clears them by its high. */
function stm32(base, odr) {
  const ports = [0, 1, 2];
  return {
    board: "STM32",
    info: (pin) => ({
      port: "ABC"[pin >> 4],
      num: pin & 15,
      out_addr: 0x42000000 + (base + (pin >> 4) * 0x400 + odr - 0x40000000 << 5) + (pin & 15) * 4,
    }),
    // Four bits a pin on the F1, in two registers, and otherwise two.
    direction: (pin) =>
      odr === 0x0c
        ? {
          at: base + (pin >> 4) * 0x400 + (pin & 8 ? 4 : 0),
          shift: pin % 8 * 4,
          input: 0b0100,
          output: 0b0001,
        }
        : { at: base + (pin >> 4) * 0x400, shift: pin % 16 * 2, input: 0b00, output: 0b01 },
    registers: new Map(ports.map((port) => [
      base + port * 0x400 + odr + 4,
      (value) => ({ first: 16 * port, set: value & 0xffff, clear: value >>> 16 }),
    ])),
  };
}

const setAndClear = (setAt, clearAt, first) => [
  [setAt, (set) => ({ first, set, clear: 0 })],
  [clearAt, (clear) => ({ first, set: 0, clear })],
];

/** What each chip's reference manual says of its output registers. */
export const CHIPS = {
  RP2040: {
    board: "ESPR_RP2040_PICO",
    info: (num) => ({ port: "D", num }),
    direction: (pin) => ({ at: 0xd0000020, shift: pin, input: 0, output: 1 }),
    registers: new Map(setAndClear(0xd0000014, 0xd0000018, 0)),
  },
  nRF52840: {
    board: "JOLTJS",
    hasNrf: true,
    cpuid: 0x410fc241,
    info: (num) => ({ port: "D", num }),
    direction: (pin) => ({
      at: pin < 32 ? 0x50000514 : 0x50000814,
      shift: pin % 32,
      input: 0,
      output: 1,
    }),
    registers: new Map([
      ...setAndClear(0x50000508, 0x5000050c, 0),
      ...setAndClear(0x50000808, 0x5000080c, 32),
    ]),
  },
  STM32F1: stm32(0x40010800, 0x0c),
  STM32F4: stm32(0x40020000, 0x14),
  STM32F3: stm32(0x48000000, 0x14),
};

/** Buffers that are never moved. The HAL keeps its machine code from one test to the next. */
const locked = new Map();

function bytesOf(data) {
  if (typeof data === "string") return [...data].map((character) => character.charCodeAt(0));
  return data instanceof ArrayBuffer ? [...new Uint8Array(data)] : data.flatMap(bytesOf);
}

/**
 * Makes Deno's globals those of a board with that chip. Every call finds its unlocked strings at
 * new addresses, aligned or not, as if `E.defrag` had run. `tickNs` is the step of `getTime`.
 */
export function bareCore(kind, { cycleNs = 8, tickNs = 1000 } = {}) {
  const clock = new VirtualClock();
  const header = new Header(48);
  const chip = new RP2040();
  const { core } = chip;
  const levels = [];
  const directions = new Map(Array.from({ length: 48 }, (_, pin) => [kind.direction(pin).at, 0]));
  const fail = (_, cause) => {
    throw new Error(cause);
  };
  chip.logger = { debug() {}, info() {}, warn: fail, error: fail };
  const board = { clock, header, calls: 0, deepestStack: 0, strayStores: [] };

  function setPin(pin, level) {
    levels[pin] = level;
    header.set(pin, isOutput(pin) ? level : "floating");
  }

  function isOutput(pin) {
    const { at, shift, input, output } = kind.direction(pin);
    return (directions.get(at) >>> shift & (input | output)) === output;
  }

  function pinMode(pin, mode) {
    const { at, shift, ...modes } = kind.direction(pin);
    store(at, directions.get(at) & ~((modes.input | modes.output) << shift) | modes[mode] << shift);
  }

  function store(address, value) {
    if (directions.has(address >>> 0)) {
      directions.set(address >>> 0, value);
      return levels.forEach((level, pin) => setPin(pin, level));
    }
    const register = kind.registers.get(address >>> 0);
    if (!register) return void board.strayStores.push(address >>> 0);
    const { first, set, clear } = register(value);
    for (let bit = 0; bit < 32; bit++) {
      if ((set | clear) >>> bit & 1) setPin(first + bit, set >>> bit & 1);
    }
  }

  const read = chip.readUint32.bind(chip);
  chip.readUint32 = (address) => directions.get(address >>> 0) ?? read(address);
  const storeInRam = chip.writeUint32.bind(chip);
  chip.writeUint32 = (address, value) =>
    address >>> 28 === 2 ? storeInRam(address, value) : store(address, value);

  function call(code, offset, args) {
    board.calls++;
    const strings = [code, ...args].filter((arg) => arg?.buffer);
    const at = new Map(strings.map(({ buffer }, i) => [
      buffer,
      locked.get(buffer) ?? RAM + 0x2000 * (i + 1) + board.calls % 7,
    ]));
    for (const [buffer, address] of at) chip.sram.set(new Uint8Array(buffer), address - RAM);
    Array.from({ length: 4 }, (_, i) => args[i]).forEach((arg, i) =>
      core.registers[i] = arg?.buffer ? at.get(arg.buffer) - HEADER_BYTES : +arg || 0
    );
    core.SP = STACK_TOP;
    core.LR = RETURN_AT | 1;
    core.PC = at.get(code.buffer) + offset - 1;
    for (let left = 1e8; core.PC !== RETURN_AT; left--) {
      if (!left) throw new Error("The kernel did not return");
      clock.delayNs(core.executeInstruction() * cycleNs);
      board.deepestStack = Math.max(board.deepestStack, STACK_TOP - core.SP);
    }
    for (const [buffer, address] of at) {
      new Uint8Array(buffer).set(
        chip.sram.subarray(address - RAM, address - RAM + buffer.byteLength),
      );
    }
  }

  Object.defineProperty(globalThis, "process", {
    configurable: true,
    value: Object.create(process, {
      env: { value: { ...process.env, BOARD: kind.board, EXPTR: 4 } },
    }),
  });
  Object.assign(globalThis, {
    NRF: kind.hasNrf ? {} : undefined,
    E: {
      toString: (bytes) => ({ buffer: bytes.buffer }),
      toUint8Array: (...data) => new Uint8Array(bytesOf(data)),
      getAddressOf: (_, ofData) => (kind.ram ?? RAM) + (ofData ? HEADER_BYTES : 0),
      nativeCall: (address, _, code) => (...args) =>
        address === TAKE_LOCK
          ? locked.set(args[0].buffer, RAM + 0x1004)
          : call(code, address, args),
    },
    Pin: (pin) => ({ getInfo: () => ({ output: levels[pin], ...kind.info(pin) }) }),
    peek32: (address) =>
      ({ 4: TAKE_LOCK, 0xe000ed00: kind.cpuid })[address] ?? fail(0, "bus fault"),
    poke32: store,
    digitalWrite: setPin,
    digitalRead: (pin) => levels[pin],
    pinMode,
    getTime() {
      clock.delayNs(100);
      return Math.floor(clock.nowNs() / tickNs) * tickNs / 1e9;
    },
  });
  return Object.assign(board, { pinMode });
}
