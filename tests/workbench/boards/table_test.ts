import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { execFileSync } from "node:child_process";
import { findBoardKind, reportedName } from "../../../workbench/boards/find.ts";
import { BOARD_KINDS, INVERTED } from "../../../workbench/boards/table.ts";
import { itUnless } from "../../it_unless.ts";

const SOURCE = Deno.env.get("DOTGLASS_ESPRUINO_SOURCE");

/** The board files are Python programs, so they are run. */
const DUMP = `import importlib, json, sys
sys.path[:0] = ["scripts", "boards"]
boards = {name: importlib.import_module(name) for name in sys.argv[1:]}
print(json.dumps({name: dict(b.info, chip=b.chip, pins=b.get_pins()) for name, b in boards.items()}))`;

/** From jsutils.h: the most blocks that links of each width can tell apart, and a block's size. */
const BLOCK_BYTES = [[2047, 12], [8191, 13], [16383, 14]];

/** With no `saved_code`, build_platform_config.py leaves room for a copy of the variables. */
function storageOf({ chip: { saved_code, family }, variables }) {
  if (saved_code) return saved_code.pages * saved_code.page_size;
  const page = family === "STM32F4" ? 128 << 10 : 1024;
  const needed = variables * (variables < 1023 ? 12 : 16) + 4;
  return page * Math.round((needed + page - 1) / page + 0.5);
}

function expectedOf(name, file) {
  const { variables, build, chip, pins } = file;
  const small = build.makefile.includes("SAVE_ON_FLASH=1");
  const names = (list) => list.map((pin) => pin.name.slice(1));
  return {
    name,
    reportsAs: file.boardname ?? name,
    blocks: variables,
    blocksVary: build.makefile.join().includes("JSVAR_MALLOC"),
    blockBytes: BLOCK_BYTES.find(([most]) => variables <= most)[1],
    storageBytes: storageOf(file),
    graphics: build.libraries.includes("GRAPHICS"),
    native: !small && (/^(STM32F[134]|NRF52)$/.test(chip.family) || chip.part === "RP2040"),
    pio: chip.part === "RP2040",
    small,
    pins: names(pins),
    inverted: names(pins.filter((pin) => "NEGATED" in pin.functions)),
  };
}

describe("the table of boards", () => {
  itUnless(SOURCE ? undefined : "set DOTGLASS_ESPRUINO_SOURCE")("agrees with Espruino's", () => {
    const args = ["-B", "-c", DUMP, ...BOARD_KINDS.map(({ name }) => name)];
    const files = JSON.parse(execFileSync("python3", args, { cwd: SOURCE, encoding: "utf8" }));
    for (const kind of BOARD_KINDS) {
      const { notOutputs, logicVolts: _, ...figures } = kind;
      const inverted = kind.pins.filter((pin) => notOutputs[pin] === INVERTED);
      assertEquals(
        { blocksVary: false, ...figures, reportsAs: reportedName(kind), inverted },
        expectedOf(kind.name, files[kind.name]),
      );
    }
  });

  it("names only a board's own pins as not being outputs", () => {
    for (const { name, pins, notOutputs } of BOARD_KINDS) {
      assertEquals(Object.keys(notOutputs).filter((pin) => !pins.includes(pin)), [], name);
    }
  });

  it("finds a board in any letter case", () => {
    const found = ["pico_r1_3", "Puck.js", "esp32"].map((name) => findBoardKind(name).name);
    assertEquals(found, ["PICO_R1_3", "PUCKJS", "ESP32"]);
  });

  it("lists the near names for a wrong one, and all for one that is near none", () => {
    assertThrows(() => findBoardKind("esp8266"), Error, "mean ESP8266_4MB or ESP8266_BOARD?");
    assertThrows(() => findBoardKind("pico"), Error, "PICO_R1_3 or RP2040_PICO or RP2350_PICO2?");
    assertThrows(() => findBoardKind("MDBT24Q"), Error, "mean MDBT42Q?");
    assertThrows(() => findBoardKind("zzz"), Error, '"zzz" is not known; try ESPRUINOBOARD, ');
  });
});
