import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertLegal } from "../../screens.ts";
import { byHand } from "./hand.ts";

describe("a brown-out between the halves of a byte", () => {
  it("forgets the first half, so that one function set starts the 4-bit bus again", () => {
    const hand = byHand();
    hand.lines = 0xf0;
    hand.command(0x20);
    hand.pulse(0x80);
    hand.sim.brownOut();
    hand.wait(50_000_000);
    hand.command(0x20);
    hand.nibbles = true;
    hand.command(0x28, 0x0c);
    hand.print("OK");
    assertEquals(hand.sim.text()[0].trimEnd(), "OK");
    assertLegal(hand.sim);
  });
});
