// What a program needs of a board, other than memory. Each function gives the causes of a refusal.
import { findProblems } from "../bundler/language.ts";
import { lower } from "../bundler/lower.ts";
import { MODULE_NAMES } from "../bundler/names.ts";
import { hookupOf } from "../emulator/run/hookup.ts";
import type { Call } from "../emulator/run/rehearse.ts";
import { PIN_NAMES } from "../emulator/stand_in/pin_names.ts";
import type { Program } from "../flash/program.ts";
import { parse } from "../script/syntax.ts";
import { tokenize } from "../script/tokens.ts";
import type { BoardKind } from "./board_kind.ts";
import type { Estimate } from "./estimate.ts";

const DISPLAY_KINDS = ["character", "graphic", "tft"] as const;

function suitsSmallBuilds(source: string): boolean {
  const root = parse(source);
  return findProblems(root, true).length === 0 && lower(root, true) === lower(root, false);
}

function moduleLack(name: string, source: string, kind: BoardKind): string | undefined {
  if (name.endsWith("Pio") && !kind.pio) {
    return `${name} needs an RP2040's PIO; use ${name.replace(/Pio$/, "")}`;
  }
  if (!kind.graphics && tokenize(source).some(({ text }) => text === "Graphics")) {
    return `${name} needs Graphics, which this firmware lacks; use a build that has it`;
  }
  if (kind.small && !suitsSmallBuilds(source)) {
    const advice = /^(ST7066|CharacterLcd)$/.test(name) ? "; use ST7066Small" : "";
    return `${name} does not run on a small (SAVE_ON_FLASH) build${advice}`;
  }
}

/** What the board lacks that Dotglass's modules in a program need. */
export function moduleLacks({ modules }: Program, kind: BoardKind): string[] {
  return [...modules].filter(([name]) => MODULE_NAMES.includes(name))
    .flatMap(([name, source]) => moduleLack(name, source, kind) ?? []);
}

/** `A0 to A15, B0` and so on. */
function describePins(pins: readonly string[]): string {
  const follows = (i: number) => pins[i] === pins[i - 1]?.replace(/\d+/, (n) => `${+n + 1}`);
  return pins.map((pin, i) => !follows(i) ? `, ${pin}` : follows(i + 1) ? "" : ` to ${pin}`)
    .join("").slice(2);
}

/** The stand-in's number for each pin that a call has the board drive, with what it is for. */
function drivenPins(call: Call): [line: string, pin: number][] {
  return DISPLAY_KINDS.flatMap((display) => {
    const { lines, touch, backlightPin } = hookupOf(call, display);
    const light = backlightPin === undefined ? {} : { "the backlight": backlightPin };
    return Object.entries({ ...lines, ...touch, ...light });
  });
}

/** The pins that a rehearsal of the program used, and that the board lacks or cannot drive. */
export function pinLacks(program: Program, rehearsed: Estimate, kind: BoardKind): string[] {
  const { pins, notOutputs } = kind;
  if (!pins) return [];
  const absent = (pin: string | number) => `it has no pin ${pin}; it has ${describePins(pins)}`;
  const unknown = /^ReferenceError: "([A-I]\d\d?)" is not/.exec(rehearsed.stoppedBy ?? "")?.[1];
  if (unknown && !pins.includes(unknown)) return [absent(unknown)];
  const text = [program.code, ...program.modules.values()].join("\n");
  return rehearsed.calls.flatMap((call) =>
    drivenPins(call).flatMap(([line, number]) => {
      const isByName = JSON.stringify(call.args).includes(`"${PIN_NAMES[number]}"`);
      const pin = isByName ? PIN_NAMES[number] : pins[number];
      // A bus that is set up with no pins takes the stand-in's own, and not this board's.
      if (isByName && !new RegExp(`\\b${pin}\\b`).test(text)) return [];
      if (!pins.includes(pin)) return [absent(pin ?? number)];
      const reason = notOutputs[pin];
      return reason
        ? [`${pin} cannot drive ${line}, since ${reason}; use another pin, or --force`]
        : [];
    })
  );
}
