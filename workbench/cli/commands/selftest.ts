import { setTimeout } from "node:timers/promises";
import { CharacterLcd } from "../../../src/character/mod.ts";
import { lookUp, refuse } from "../../../src/check.ts";
import { testGraphicWiring, type WiringFault } from "../../../src/graphic/mod.ts";
import { testPatterns } from "../../../src/inspect/patterns.ts";
import { findBackpack } from "../../../src/modules/backpacks.ts";
import type { LcdModule } from "../../../src/modules/find.ts";
import { drawTestCard } from "../../../src/tft/mod.ts";
import { characterOptions } from "../character_flags.ts";
import type { Command, Flags } from "../command.ts";
import { type Connection, useConnection } from "../connection.ts";
import { DEVICE_FLAGS, DEVICE_HELP, report, startDevice } from "../device.ts";
import { checkOutputs } from "../files.ts";
import { moduleFlag, numberFlag, textFlag } from "../flags.ts";
import { say, sayJson } from "../output.ts";
import { showPixels } from "../pixels.ts";
import { savePictures, showGlass } from "../show.ts";
import { table } from "../table.ts";
import { variantOf } from "../variant_flags.ts";

const OR_LOOK = "To test it by eye, use --pattern all";

function checkCanRead(module: LcdModule, flags: Flags): void {
  if (flags.spi !== undefined) refuse("test the wiring", `--spi only writes. ${OR_LOOK}`);
  const backpack = textFlag(flags, "backpack");
  if (backpack !== undefined && findBackpack(backpack).rw === undefined) {
    refuse("test the wiring", `that backpack ties R/W to ground. ${OR_LOOK}`);
  }
  if (flags.pins === undefined || flags.read || module.kind === "tft") return;
  const hazard = "it reads, which puts the module's 5 V on the data lines";
  const remedy = "Wire RW, make sure that the pins are protected, and add --read";
  refuse("test the wiring", `${hazard}. ${remedy}. ${OR_LOOK}`);
}

/** Finds the faults, and if it can, leaves a picture that shows the glass to be working too. */
function findFaults(connection: Connection, flags: Flags): WiringFault[] {
  const { module, port, clock } = connection;
  const faults = module.kind === "graphic"
    ? testGraphicWiring({ module, port: port!, clock })
    : module.kind === "character"
    ? new CharacterLcd({ ...characterOptions(connection, module, flags), read: true }).selfTest()
    : [];
  if (faults.length) return faults;
  const device = startDevice(connection, flags);
  if (device.kind === "tft") {
    drawTestCard(device.lcd.graphics);
    return device.lcd.selfTest();
  }
  showPixels(device, testPatterns(module).find(({ name }) => name === "border")!.pixels);
  return [];
}

function testWiring(connection: Connection, flags: Flags): number {
  const { sim, module } = connection;
  const faults = findFaults(connection, flags);
  connection.settle();
  if (flags.json || !faults.length) {
    const code = report(connection, flags, { pass: !faults.length, faults });
    const card = "The serial port is sound. Video cannot be read back: look at the test card.";
    if (!flags.json) say(module.kind === "tft" ? card : "The wiring is sound.");
    return faults.length ? 1 : code;
  }
  // The violations that a broken wire causes would only bury the finding.
  if (sim) savePictures(sim.frame(), flags);
  say(`${faults.length} wiring fault${faults.length > 1 ? "s" : ""}:`);
  for (const { message } of faults) say(`  ${message}`);
  return 1;
}

function showPatterns(module: LcdModule, name: string, flags: Flags): number | Promise<number> {
  const all = testPatterns(variantOf(module, flags));
  const seconds = numberFlag(flags, "seconds", 0, 3600) ?? 2;
  const byName = Object.fromEntries(all.map((pattern) => [pattern.name, [pattern]]));
  const chosen = lookUp("use --pattern", { ...byName, all, list: all }, name);
  const patterns = chosen.map(({ name, lookFor }) => ({ name, lookFor }));
  if (name === "list") {
    if (flags.json) sayJson(patterns);
    else say(table(patterns.map(({ name, lookFor }) => [name, lookFor])));
    return 0;
  }
  if (name === "all" && (flags.png ?? flags.svg)) {
    refuse("run", "a picture holds one --pattern, not all");
  }
  return useConnection(module, flags, async (connection) => {
    const device = startDevice(connection, flags);
    for (const pattern of chosen) {
      if (!flags.json) say(`${pattern.name}: ${pattern.lookFor}`);
      showPixels(device, pattern.pixels);
      connection.settle();
      if (pattern === chosen.at(-1)) break;
      if (!connection.sim) await setTimeout(seconds * 1000);
      else if (!flags.json) showGlass(connection.sim.frame());
    }
    return report(connection, flags, { patterns });
  });
}

/** `lcd selftest`. */
export const command: Command = {
  help: `Usage: lcd selftest [flags]

Writes to the module and reads back, and names any line that is open, stuck or crossed. Exits 0 if
the wiring is sound and 1 if not. With --pattern it shows test patterns instead, and reads nothing.

  --module ID         The module (default BC-1602B); \`lcd modules\` lists them
  --pattern NAME      Show one pattern; \`all\` steps through them and \`list\` names them
  --seconds N         How long a real module shows each of them (default 2)
${DEVICE_HELP}

Examples:
  lcd selftest --fault open:DB5
  lcd selftest --module ABG128064A15 --pattern ghost
  lcd selftest --i2c 1 --address 0x27`,
  flags: { module: "string", pattern: "string", seconds: "string", ...DEVICE_FLAGS },
  maxArguments: 0,
  run(_, flags) {
    const module = moduleFlag(flags, "BC-1602B");
    checkOutputs(flags, []);
    const pattern = textFlag(flags, "pattern")?.toLowerCase();
    if (pattern !== undefined) return showPatterns(module, pattern, flags);
    if ("seconds" in flags) refuse("run", "--seconds goes with --pattern all");
    checkCanRead(module, flags);
    return useConnection(module, flags, (connection) => testWiring(connection, flags));
  },
};
