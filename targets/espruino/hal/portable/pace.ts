// `digitalWrite` sets an array of pins one after another from the bits of a number, so one call can
// make a whole transfer. E stands in that array several times: ones hold it high, and zeros hold it
// low. (`shiftOut` is quicker, but cannot give E a legal pulse.)
import type { DigitalWrite, Pin } from "../../globals.ts";
import { isVirtual, PHASE_US, type PinWiring } from "../pins.ts";
import { MARGIN, measureUs, pause } from "../timing.ts";
import { playEach } from "./each.ts";

declare const digitalWrite: DigitalWrite;

/** How this board's pin writes make legal transfers. */
export interface Pace {
  /** E, as many times as last as long as a pulse must: 1 to 7. */
  readonly phase: readonly Pin[];
  /** The bits that hold E high for those writes. */
  readonly strobe: number;
  /**
   * Makes the call that sets the pins in `groups` from a word, lowest bit first, and then holds E
   * low for the busy time.
   */
  readonly playerOf: (groups: readonly (readonly Pin[])[]) => (word: number) => void;
}

/** More would not fit in a word. */
const MOST_PHASE_WRITES = 7;
/** Each write of padding takes a block of memory. A longer busy time is waited out by the clock. */
const MOST_PADDING = 512;
const TIMED_CALLS = 40;
const TIMED_WRITES = 20;

function repeat(pin: Pin, count: number): Pin[] {
  const pins: Pin[] = [];
  while (pins.length < count) pins.push(pin);
  return pins;
}

/** The least time that a call of `writes` writes takes in a run. E stays low meanwhile. */
function timeCallUs(e: Pin, writes: number): number {
  const play = digitalWrite.bind(null, repeat(e, writes));
  const timeUs = (zeros: Uint8Array) => measureUs(() => playEach(zeros, zeros, play));
  return (timeUs(new Uint8Array(TIMED_CALLS)) - timeUs(new Uint8Array(0))) / TIMED_CALLS / MARGIN;
}

/** Plays a word by the clock, for pins that are too quick or that cannot stand in an array. */
function playByClock(pins: readonly Pin[], word: number): void {
  for (let bit = 0; bit < pins.length; bit++) {
    digitalWrite(pins[pins.length - 1 - bit], word >> bit & 1);
    pause(PHASE_US);
  }
}

/** Times the pins of a module whose lines have been taken. */
export function findPace(wiring: PinWiring): Pace {
  const e = wiring.e;
  const canTime = ![[e, wiring.rs], wiring.selects, wiring.data].some((pins) =>
    pins.some(isVirtual)
  );
  // From E's fall to its next rise there is at least a call, the data lines and one write of E.
  const gapWrites = wiring.data.length + 1;
  const gapUs = canTime ? timeCallUs(e, gapWrites) : 0;
  const writeUs = canTime ? (timeCallUs(e, gapWrites + TIMED_WRITES) - gapUs) / TIMED_WRITES : 0;
  const isPaced = writeUs * MOST_PHASE_WRITES >= PHASE_US;
  const phaseWrites = isPaced ? Math.ceil(PHASE_US / writeUs) : 1;
  const padding = Math.ceil((wiring.busyUs - gapUs) / writeUs);
  const isPadded = isPaced && padding <= MOST_PADDING;
  const lowWrites = isPadded ? Math.max(1 + padding, phaseWrites) : phaseWrites;
  const play = isPaced ? digitalWrite : playByClock;

  function playerOf(groups: readonly (readonly Pin[])[]): (word: number) => void {
    // `digitalWrite` starts from the end.
    const pins = repeat(e, lowWrites);
    for (let group = groups.length - 1; group >= 0; group--) {
      for (let i = groups[group].length - 1; i >= 0; i--) pins.push(groups[group][i]);
    }
    if (isPadded) return digitalWrite.bind(null, pins);
    return (word) => {
      play(pins, word);
      pause(wiring.busyUs);
    };
  }

  return { phase: repeat(e, phaseWrites), strobe: (1 << phaseWrites) - 1, playerOf };
}
