import { it } from "@std/testing/bdd";
import { NOT_IN_SMALL_BUILDS } from "../workbench/boards/stand_in_for.ts";
import { Pico } from "../workbench/emulator/pico.ts";
import { readPicoFiles } from "../workbench/emulator/pico/files.ts";
import { StandIn } from "../workbench/emulator/stand_in.ts";
import { Stm32 } from "../workbench/emulator/stm32.ts";
import { readStm32Files } from "../workbench/emulator/stm32/files.ts";
import { itUnless } from "./it_unless.ts";

function unset(...names) {
  const missing = names.filter((name) => !Deno.env.get(name));
  return missing.length ? `set ${missing.join(" and ")}` : undefined;
}

const standIn = (options) => new StandIn(options);

// Each kind of board has a `name`, an `it` that skips with the reason when the firmware is not
// given, and `create({ speed })`, which makes a new board.
export const STAND_IN = { name: "the stand-in", it, create: standIn };

export const SMALL_STAND_IN = {
  name: "the stand-in without native helpers",
  it,
  create: (options) => standIn({ without: NOT_IN_SMALL_BUILDS, ...options }),
};

function pico(name, variable) {
  const skipped = unset(variable, "DOTGLASS_BOOTROM");
  const create = (options) => new Pico({ ...readPicoFiles(Deno.env.get(variable)), ...options });
  return { name, skipped, it: itUnless(skipped), create };
}

export const PICO = pico("the Pico", "DOTGLASS_FIRMWARE");
export const SMALL_PICO = pico("the Pico with a small build", "DOTGLASS_FIRMWARE_SMALL");

/** Its `it` closes the boards that a test made. `prepare` is run on each new board. */
function stm32(name, variable, prepare = "") {
  const skipped = unset(variable);
  const made = [];
  const create = (options) => {
    const board = new Stm32({ ...readStm32Files(Deno.env.get(variable)), ...options });
    made.push(board);
    if (prepare) board.evaluate(prepare);
    return board;
  };
  const it = (title, body) =>
    itUnless(skipped)(title, async () => {
      try {
        await body();
      } finally {
        for (const board of made.splice(0)) board.close();
      }
    });
  return { name, skipped, it, create };
}

// `create` also takes `instructionNs`, `blocks` and `storageBytes`.
export const STM32 = stm32("the STM32", "DOTGLASS_FIRMWARE_STM32");
/** Boards of up to 2047 blocks have smaller blocks, so they need a build of their own. */
export const STM32_1600 = stm32("the STM32 with 1600 blocks", "DOTGLASS_FIRMWARE_STM32_1600");
/** For rigs written for the Pico: `D0` to `D29` are variables that hold `A0` to `B13`. */
export const STM32_AS_PICO = stm32(
  "the STM32",
  "DOTGLASS_FIRMWARE_STM32",
  `var ${Array.from({ length: 30 }, (_, pin) => `D${pin}=Pin(${pin})`)}`,
);

export const BOARDS = [STAND_IN, PICO];
export const SMALL_BOARDS = [SMALL_STAND_IN, SMALL_PICO];
