import process from "node:process";
import { refuse } from "../../../src/check.ts";
import type { Graphics } from "../../../src/draw/graphics.ts";
import { decodeText } from "../../../src/text/decode.ts";
import type { Command } from "../command.ts";
import { type Device, DEVICE_FLAGS, DEVICE_HELP, useDevice } from "../device.ts";
import { checkOutputs } from "../files.ts";
import { moduleFlag } from "../flags.ts";
import { warn } from "../output.ts";
import { readSmallInput } from "../small_input.ts";
import { wrap } from "../wrap.ts";

const MAX_BYTES = 64 << 10;

async function readText(args: readonly string[]): Promise<string> {
  if (args.length && args.join() !== "-") {
    const text = args.join("\n").replace(/\\([n\\])/g, (_, c) => c === "n" ? "\n" : "\\");
    return text.length > MAX_BYTES
      ? refuse("print", "the text is longer than 64 KiB")
      : decodeText(text);
  }
  if (!args.length && process.stdin.isTTY) {
    refuse("print", "give some text, or pipe it in; try --help");
  }
  return decodeText(await readSmallInput("-", MAX_BYTES));
}

/** The rows of `text` that fit. Says so if any is left over. */
function fit(text: string, columns: number, rows: number): string[] {
  const all = wrap(text.trimEnd(), columns);
  if (all.length > rows) {
    warn(`The text takes ${all.length} rows of ${columns}; ${rows} are shown.`);
  }
  return all.slice(0, rows);
}

function drawText(graphics: Graphics, font: string, text: string): string[] {
  graphics.setFont(font);
  const columns = Math.floor(graphics.getWidth() / graphics.stringWidth("M"));
  const rows = fit(text, columns, Math.floor(graphics.getHeight() / graphics.getFontHeight()));
  graphics.drawString(rows.join("\n"), 0, 0);
  return rows;
}

function printOn(device: Device, text: string): string[] {
  // The TFT's pixels are twice as wide as they are tall.
  if (device.kind === "tft") return drawText(device.lcd.graphics, "6x8:1x2", text);
  if (device.kind === "graphic") {
    const rows = drawText(device.lcd, "6x8", text);
    device.lcd.flip();
    return rows;
  }
  const rows = fit(text, device.module.geometry.columns, device.module.geometry.rows);
  device.lcd.show(rows);
  return rows;
}

/** `lcd print`. */
export const command: Command = {
  help: `Usage: lcd print [TEXT...] [flags]

Puts text on the simulated module, or on a real one given its wiring. Each TEXT, and each \\n in one,
starts a row; with none it reads standard input. Long rows wrap at spaces. A character module takes
Unicode, and the others Latin-1. Exits 1 if the simulator finds a violation.

  --module ID         The module (default BC-1602B); \`lcd modules\` lists them
${DEVICE_HELP}

Examples:
  lcd print "21.5 °C" "Grüße"
  date | lcd print --module HY-1602F --pins RS=25,E=24,DB4=23,DB5=17,DB6=18,DB7=22
  lcd print "Hello" --i2c 1 --address 0x27`,
  flags: { module: "string", ...DEVICE_FLAGS },
  maxArguments: Infinity,
  async run(args, flags) {
    const module = moduleFlag(flags, "BC-1602B");
    checkOutputs(flags, ["-"]);
    const text = await readText(args);
    return useDevice(module, flags, (device) => ({ rows: printOn(device, text) }));
  },
};
