// The wiring flags that print, image and selftest share, and the driver that they lead to.
import { CharacterLcd } from "../../src/character/mod.ts";
import { GraphicLcd } from "../../src/graphic/mod.ts";
import type { GraphicModule } from "../../src/modules/abg128064a15.ts";
import type { TftModule } from "../../src/modules/afs480234tg.ts";
import type { CharacterModule } from "../../src/modules/character.ts";
import type { LcdModule } from "../../src/modules/find.ts";
import { TftLcd } from "../../src/tft/mod.ts";
import type { Command, Flags } from "./command.ts";
import { type Connection, useConnection } from "./connection.ts";
import { characterOptions } from "./character_flags.ts";
import { sayJson } from "./output.ts";
import { show, SHOW_FLAGS, SHOW_HELP } from "./show.ts";
import { MODULE_FLAGS, MODULE_HELP } from "./variant_flags.ts";
import { timingFlags, VIDEO_FLAGS, VIDEO_HELP } from "./video_flags.ts";

/** A module's driver, started. */
export type Device =
  | { readonly kind: "character"; readonly module: CharacterModule; readonly lcd: CharacterLcd }
  | { readonly kind: "graphic"; readonly module: GraphicModule; readonly lcd: GraphicLcd }
  | { readonly kind: "tft"; readonly module: TftModule; readonly lcd: TftLcd };

/** The flags that {@linkcode useDevice} reads. */
export const DEVICE_FLAGS: Command["flags"] = {
  ...MODULE_FLAGS,
  ...VIDEO_FLAGS,
  backpack: "string",
  address: "string",
  pins: "string",
  gpio: "string",
  read: "boolean",
  i2c: "string",
  spi: "string",
  fb: "string",
  bits: "string",
  fault: "string",
  ...SHOW_FLAGS,
};

/** Help lines for {@linkcode DEVICE_FLAGS}. */
export const DEVICE_HELP = `${MODULE_HELP}
${VIDEO_HELP}
  --backpack NAME     A character module's backpack (default pcf8574, or adafruit-spi on SPI)
  --address N         Its I2C address (default: the one that answers)
  --read              Read from the module. A real one then puts 5 V on the data lines

A real module, from Deno on Linux (without one of --pins, --i2c and --spi, it is simulated):
  --pins LIST         Each line's GPIO, such as RS=25,E=24,DB4=23,DB5=17,DB6=18,DB7=22
  --gpio CHIP         Their chip, as a number or a path (default 0)
  --i2c BUS           A backpack's bus, such as 1 or /dev/i2c-1
  --spi DEVICE        A backpack's or the TFT's spidev, such as 0.0
  --fb DEVICE         The TFT's framebuffer, such as 0; see \`lcd info AFS480234TG --dpi\`

The simulator:
  --bits N            A character module's data lines: 4 (default) or 8
  --fault LIST        Damage wires: open:DB5, low:RS, high:DB0, swap:DB4:DB5, short:DB6:DB7
${SHOW_HELP}`;

/** Starts the driver that suits a connection. */
export function startDevice(connection: Connection, flags: Flags): Device {
  const { module, clock, port, spi, video } = connection;
  if (module.kind === "tft") {
    const lcd = new TftLcd({ module, clock, port, spi, video, ...timingFlags(flags) });
    return { kind: "tft", module, lcd };
  }
  if (module.kind === "graphic") {
    const lcd = new GraphicLcd({ module, clock, port: port!, read: flags.read === true });
    return { kind: "graphic", module, lcd };
  }
  const poll = !!port && flags.read === true;
  const lcd = new CharacterLcd({ ...characterOptions(connection, module, flags), poll });
  return { kind: "character", module, lcd };
}

/** Prints a simulator's glass, or of a real module only the JSON. Returns the exit code. */
export function report({ module, sim }: Connection, flags: Flags, extra: object = {}): number {
  if (sim) return show(sim, flags, extra);
  if (flags.json) sayJson({ module: module.id, ...extra });
  return 0;
}

/**
 * Starts the module that the flags lead to, lets `draw` use it, and reports. What `draw` returns goes
 * into the JSON. Returns the exit code.
 */
export function useDevice(
  module: LcdModule,
  flags: Flags,
  draw: (device: Device) => void | object,
): Promise<number> {
  return useConnection(module, flags, (connection) => {
    const extra = draw(startDevice(connection, flags));
    connection.settle();
    return report(connection, flags, extra ?? {});
  });
}
