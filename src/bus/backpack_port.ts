import { type Backpack, findBackpack } from "../modules/backpacks.ts";
import { lampState, portBit, restingState } from "./backpack_waveform.ts";
import { type Expander, openExpander, type SerialWiring } from "./expanders.ts";
import { DATA } from "./transport.ts";

/** A backpack's port, a state at a time. Each state takes long enough for every AC figure. */
export class BackpackPort {
  readonly map: Backpack;
  readonly expander: Expander;
  /** Whether the module can be read. */
  readonly isReadable: boolean;
  /** The backlight's bit of every state. */
  lamp: number;
  private readonly message: Uint8Array;

  /** Moves no pin. */
  constructor(wiring: SerialWiring, nowNs: () => number) {
    const map = findBackpack(wiring.backpack ?? (wiring.spi ? "adafruit-spi" : "pcf8574"));
    const expander = openExpander(wiring, map.chip, nowNs);
    this.map = map;
    this.expander = expander;
    this.isReadable = map.rw !== undefined && expander.read !== undefined;
    this.lamp = lampState(map, true);
    this.message = new Uint8Array(expander.prefix === undefined ? [0] : [expander.prefix, 0]);
  }

  /** Puts one state on the port. The backlight stays as it is. */
  set(state: number): void {
    this.message[this.message.length - 1] = state & ~portBit(this.map.backlight) | this.lamp;
    this.expander.write(this.message, this.message.length);
  }

  /** Sets the chip up and lowers E alone, since a PCF8574 powers up with every pin high. */
  open(): void {
    this.expander.open();
    if (this.expander.read) this.set(this.expander.read() & ~portBit(this.map.e));
    this.set(0);
  }

  /** Switches the backlight. */
  light(on: boolean): void {
    this.lamp = lampState(this.map, on);
    this.set(0);
  }

  /** As `Transport.read`, but with no wait. */
  read(transfer: number): number {
    const listening = restingState(this.map, transfer & DATA | 0xf0) | portBit(this.map.rw);
    this.expander.inputs(restingState(this.map, 0xf0));
    this.set(listening);
    const high = this.readNibble(listening);
    const low = this.readNibble(listening);
    this.expander.inputs(0);
    return high | low >> 4;
  }

  /** As `CharacterTransport.probe`. */
  probe(mask: number, levels: number): number {
    const inputs = restingState(this.map, ~mask & 0xf0);
    this.expander.inputs(inputs);
    this.set(inputs | restingState(this.map, levels & 0xf0) | portBit(this.map.rw));
    const found = this.sample();
    this.expander.inputs(0);
    return found;
  }

  private readNibble(listening: number): number {
    this.set(listening | portBit(this.map.e));
    const nibble = this.sample();
    this.set(listening);
    return nibble;
  }

  /** The levels of DB4 to DB7, as the high nibble of a byte. */
  private sample(): number {
    const state = this.expander.read!();
    let byte = 0;
    for (let i = 0; i < 4; i++) byte |= (state >> this.map.data[i] & 1) << 4 + i;
    return byte;
  }
}
