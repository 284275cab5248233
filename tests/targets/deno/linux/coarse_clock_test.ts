// LinuxClock on a libc whose time moves in the steps of a Raspberry Pi's 19.2 MHz counter.
import { assertGreaterOrEqual } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { LinuxClock } from "../../../../targets/deno/linux/mod.ts";
import { itUnless } from "../../../it_unless.ts";

const it = itUnless(Deno.build.os !== "linux" && "not Linux");

const TICK_NS = 1e9 / 19.2e6;
const READING_NS = 1;
let trueNs = 0;

function readCounter(_clock, time) {
  trueNs += READING_NS;
  const shownNs = Math.floor(Math.floor(trueNs / TICK_NS) * TICK_NS);
  new BigInt64Array(time.buffer, time.byteOffset, 2).set([0n, BigInt(shownNs)]);
  return 0;
}

function coarseClock() {
  const { dlopen } = Deno;
  Deno.dlopen = (...args) => ({
    symbols: { ...dlopen(...args).symbols, clock_gettime: readCounter },
  });
  try {
    return new LinuxClock();
  } finally {
    Deno.dlopen = dlopen;
  }
}

describe("LinuxClock on a counter that ticks every 52 ns", () => {
  it("is never short, wherever in a tick the delay starts", () => {
    const clock = coarseClock();
    for (const ns of [40, 140, 450, 1000]) {
      for (let startNs = 0; startNs < 625; startNs++) {
        trueNs = startNs;
        clock.delayNs(ns);
        assertGreaterOrEqual(trueNs - startNs, ns, `${ns} ns from ${startNs}`);
      }
    }
  });
});
