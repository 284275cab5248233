import { checkNumber, quote, refuse } from "../../src/check.ts";
import { findModule, type LcdModule } from "../../src/modules/find.ts";
import type { Command, Flags } from "./command.ts";

/** Splits a command line by a command's flags. `--name value` and `--name=value` are the same. */
export function parseFlags(
  words: readonly string[],
  command: Command,
): { args: string[]; flags: Flags } {
  const args: string[] = [];
  const flags: Record<string, string | boolean> = {};
  for (let i = 0; i < words.length; i++) {
    if (words[i] === "--") {
      args.push(...words.slice(i + 1));
      break;
    }
    const [, name, inline] = /^--([^=]*)(?:=([^]*))?$/.exec(words[i]) ?? [];
    if (name === undefined) args.push(words[i]);
    else if (!Object.hasOwn(command.flags, name)) {
      refuse("run", `${quote(words[i])} is not a flag of this command; try --help`);
    } else if (typeof flags[name] === "string") refuse("run", `--${name} is given twice`);
    else if (command.flags[name] === "boolean") {
      flags[name] = inline === undefined || refuse("run", `--${name} takes no value`);
    } else {
      const next = words[i + 1]?.startsWith("--") ? undefined : words[i + 1];
      flags[name] = inline ?? next ?? refuse("run", `--${name} needs a value`);
      if (inline === undefined) i++;
    }
  }
  if (args.length > command.maxArguments) {
    refuse("run", `${quote(args[command.maxArguments])} is one argument too many; try --help`);
  }
  return { args, flags };
}

/** A flag's text, if it was given. */
export function textFlag(flags: Flags, name: string): string | undefined {
  const value = flags[name];
  return typeof value === "string" ? value : undefined;
}

/** A flag's number, if it was given. Hex and a decimal comma are understood. */
export function numberFlag(
  flags: Flags,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const text = textFlag(flags, name);
  if (text === undefined) return undefined;
  // "1,000" could be one or a thousand, so it is left to fail.
  const value = text.trim() === "" ? NaN : Number(text.replace(/,(?=\d{1,2}$)/, "."));
  if (Number.isNaN(value)) refuse("run", `--${name} ${quote(text)} is not a number`);
  return checkNumber("run", `--${name}`, value, min, max);
}

/** The pairs of a flag such as `--pins RS=25,E=24`. `example` is one pair. */
export function pairsFlag(flags: Flags, name: string, example: string): [string, string][] {
  // A space separates pairs too, but only before the next one: a channel's name may have spaces.
  const text = textFlag(flags, name)?.replace(/\s*=\s*/g, "=") ?? "";
  const items = text.split(/[,;]|(?<==[^\s,;]+)\s+(?=[^\s=,;]+=)/).map((item) => item.trim());
  return items.filter(Boolean).map((item) => {
    const [, key, value] = /^([^=:]+)[=:](.+)$/.exec(item) ??
      refuse(`use --${name}`, `${quote(item)} is not like ${example}`);
    return [key.trim(), value.trim()];
  });
}

/** The module that `--module` names. Without `fallback` the flag is required. */
export function moduleFlag(flags: Flags, fallback?: string): LcdModule {
  const id = textFlag(flags, "module") ?? fallback;
  return findModule(id ?? refuse("run", "--module is missing; `lcd modules` lists the ids"));
}
