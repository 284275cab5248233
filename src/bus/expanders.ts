import { checkInteger, refuse } from "../check.ts";
import { fail, rethrowFromBus } from "../errors.ts";
import type { Backpack, BackpackName } from "../modules/backpacks.ts";
import type { I2c } from "./i2c.ts";
import type { Spi } from "./spi.ts";

/** Where a backpack is. */
export interface SerialWiring {
  /** The bus of a PCF8574 or MCP23008 backpack. */
  readonly i2c?: I2c;
  /** Its address. Default: the one at which such a chip answers. */
  readonly address?: number;
  /** The bus of a 74HC595 backpack, with the latch on CS. */
  readonly spi?: Spi;
  /** The backpack's name or pin map. Default `pcf8574` on I2C, and `adafruit-spi` on SPI. */
  readonly backpack?: BackpackName | Backpack;
}

/** The 8-bit port of a backpack's chip. */
export interface Expander {
  /** The byte that must come before a run of states, if the chip needs one. */
  readonly prefix?: number;
  /** Sets the chip up. It is called again at each refresh, in case the chip lost power. */
  open(): void;
  /** Sends the first `count` of `bytes`: the prefix, then states to put on the port in turn. */
  write(bytes: Uint8Array, count: number): void;
  /** Makes the bits in `mask` inputs, which must also be written high, and the rest outputs. */
  inputs(mask: number): void;
  /** The levels on the port. Absent where the chip cannot read. */
  read?(): number;
}

// Registers of the MCP23008.
const IODIR = 0x00;
const IOCON = 0x05;
const GPIO = 0x09;
const SEQOP = 0x20;

/** Several times what a search of every address takes, where a missing acknowledge is noticed. */
const SCAN_NS = 250e6;

const nothing = () => {};

/** A 74HC595, whose latch is on the bus's CS. */
function shiftRegister(spi: Spi): Expander {
  const write = (bytes: Uint8Array, count: number) => {
    try {
      spi.write(bytes, count, 1);
    } catch (error) {
      rethrowFromBus(error);
    }
  };
  return { open: nothing, inputs: nothing, write };
}

/** A PCF8574 or an MCP23008. */
function i2cExpander(i2c: I2c, address: number, chip: Backpack["chip"]): Expander {
  const pair = new Uint8Array(2);
  const write = (bytes: Uint8Array, count: number) => {
    try {
      i2c.write(address, bytes, count);
    } catch (error) {
      rethrowFromBus(error);
    }
  };
  const read = () => {
    try {
      i2c.read(address, pair, 1);
    } catch (error) {
      rethrowFromBus(error);
    }
    return pair[0];
  };
  if (chip == "PCF8574") return { open: nothing, inputs: nothing, write, read };
  const set = (register: number, value: number, count: number) => {
    pair[0] = register;
    pair[1] = value;
    write(pair, count);
  };
  return {
    prefix: GPIO,
    open: () => {
      // SEQOP keeps the register pointer still, so that a run of bytes all reach the port.
      set(IOCON, SEQOP, 2);
      set(IODIR, 0, 2);
    },
    write,
    inputs: (mask) => set(IODIR, mask, 2),
    read: () => {
      set(GPIO, 0, 1);
      return read();
    },
  };
}

/** Where such a chip can be, the usual addresses first. The PCF8574A has a second range. */
function addressesOf(chip: Backpack["chip"]): { usual: number[]; others: number[] } {
  const others = [0x21, 0x22, 0x23, 0x24, 0x25, 0x26];
  if (chip != "PCF8574") return { usual: [0x20, 0x27], others };
  return {
    usual: [0x27, 0x3f, 0x20],
    others: others.concat(0x38, others.map((each) => each + 0x18)),
  };
}

/**
 * The one address at which a chip of that kind answers. It only reads, so no pin moves. On a bus
 * that is slow to give up on an address, it takes the first of the usual ones that answers.
 */
function findAddress(i2c: I2c, chip: Backpack["chip"], nowNs: () => number): number {
  const action = "find the " + chip;
  const addresses = addressesOf(chip);
  const endNs = nowNs() + SCAN_NS;
  const found: number[] = [];
  let lastError = "";
  let scope = "its addresses";
  for (const address of addresses.usual.concat(addresses.others)) {
    if (nowNs() > endNs && (found.length || addresses.usual.indexOf(address) < 0)) {
      scope = "its usual addresses";
      break;
    }
    try {
      i2c.read(address, new Uint8Array(1), 1);
      found.push(address);
    } catch (error) {
      lastError = (error as Error).message;
    }
  }
  if (found.length == 1) return found[0];
  const names = found.map((address) => "0x" + address.toString(16)).sort().join(", ");
  if (names) refuse(action, names + " all answer; give the address");
  const advice = `check SDA, SCL and the supply, or give the address (${lastError})`;
  return fail("bus-error", action, `none of ${scope} answers; ${advice}`);
}

/** The chip of a backpack. Moves no pin. */
export function openExpander(
  wiring: SerialWiring,
  chip: Backpack["chip"],
  nowNs: () => number,
): Expander {
  const action = "use backpack";
  if (chip == "74HC595") return shiftRegister(wiring.spi || refuse(action, "a 74HC595 needs spi"));
  const i2c = wiring.i2c || refuse(action, "a " + chip + " needs i2c");
  const address = wiring.address ?? findAddress(i2c, chip, nowNs);
  return i2cExpander(i2c, checkInteger(action, "address", address, 0x08, 0x77), chip);
}
