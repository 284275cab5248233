import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { play, sampled, toCsv, toVcd } from "./captures.ts";
import { characterHost, graphicHost } from "./waveform.ts";

const GRAPHIC = "ABG128064A15";
/** The sheets' least times in ns, under the names that `Waveform.pulse` has for them. */
const LIMITS = {
  "BC-1602B": { high: 140, dataSetup: 40, dataHold: 10, addressHold: 10 },
  "HY-1602F": { high: 230, setup: 40, dataSetup: 80, dataHold: 10, addressHold: 10 },
  [GRAPHIC]: { high: 450, setup: 140, dataSetup: 200, dataHold: 10, addressHold: 10 },
};
const RULES = {
  high: "e-high",
  setup: "address-setup",
  dataSetup: "data-setup",
  dataHold: "data-hold",
  addressHold: "address-hold",
};
const RATES_MHZ = [1, 2, 4, 8, 12, 16, 24];

const hostFor = (module, bits) => module === GRAPHIC ? graphicHost() : characterHost(bits);
const found = ({ sim }) => sim.violations.map(({ rule, timeNs }) => [rule, timeNs]);

function printing(host) {
  for (const letter of "Polled") host.write(1, letter.charCodeAt(0));
  return host.trace;
}

describe("a waveform written by hand", () => {
  for (const [module, limits] of Object.entries(LIMITS)) {
    it(`passes at each limit of the ${module}, and breaks one rule just under it`, () => {
      for (const bits of module === GRAPHIC ? [8] : [4, 8]) {
        for (const [figure, limitNs] of Object.entries(limits)) {
          for (const short of [0, 1]) {
            const host = hostFor(module, bits);
            host.write(1, 0x41, { [figure]: limitNs - short });
            const expected = short ? [[RULES[figure], host.fellNs]] : [];
            const trace = printing(host), what = `${bits} bits, ${figure}`;
            assertEquals(found(play(toVcd(trace), {}, module)), expected, what);
            assertEquals(found(play(toCsv(trace), {}, module)), expected, what);
          }
        }
      }
    });
  }

  it("breaks the E cycle between two nibbles", () => {
    const host = characterHost(4);
    host.wait();
    host.pulse(1, 0, 0x40, { high: 300, dataHold: 50 });
    const quick = { high: 300, dataSetup: 200, gap: -1100 + 799 };
    host.timeNs = host.fellNs + 100;
    host.pulse(1, 0, 0x10, quick);
    const replayed = play(toVcd(host.trace));
    assertEquals(found(replayed), [["e-cycle", host.fellNs]]);
    assertEquals(replayed.sim.violations[0].measured, 1199);
  });

  it("shows its text at every sample rate, on either bus, polled or not", () => {
    for (const [bits, poll] of [[4, false], [4, true], [8, false], [8, true]]) {
      for (const mhz of RATES_MHZ) {
        const trace = sampled(printing(characterHost(bits, poll)), 1000 / mhz);
        const vcd = toVcd(
          trace,
          `$comment Acquisition with 8/8 channels at ${mhz} MHz $end\n$timescale 1 ns $end`,
        );
        for (const [file, module] of [[vcd, "BC-1602C"], [toCsv(trace), "HY-1602F"]]) {
          const replayed = play(file, {}, module), what = `${bits} bits, ${poll}, ${mhz} MHz`;
          assertEquals([replayed.sim.text()[0].trim(), found(replayed)], ["Polled", []], what);
        }
      }
    }
  });

  it("has a missing wait found within a sample of its pulse, at every sample rate", () => {
    for (const module of Object.keys(LIMITS)) {
      for (const mhz of RATES_MHZ) {
        const host = hostFor(module, 8);
        host.write(1, 0x41, { early: true });
        const { fellNs } = host;
        const [[rule, timeNs]] = found(
          play(toCsv(sampled(printing(host), 1000 / mhz)), {}, module),
        );
        assertEquals(rule, "busy");
        assert(Math.abs(timeNs - fellNs) <= 1000 / mhz, `${timeNs} is not near ${fellNs}`);
      }
    }
  });
});

describe("a host that polls", () => {
  it("is not blamed for a chip that is faster than the typical one", () => {
    for (const bits of [4, 8]) {
      const texts = [];
      const trace = printing(characterHost(bits, true, 350));
      const replayed = play(toVcd(trace), { onEvent: ({ text }) => texts.push(text) }, "HY-1602F");
      assertEquals([replayed.sim.text()[0].trim(), found(replayed)], ["Polled", []]);
      assert(texts.at(-2).startsWith("read status: ready"), texts.at(-2));
    }
    const host = graphicHost(true, 3000);
    for (const byte of [1, 0, 1]) host.write(1, byte);
    const replayed = play(toVcd(host.trace), {}, GRAPHIC);
    assertEquals([replayed.sim.dots()[0].slice(0, 4), found(replayed)], ["#.#.", []]);
  });

  it("is blamed if no chip could have been ready, as when it holds DB7 low itself", () => {
    const replayed = play(toVcd(printing(characterHost(8, true, 1e5))));
    assertEquals(replayed.sim.violations[0].rule, "busy");
    assert(replayed.notes.some((note) => note.includes("a higher oscillatorKhz")));
  });

  it("is blamed if it reads busy and writes all the same", () => {
    const host = characterHost(8, true);
    host.wait();
    host.write(0, 0x01);
    host.timeNs += 1_300_000;
    host.pulse(0, 1, 0x80);
    host.write(1, 0x41, { early: true });
    assertEquals(found(play(toVcd(host.trace))), [["busy", host.fellNs]]);
  });
});

describe("signal names", () => {
  it("are found behind an analyser's own number for the channel", () => {
    const { names, rows } = printing(characterHost(4));
    for (const label of ["CH#: $", "Channel # - $", "#_$", "D#: LCD $", "$ (ch #)"]) {
      const labelled = names.map((name, i) => label.replace("#", i).replace("$", name));
      assertEquals(play(toCsv({ names: labelled, rows })).sim.text()[0].trim(), "Polled", label);
    }
  });
});
