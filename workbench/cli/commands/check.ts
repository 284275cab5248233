import { refuse } from "../../../src/check.ts";
import { checkDesign } from "../../../src/inspect/electrical/check_design.ts";
import type { Command } from "../command.ts";
import { moduleFlag, numberFlag, textFlag } from "../flags.ts";
import { say, sayJson } from "../output.ts";
import { table } from "../table.ts";

/** `lcd check`. */
export const command: Command = {
  help: `Usage: lcd check --module ID --vdd VOLTS --logic VOLTS [flags]

Holds a design against the module's absolute limits, supply range, logic levels and temperature
range, and gives its contrast voltage and backlight resistor. Exits 0 if it passes and 1 if not.

  --module ID         The module; \`lcd modules\` lists them
  --vdd VOLTS         The module's supply
  --logic VOLTS       The level that the board drives as high
  --temp C            The temperature in operation (default 25)
  --read              The board reads from the module (default: R/W is tied low)
  --vddio VOLTS       The TFT's logic supply (default: --logic)
  --backlight VOLTS   The backlight's supply (default: --vdd)
  --board-low VOLTS   The highest low that the board drives (default 0.4)
  --board-high VOLTS  The lowest input that the board takes as high
  --board-max VOLTS   The most that the board's pins withstand (default: --logic + 0.3)
  --json              Print the report as JSON

Example:
  lcd check --module HY-1602F --vdd 5 --logic 3.3 --temp -10`,
  flags: {
    module: "string",
    vdd: "string",
    logic: "string",
    temp: "string",
    read: "boolean",
    vddio: "string",
    backlight: "string",
    "board-low": "string",
    "board-high": "string",
    "board-max": "string",
    json: "boolean",
  },
  maxArguments: 0,
  run(_, flags) {
    const figure = (name: string, unit: RegExp, min: number) => {
      // Schematics write 3.3 V as 3V3.
      const text = textFlag(flags, name)?.replace(/^(\d+)V(\d+)$/i, "$1.$2V").replace(unit, "");
      return numberFlag({ [name]: text }, name, min, 1000);
    };
    const volts = (name: string) => figure(name, /(?<=\d) ?V$/i, name === "vdd" ? -1000 : 0);
    const needed = (name: string) =>
      volts(name) ?? refuse("run", `--${name} is missing; try --help`);
    const report = checkDesign(moduleFlag(flags), {
      vddV: needed("vdd"),
      logicV: needed("logic"),
      tempC: figure("temp", /(?<=\d) ?°?C$/i, -273),
      read: flags.read === true,
      vddioV: volts("vddio"),
      backlightV: volts("backlight"),
      boardLowV: volts("board-low"),
      boardHighV: volts("board-high"),
      boardMaxV: volts("board-max"),
    });
    if (flags.json) sayJson(report);
    else {
      say(table(report.findings.flatMap(({ status, rule, message, remedy }) => [
        [status === "pass" ? status : status.toUpperCase(), rule, `${message}.`],
        ...remedy ? [["", "", remedy]] : [],
      ])));
      const wiring = flags.read ? "with reads" : "write-only";
      say(`\nThe design ${report.pass ? "passes" : "fails"} for the ${report.module}, ${wiring}.`);
    }
    return report.pass ? 0 : 1;
  },
};
