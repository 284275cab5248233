import { quote, refuse, refuseType } from "../../../src/check.ts";
import type { Pin } from "../globals.ts";
import { findPin } from "./find_pin.ts";

/** The pin that `wiring` has under each of `names`. Refuses one that is missing or shared. */
export function namedPins<Name extends string>(
  action: string,
  wiring: Readonly<Partial<Record<Name, Pin>>> | undefined,
  names: readonly Name[],
): Pin[] {
  const pins: Pin[] = [];
  names.forEach((name) => {
    const given = wiring?.[name] ?? refuseType(action, "pin " + name + " is missing");
    const pin = findPin(given) ?? refuse(action, name + " " + quote(given) + " is not a pin");
    const earlier = pins.indexOf(pin);
    if (earlier >= 0) refuse(action, name + " shares a pin with " + names[earlier]);
    pins.push(pin);
  });
  return pins;
}
