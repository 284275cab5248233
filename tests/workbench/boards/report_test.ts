import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { findBoardKind } from "../../../workbench/boards/find.ts";
import {
  checkVersion,
  disagreements,
  kindFromReport,
  QUESTION,
  readReport,
} from "../../../workbench/boards/report.ts";
import { PICO, SMALL_PICO, STM32 } from "../../boards.ts";

function ask(board) {
  board.type(QUESTION);
  return readReport(board.output.split("\n"));
}

const PUCK = { name: "PUCKJS", version: "2v25", blocks: 2630, graphics: true, small: false };

describe("a board's report", () => {
  PICO.it("agrees with the table, on the Pico", () => {
    const [report, kind] = [ask(PICO.create()), findBoardKind("RP2040_PICO")];
    assertEquals(disagreements(report, kind), []);
    assertEquals(kindFromReport(report), { ...kind, blocksVary: false });
  });

  SMALL_PICO.it("tells a small build", () => {
    const { small, native } = kindFromReport(ask(SMALL_PICO.create()));
    assertEquals([small, native], [true, false]);
  });

  STM32.it("leaves the room of other files out of Storage, and not that of the program", () => {
    const board = STM32.create();
    const before = kindFromReport(ask(board)).storageBytes;
    board.store(".bootcde", ";".repeat(4000));
    board.store("log", "x".repeat(1000));
    // Each file has a header of 32 bytes.
    assertEquals(before - kindFromReport(ask(board)).storageBytes, 1064);
  });

  it("is not read from a line that was cut short", () => {
    assertEquals(readReport(['dotglass-board:{"name":"PUCKJS","ver', "hello"]), undefined);
  });

  it("refuses firmware older than 2v14", () => {
    for (const version of ["2v13.99", "1v99"]) {
      assertThrows(() => checkVersion({ ...PUCK, version }), Error, `is ${version}, and 2v14 or`);
    }
    for (const version of ["2v14", "2v100", "3v00"]) checkVersion({ ...PUCK, version });
  });

  it("says how it differs from the board that was named", () => {
    assertEquals(disagreements(PUCK, findBoardKind("ESP32")), ["it is PUCKJS"]);
    assertEquals(disagreements({ ...PUCK, blocks: 2500 }, findBoardKind("PUCKJS_NETWORK")), [
      "it has 2500 blocks, not 2630",
      "it has Graphics",
    ]);
  });

  it("describes a board that is not in the table", () => {
    const { name, blocks, pins } = kindFromReport({ ...PUCK, name: "MINE" });
    assertEquals([name, blocks, pins], ["MINE", 2630, undefined]);
  });
});
