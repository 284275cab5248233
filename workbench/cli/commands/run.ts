import type { LineName } from "../../../src/bus/port.ts";
import { quote, refuse } from "../../../src/check.ts";
import { fail } from "../../../src/errors.ts";
import { DotglassError } from "../../../src/error_types.ts";
import { findBackpack } from "../../../src/modules/backpacks.ts";
import { findBoardKind } from "../../boards/find.ts";
import { fitProgram, type Fitted } from "../../boards/fit.ts";
import { standInFor } from "../../boards/stand_in_for.ts";
import type { Board, Wiring } from "../../emulator/board.ts";
import type { BoardError } from "../../emulator/board_error.ts";
import { Pico } from "../../emulator/pico.ts";
import { readPicoFiles } from "../../emulator/pico/files.ts";
import { findHookup, wireUp } from "../../emulator/run/bench.ts";
import { pinNumber } from "../../emulator/run/hookup.ts";
import { runProgram } from "../../emulator/run/run_program.ts";
import { withinSeconds } from "../../emulator/run/within_seconds.ts";
import { StandIn, type StandInOptions } from "../../emulator/stand_in.ts";
import { fromBytes } from "../../script/text.ts";
import { type BundledProgram, bundleProgram } from "../../bundler/program.ts";
import { addressFlag } from "../address_flag.ts";
import type { Command, Flags } from "../command.ts";
import { checkOutputs } from "../files.ts";
import { moduleFlag, numberFlag, pairsFlag, textFlag } from "../flags.ts";
import { memoryJson, memoryLines } from "../memory_report.ts";
import { say } from "../output.ts";
import { show, SHOW_FLAGS, SHOW_HELP, startVcd } from "../show.ts";
import { VARIANT_FLAGS, VARIANT_HELP, variantOptions } from "../variant_flags.ts";
import { lineName } from "../wiring.ts";

const help = `Usage: lcd run PROGRAM --module ID [flags]

Runs an Espruino program, in TypeScript or JavaScript, with a simulated module on the
pins that its connect call names, then shows the glass and every departure from the
datasheet. Exits 0 with no violation, 1 with any, 2 on bad input or a program's error.

  --module ID         The module to wire up
  --ms N              How long timers run for, in the board's time. Default 1000
  --pins LIST         LINE=PIN pairs, in place of or over the program's own
  --backpack NAME     The backpack on SCL and SDA, if not the one that the program names
  --address N         Its I2C address, likewise
  --touch X,Y         Tap the touch panel once the program has started
  --firmware FILE     Run real Espruino (UF2 or bin) on an emulated Pico
  --bootrom FILE      The RP2040's boot ROM. Default: $DOTGLASS_BOOTROM
  --speed N           Make the board's processor N times faster
  --board NAME        Check it against this board, and give the stand-in that board's pins
  --save, --force     With --board: as they are for lcd flash
  --small             Bundle for a small (SAVE_ON_FLASH) build of Espruino
  --timeout SECONDS   The longest that it may take in real time. Default 60
${SHOW_HELP}
${VARIANT_HELP}

Examples:
  lcd run app.ts --module BC-1602B
  lcd run app.js --module HY-1602F --pins RS=B0,E=B1,DB4=A0,DB5=A1,DB6=A2,DB7=A3
  lcd run app.ts --module ABG128064A15 --firmware espruino.uf2 --bootrom bootrom.bin`;

const TAP_MS = 100;

function pinsFlag(flags: Flags): Wiring | undefined {
  const wiring: Partial<Record<LineName, number>> = {};
  for (const [name, pin] of pairsFlag(flags, "pins", "E=D1")) {
    const line = lineName("pins", name, ~0);
    if (line in wiring) refuse("use --pins", `${line} is named twice`);
    wiring[line] = pinNumber(pin) ?? refuse("use --pins", `${quote(pin)} is not a pin, such as D1`);
  }
  return Object.keys(wiring).length ? wiring : undefined;
}

function touchFlag(flags: Flags): [number, number] | undefined {
  const text = textFlag(flags, "touch");
  if (text === undefined) return;
  const [, x, y] = /^\s*(\d+)\s*,\s*(\d+)\s*$/.exec(text) ??
    refuse("run", `--touch ${quote(text)} is not X,Y in dots`);
  return [Number(x), Number(y)];
}

function createBoard(flags: Flags, standIn?: StandInOptions): Board {
  const [firmware, bootRom] = [textFlag(flags, "firmware"), textFlag(flags, "bootrom")];
  const speed = numberFlag(flags, "speed", 0.1, 100) ?? 1;
  if (firmware !== undefined) return new Pico({ ...readPicoFiles(firmware, bootRom), speed });
  if (bootRom !== undefined) refuse("run", "--bootrom needs --firmware");
  return new StandIn({ ...standIn, speed });
}

function inTime<T>(seconds: number, work: () => T): T {
  const advice = "is there an endless loop? If not, raise --timeout or lower --ms";
  return withinSeconds(
    seconds,
    work,
    () => fail("timeout", "finish", `the program is still running after ${seconds} s; ${advice}`),
  );
}

/** The program as it would go to the board that `--board` names, if it names one. */
function fitFlags(path: string, flags: Flags): Promise<Fitted> | undefined {
  const name = textFlag(flags, "board");
  const [save, small, force] = [flags.save === true, flags.small === true, flags.force === true];
  if (name !== undefined) return fitProgram(path, findBoardKind(name), { save, small, force });
  if (save || force) refuse("run", `--${save ? "save" : "force"} needs --board`);
}

function describe(error: BoardError, path: string, program: BundledProgram): string {
  const place = error.line === undefined ? undefined : program.locate(error.line);
  const missing = /^Error: Module "(.*)" not found/.exec(error.message)?.[1];
  const advice = missing === "HD44780"
    ? '; require("ST7066") takes the same calls'
    : /(STAND_IN|RP2040_PICO) is not an RP2040$/.test(error.message)
    ? "; give --firmware, to run it on an emulated Pico"
    : missing && `; put it in modules/${missing}.js beside the program`;
  const where = place ? `${place.file}:${place.line}` : path;
  return `${where}: ${fromBytes(error.message)}${advice ?? ""}`;
}

async function run([path]: readonly string[], flags: Flags): Promise<number> {
  if (path === undefined) refuse("run", "the program's file is missing; try --help");
  const module = moduleFlag(flags);
  const ms = numberFlag(flags, "ms", 0, 1e8) ?? 1000;
  const seconds = numberFlag(flags, "timeout", 0.1, 86_400) ?? 60;
  const [pins, tapAt, options] = [pinsFlag(flags), touchFlag(flags), variantOptions(module, flags)];
  const fitted = await fitFlags(path, flags);
  const program = fitted?.bundled ?? await bundleProgram(path, flags.small === true);
  const standIn = fitted && standInFor(fitted.kind);
  checkOutputs(flags, [...program.files, textFlag(flags, "firmware"), textFlag(flags, "bootrom")]);
  const board = createBoard(flags, standIn);
  const found = inTime(seconds, () => findHookup(program, module, ms, standIn));
  const hookup = {
    ...found,
    lines: { ...found.lines, ...pins },
    backpack: flags.backpack ? findBackpack(`${flags.backpack}`) : found.backpack,
    address: addressFlag(flags) ?? found.address,
  };
  const { sim, touch } = wireUp(board, module, hookup, options);
  const tap = () => {
    if (!tapAt || !touch) return;
    touch.press(...tapAt);
    board.run(TAP_MS);
    touch.release();
  };
  const stopVcd = startVcd(sim, flags);
  let error: BoardError | undefined;
  try {
    error = inTime(seconds, () => runProgram(board, program, ms, tap));
  } finally {
    stopVcd();
  }
  const output = fromBytes(board.output);
  if (fitted && !flags.json) memoryLines(fitted).forEach(say);
  if (output && !flags.json) say(output.trimEnd());
  if (error) throw new DotglassError(error.code, describe(error, path, program));
  if (!found.lines && !pins) {
    const cause = `it connects no ${module.kind} module within ${ms} ms`;
    refuse(`wire ${module.id} to ${path}`, `${cause}; check --module and --ms, or give --pins`);
  }
  if (tapAt && !touch) refuse("tap", `${path} does not connect Touch4Wire to a panel`);
  return show(sim, flags, { pins: hookup.lines, output, ...fitted && memoryJson(fitted) });
}

/** `lcd run`. */
export const command: Command = {
  help,
  flags: {
    ...SHOW_FLAGS,
    ...VARIANT_FLAGS,
    module: "string",
    ms: "string",
    pins: "string",
    backpack: "string",
    address: "string",
    touch: "string",
    firmware: "string",
    bootrom: "string",
    speed: "string",
    board: "string",
    save: "boolean",
    force: "boolean",
    small: "boolean",
    timeout: "string",
  },
  maxArguments: 1,
  run,
};
