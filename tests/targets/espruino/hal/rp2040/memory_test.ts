import { assertEquals, assertNotEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { PICO } from "../../../../boards.ts";
import { assertLegal } from "../../../../screens.ts";
import { newFrame } from "../../modules/ks0108_rig.ts";
import { claimed, MODEL, NOTHING } from "./boards.ts";
import { startGraphic, wireGraphic } from "./graphic_rig.ts";
import { FIELD_MS, wireTft } from "./tft_rig.ts";

const { it } = PICO;
/** Less video to emulate while the processor works. */
const QUICK = { speed: 3 };
const ADDRESS = "E.getAddressOf(g.buffer,true)";

/** Has the firmware call a function from a timer, with no line being typed, and waits for it. */
function perform(board, action, ms = 25) {
  board.evaluate(`setTimeout(${action},20)`);
  board.run(ms);
  board.evaluate("0");
}

// Espruino zeroes the place that it moves a buffer from, and writes its free list over one that it
// collects, so either would show on the glass. Each test ends by showing that a move was possible.
describe("the buffers that DMA reads", () => {
  it("stay put for the KS0108 through E.defrag(), which moves them once it is closed", () => {
    const board = PICO.create();
    board.evaluate("var hole=new Uint8Array(40000);0");
    const rig = startGraphic(board), address = board.evaluate(`hole=0;${ADDRESS}`);
    perform(board, "E.defrag");
    assertEquals(board.evaluate(ADDRESS), address);
    board.evaluate(`${newFrame(2)};g.flip();g.close()`);
    rig.assertShown();
    assertLegal(rig.sim);
    perform(board, "E.defrag");
    assertNotEquals(board.evaluate(ADDRESS), address);
  });

  it("stay for the TFT through E.defrag() and collection, with only the lock to hold them", () => {
    const board = PICO.create(QUICK);
    const { sim, connect, drawCard, assertField } = wireTft(board, { height: 117 });
    board.evaluate("var hole=new Uint8Array(57000);0");
    connect();
    const address = board.evaluate(`hole=0;${ADDRESS}`);
    drawCard();
    perform(board, "E.defrag");
    assertEquals(board.evaluate(ADDRESS), address);
    assertField();
    board.evaluate("tft.standby(true)");
    perform(board, "E.defrag");
    assertNotEquals(board.evaluate(ADDRESS), address);

    board.evaluate(`tft.standby(false);tft=g=0;Modules.removeAllCached();
      E.removeAllListeners("kill");E.removeAllListeners("init");process.memory()`);
    board.run(FIELD_MS);
    assertField();
    assertLegal(sim);
  });

  it("are freed after close", () => {
    const board = PICO.create(), { connect } = wireGraphic(board);
    const cycle = () => (connect(), board.evaluate("g.close();g=0;process.memory().usage"));
    assertEquals(cycle(), cycle());
  });
});

describe("reset() and save()", () => {
  it("put the TFT in standby and stop DMA; the picture is back after save()", () => {
    const board = PICO.create(QUICK),
      { sim, connect, drawCard, assertField } = wireTft(board, { height: 117 });
    connect();
    drawCard();
    perform(board, "save");
    board.run(FIELD_MS);
    assertField();
    perform(board, "reset", 100);
    assertEquals([claimed(board), sim.registers.active[0] & 4], [NOTHING, 0]);
    assertLegal(sim);
  });

  it("let the KS0108 finish its frame; a saved program has it again after load()", () => {
    const rig = startGraphic(PICO.create()), { board, sim } = rig;
    perform(board, `function(){${newFrame(3)};g.flip();save()}`, 200);
    const saved = sim.dots();
    perform(board, "function(){g.clear().setPixel(127,63).flip();reset()}", 200);
    assertEquals(sim.dots().join("").indexOf("#"), 128 * 64 - 1);
    assertEquals(claimed(board), NOTHING);
    perform(board, "load", 100);
    board.run(15);
    assertEquals(sim.dots(), saved);
    assertEquals(claimed(board).pio, [0, 1]);
    assertLegal(sim);
  });

  MODEL.it("are followed by their events, and the init of an upload claims nothing more", () => {
    const rig = startGraphic(MODEL.create()), { board } = rig, running = claimed(board);
    board.evaluate(`E.emit("init")`);
    assertEquals(claimed(board), running);
    board.evaluate(`E.emit("kill")`);
    assertEquals(claimed(board), NOTHING);
    board.evaluate(`${newFrame(4)};E.emit("init")`);
    board.run(15);
    assertEquals(claimed(board), running);
    rig.assertShown();
  });
});
