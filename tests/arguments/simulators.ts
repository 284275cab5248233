// Sound arguments for the simulators, and for the parts that are reached through them.
import { assert, assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";

const bench = () => ({
  clock: new lib.VirtualClock(),
  powered: true,
  toleranceNs: 1,
  straps: { low: lib.Line.RW, high: lib.Line.RST },
});
const CHARACTER = { geometry: "20x4", rom: "st7066-0a", oscillatorKhz: 270 };
const TFT = { filter: "delta", dummy: "last", cropTop: 3, clockEdge: "rising", serialPixels: 360 };
const MAP = { chip: "PCF8574", rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 };
const CSV = "Time [ns],RS,strobe,D4,D5,D6,D7\n0,0,0,1,1,0,0\n1000,0,1,1,1,0,0\n2000,0,0,1,1,0,0\n";
const character = () => lib.simulate("BC-1602B");
const SIMULATED = { brownOut: [], frame: [], dots: [] };

function useClock(clock) {
  const before = clock.nowNs();
  clock.delayNs(1);
  assertEquals(clock.nowNs() - before, 1);
}

function useSimulator(sim) {
  useClock(sim.clock);
  sim.port.write(lib.Line.E, lib.Line.E);
  sim.port.write(lib.Line.E, 0);
  assertEquals(sim.frame().levels.length, sim.module.glass.widthDots * sim.module.glass.heightDots);
  assert(sim.violations.every(({ timeNs }) => Number.isFinite(timeNs)));
}

function runningTft() {
  const sim = lib.simulate("AFS480234TG");
  new lib.TftLcd(sim);
  return sim;
}

const useTarget = (target, { clock }) => new lib.SimulatedI2c(clock, [target]);
const encoder = () =>
  new lib.VideoEncoder(new lib.Graphics({ width: 8, height: 8, format: "rgb332" }));
const TIME = { nowNs: [], delayNs: [5], advanceTo: [5] };

export const SIMULATORS = {
  simulate: { args: () => ["BC-1602B", { ...bench(), ...CHARACTER }], use: useSimulator },
  CharacterSimulator: {
    args: () => ["BC-1602B", { ...bench(), ...CHARACTER }],
    use: useSimulator,
    methods: { ...SIMULATED, text: [], oscillatorKhz: [190] },
  },
  GraphicSimulator: {
    args: () => ["ABG128064A15", { ...bench(), selects: "encoded", busyNs: 5 }],
    use: useSimulator,
    methods: { ...SIMULATED, holdReset: [5, 5], busyNs: [5] },
  },
  TftSimulator: {
    args: () => ["AFS480234TG", { ...bench(), ...TFT, detectMode: false }],
    use: useSimulator,
    methods: SIMULATED,
  },
  TouchSimulator: {
    args: () => [{
      ...{ clock: new lib.VirtualClock(), xOhms: 500, yOhms: 500, linearity: 0.01 },
      ...{ chatterNs: 5, noise: 0.1, spikes: 0.1, seed: 2 },
    }],
    use: (panel) => new lib.Touch4Wire(panel).poll(),
    methods: { press: [1, 1, 80], release: [], wiredTo: [{ xl: 0, xh: 1, yl: 2, yr: 3 }] },
  },
  VirtualClock: { args: () => [], use: useClock, methods: TIME },
  SimulatedI2c: {
    rig: character,
    args: (sim) => [sim.clock, [lib.i2cBackpack(sim)], 400],
    use(bus) {
      try {
        bus.read(0x27, new Uint8Array(1), 1);
      } catch (error) {
        assert(error.message.endsWith("not acknowledged"), error.message);
      }
    },
    methods: { nack: [9], write: [0x27, new Uint8Array(2), 2], read: [0x27, new Uint8Array(2), 2] },
  },
  i2cBackpack: { rig: character, args: (sim) => [sim, MAP, 0x27], use: useTarget },
  spiBackpack: { rig: character, args: (sim) => [sim, "adafruit-spi"] },
  Replay: {
    args: () => ["BC-1602B", {
      ...{ pins: { E: "strobe" }, sampleRateHz: 1e7, running: true, ...CHARACTER },
      onEvent: undefined,
    }],
    use(replay) {
      try {
        replay.push(CSV);
        replay.end();
      } catch (error) {
        assert(
          /^bad-(argument|file)$/.test(error.code) && error.message.startsWith("Cannot "),
          error.message,
        );
      }
    },
    methods: { push: ["\n"], end: null },
  },
  recordVcd: { rig: character, args: (sim) => [sim, () => {}], use: (stop) => stop() },
};

/** Objects that a simulator hands out. Those of their methods that a user may call are listed. */
export const PARTS = {
  "sim.port": {
    rig: character,
    part: (sim) => sim.port,
    use: (_, sim) => useSimulator(sim),
    methods: { write: [1, 1], release: [1], set: [1, 1], preset: [1, 1], watch: [() => {}] },
  },
  "sim.port.faults": {
    rig: character,
    part: (sim) => sim.port.faults,
    use: (_, sim) => useSimulator(sim),
    methods: {
      open: ["E"],
      stuck: ["E", 1],
      swap: ["E", "RS"],
      short: ["E", "RS"],
      losePulse: [1, "E"],
      extraPulse: [1, "E"],
    },
  },
  "sim.log": {
    rig: character,
    part: (sim) => sim.log,
    use: (_, sim) => useSimulator(sim),
    methods: { toleranceNs: [5] },
  },
  "sim.clock, with video running": {
    rig: runningTft,
    part: (sim) => sim.clock,
    use: useClock,
    methods: TIME,
  },
  "sim.video": {
    rig: () => lib.simulate("AFS480234TG"),
    part: (sim) => sim.video,
    use: (_, sim) => sim.clock.delayNs(1e6),
    methods: { start: [encoder()] },
  },
};
