import { sendChanges } from "../runs.ts";
import { type Buffers, type CharacterTransport, DATA } from "../transport.ts";

/**
 * The way to one HD44780-class controller. No transfer starts while the chip may be busy. None of
 * the functions uses `this`.
 *
 * @deprecated Give a `CharacterTransport` in the option `transports`.
 */
export interface CharacterBus {
  /**
   * The 232 bytes that runs are sent from. A byte's index is also the instruction that addresses
   * it, so CGRAM starts at 0x40 and DDRAM at 0x80.
   */
  readonly ram: Uint8Array;
  /** Whether all eight data lines are wired. */
  readonly wide?: boolean;
  /**
   * Sends the instruction `at`, then the `count` bytes of `ram` from that index, which may be none.
   * The driver no longer gives `text` or `changesOnly`.
   */
  readonly put: (at: number, count: number, text?: string, changesOnly?: 1) => void;
  /**
   * Waits `us` microseconds, sends an instruction as one pulse (its high nibble on a 4-bit bus),
   * and allows it as long as the slowest instruction takes, without polling.
   */
  readonly pulse: (code: number, us: number) => void;
  /** Reads the status, or with `data` the next byte of RAM. Absent where R/W is not wired. */
  readonly read?: (data?: boolean) => number;
  /** As `CharacterTransport.probe`. */
  readonly probe?: (mask: number, levels: number) => number;
  /** Switches the backlight. Absent where the bus has no line for it. */
  readonly light?: (on: boolean) => void;
}

/** A {@linkcode CharacterBus} as a transport. */
export function adaptCharacterBus(bus: CharacterBus, buffers: Buffers): CharacterTransport {
  const read = bus.read;
  /** Such a bus makes every wait itself, but for the one before a pulse. */
  let waitUs = 0;

  function put(at: number, count: number): void {
    waitUs = 0;
    bus.ram.set(buffers.held.subarray(0, bus.ram.length));
    bus.put(at, count);
  }

  return {
    isWide: bus.wide ?? false,
    open() {},
    pulse(code) {
      bus.pulse(code, waitUs);
      waitUs = 0;
    },
    send: (code) => put(code, 0),
    sendRun: put,
    sendChanges(all) {
      const runs: { at: number; count: number }[] = [];
      sendChanges(buffers, (transfer) => {
        if (transfer & DATA) runs[runs.length - 1].count++;
        else runs.push({ at: transfer, count: 0 });
      }, all);
      for (const { at, count } of runs) put(at, count);
    },
    wait(us) {
      waitUs = us;
    },
    read: read && ((transfer) => read((transfer & DATA) !== 0)),
    probe: bus.probe,
    light: bus.light,
  };
}
