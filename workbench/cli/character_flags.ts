import type { CharacterLcdOptions } from "../../src/character/mod.ts";
import { lookUp, refuse } from "../../src/check.ts";
import type { BackpackName } from "../../src/modules/backpacks.ts";
import type { CharacterModule } from "../../src/modules/character.ts";
import type { Flags } from "./command.ts";
import type { Connection } from "./connection.ts";
import { numberFlag, textFlag } from "./flags.ts";

/** The I2C address that `--address` gives, if any. */
export function addressFlag(flags: Flags): number | undefined {
  const text = textFlag(flags, "address") ?? "";
  // i2cdetect prints hex with no prefix, and no expander lies at these addresses read as decimal.
  if (/^(?:2[0-7]|3[a-f])$/i.test(text)) refuse("use --address", `write 0x${text} for hex`);
  return numberFlag(flags, "address", 0x08, 0x77);
}

/** The character driver's options for a connection. */
export function characterOptions(
  { port, pins, i2c, spi, clock }: Connection,
  module: CharacterModule,
  flags: Flags,
): CharacterLcdOptions {
  // A fault on DB0 to DB3 could not show on the 4-bit bus.
  const wide = pins ? "DB0" in pins : !!port && /db?[0-3]/i.test(textFlag(flags, "fault") ?? "");
  const bits = lookUp("use --bits", { 4: 4, 8: 8 } as const, flags.bits ?? (wide ? 8 : 4));
  const backpack = textFlag(flags, "backpack") as BackpackName | undefined;
  return { module, port, i2c, spi, clock, bits, backpack, address: addressFlag(flags) };
}
