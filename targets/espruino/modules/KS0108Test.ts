// Tests a graphic module's wiring where `connect` cannot even start.
import type { Fault } from "../../../src/display.ts";
import { fail } from "../../../src/errors.ts";
import { type ReadableBus, readFrame } from "../../../src/graphic/read_back.ts";
import { findWiringFaults } from "../../../src/graphic/wiring_faults.ts";
import type { DigitalWrite } from "../globals.ts";
import { checkGraphicPins, type GraphicPins } from "../hal/graphic_pins.ts";
import { pinReader } from "../hal/pin_reads.ts";
import { driveLow, takeLines } from "../hal/pins.ts";
import { graphicSender } from "../hal/portable/graphic_moves.ts";
import { findPace } from "../hal/portable/pace.ts";

declare const digitalWrite: DigitalWrite;

function over<Result>(
  pins: GraphicPins,
  work: (bus: ReadableBus, codes: readonly number[]) => Result,
): Result {
  const wiring = checkGraphicPins(pins);
  const rw = wiring.rw ?? fail("unsupported", "read", "the rw pin is missing");
  takeLines(wiring);
  driveLow([rw]);
  digitalWrite(wiring.rst ?? [], 1);
  const send = graphicSender(wiring, findPace(wiring));
  return work({ send, read: pinReader(wiring, rw) }, wiring.codes);
}

/** Tests the wiring, with no need of `connect`. Returns an empty array if it is sound. */
export function testWiring(pins: GraphicPins): Fault[] {
  return over(pins, findWiringFaults);
}

/** What the chips hold, laid out as `g.buffer` is. */
export function readBack(pins: GraphicPins): Uint8Array {
  return over(pins, readFrame);
}
