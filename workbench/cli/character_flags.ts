import type { CharacterLcdOptions } from "../../src/character/mod.ts";
import { lookUp } from "../../src/check.ts";
import type { BackpackName } from "../../src/modules/backpacks.ts";
import type { CharacterModule } from "../../src/modules/character.ts";
import { addressFlag } from "./address_flag.ts";
import type { Flags } from "./command.ts";
import type { Connection } from "./connection.ts";
import { textFlag } from "./flags.ts";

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
