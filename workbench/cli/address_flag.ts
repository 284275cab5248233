import { refuse } from "../../src/check.ts";
import type { Flags } from "./command.ts";
import { numberFlag, textFlag } from "./flags.ts";

/** The I2C address that `--address` gives, if any. */
export function addressFlag(flags: Flags): number | undefined {
  const text = textFlag(flags, "address") ?? "";
  // i2cdetect prints hex with no prefix, and no expander lies at these addresses read as decimal.
  if (/^(?:2[0-7]|3[a-f])$/i.test(text)) refuse("use --address", `write 0x${text} for hex`);
  return numberFlag(flags, "address", 0x08, 0x77);
}
