import { MODULES } from "../../../src/modules/find.ts";
import type { Command } from "../command.ts";
import { say, sayJson } from "../output.ts";
import { table } from "../table.ts";

/** `lcd modules`. */
export const command: Command = {
  help: `Usage: lcd modules [--json]

Lists the modules. \`lcd info ID\` has the rest of one's figures.

  --json              Print the list as JSON

Example:
  lcd modules --json`,
  flags: { json: "boolean" },
  maxArguments: 0,
  run(_, flags) {
    const list = MODULES.map((module) => {
      const { id, partNumber, kind, controller, glass, outline, pins, dc, absolute } = module;
      const size = module.kind === "character"
        ? `${module.geometry.columns}x${module.geometry.rows} characters`
        : `${glass.widthDots}x${glass.heightDots} dots`;
      const { widthMm, heightMm } = outline;
      const limits = { supplyV: dc.supplyV, operatingC: absolute.operatingC };
      const pinCount = pins.list.length;
      return { id, partNumber, kind, size, controller, pinCount, widthMm, heightMm, ...limits };
    });
    if (flags.json) sayJson(list);
    else {
      say(table([
        ["Id", "Glass", "Controller", "Pins", "Outline", "Supply", "Temperature"],
        ...list.map((m) => [
          m.id,
          m.size + (m.kind === "tft" ? ", TFT" : ""),
          m.controller,
          `${m.pinCount}`,
          `${m.widthMm} x ${m.heightMm} mm`,
          `${m.supplyV.min} to ${m.supplyV.max} V`,
          `${m.operatingC.min} to ${m.operatingC.max} °C`,
        ]),
      ]));
    }
    return 0;
  },
};
