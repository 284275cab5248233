// Sound arguments for the drivers. `rig` makes their simulator; `use` shows that they still work.
import { assert, assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";

const PICTURE = { width: 2, height: 1, bpp: 8, buffer: "ab", transparent: 1, palette: [1, 0] };
const BOX = [1, 2, 30, 40];
const POINTS = [[16, 8], [112, 8], [64, 56]]
  .map(([x, y]) => ({ x, y, rawX: x / 128, rawY: y / 64 }));
const LAYOUT = { filter: "delta", dummy: "first", cropTop: 3 };
const colourBuffer = () => new lib.Graphics({ width: 16, height: 8, format: "rgb888" });
const timing = () => ({ module: "AFS480234TG", ...lib.videoTiming() });

const DRAWING = {
  getWidth: [],
  getHeight: [],
  getBPP: [],
  getColor: [],
  getBgColor: [],
  getFont: [],
  getFonts: [],
  getFontHeight: [],
  reset: [],
  setFontBitmap: [],
  clear: [true],
  toColor: [1, 1, 1],
  setColor: [1, 1, 1],
  setBgColor: [0, 0, 0],
  setClipRect: BOX,
  setRotation: [1, true],
  getModified: [true],
  getPixel: [1, 1],
  setPixel: [1, 1, 1],
  drawLine: BOX,
  moveTo: [1, 1],
  lineTo: [9, 9],
  drawRect: BOX,
  fillRect: BOX,
  clearRect: BOX,
  drawCircle: [9, 9, 5],
  fillCircle: [9, 9, 5],
  drawEllipse: BOX,
  fillEllipse: BOX,
  drawPoly: [[0, 0, 9, 0, 4, 9], true],
  fillPoly: [[0, 0, 9, 0, 4, 9]],
  drawImage: [PICTURE, 1, 1, { scale: 2, rotate: 1, frame: 0 }],
  scroll: [1, 1],
  setFont: ["6x8", 2],
  setFontCustom: ["abcd", 65, 4, 8],
  setFontAlign: [0, 0, 1],
  stringWidth: ["Hi"],
  drawString: ["Hi", 1, 1, true],
};

/** Draws on, then shows that an earlier call left nothing behind that spoils a later one. */
function useGraphics(g) {
  g.drawString("AB").lineTo(5, 5).setRotation(0).clear(true).fillPoly([0, 0, 2, 0, 2, 1, 0, 1]);
  assertEquals([0, 1, 2].map((x) => g.getPixel(x, 0) & 1), [1, 1, 0]);
}

const characterRig = () => lib.simulate("BC-1602B");
const characterLcd = () => new lib.CharacterLcd(characterRig());

export const DRIVERS = {
  CharacterLcd: {
    rig: characterRig,
    args: ({ port, clock }) => [{
      ...{ port, clock, i2c: undefined, spi: undefined, buses: undefined, address: undefined },
      transports: undefined,
      ...{ module: "BC-1602B", geometry: "16x2", rom: "st7066-0a", font: "5x8", wrap: true },
      ...{ bits: 4, read: true, poll: false, timeoutMs: 20, slowestKhz: 190, backpack: undefined },
    }],
    use(lcd, sim) {
      lcd.setDisplay(true);
      lcd.show(["Still", "sound"]);
      assertEquals([sim.text().map((row) => row.trim()), sim.violations], [["Still", "sound"], []]);
    },
    methods: {
      show: [["a", "b"]],
      print: ["a"],
      write: [65],
      setCursor: [1, 1],
      setDisplay: [true],
      setCursorStyle: ["block"],
      setEntryMode: ["right", false],
      scroll: [1],
      moveCursor: [1],
      command: [0x80],
      createChar: [1, [1, 2]],
      backlight: null,
      readDdram: [0, 2],
      readCgram: [0, 2],
      clear: [],
      home: [],
      refresh: [],
      readAddress: [],
      verify: [],
      selfTest: [],
    },
  },
  horizontalBar: { args: () => [characterLcd(), 0], returned: [0.5, 8] },
  verticalBars: { args: () => [characterLcd()], returned: [[0.5], 2] },
  bigDigits: { args: () => [characterLcd(), 0], returned: ["12"] },
  marquee: { args: () => ["A long title", 4, 400], returned: [800] },
  field: { args: () => ["a", 4, "left"], use: (text) => assertEquals(typeof text, "string") },
  glyph: { args: () => [["#...#"]] },
  Graphics: {
    args: () => [{ width: 32, height: 16, format: "rgb565" }],
    use: useGraphics,
    methods: DRAWING,
  },
  "Graphics.createArrayBuffer": {
    args: () => [8, 8, 1, { vertical_byte: true, msb: false }],
    use: useGraphics,
  },
  fontData: { args: () => ["6x8"] },
  GraphicLcd: {
    rig: () => lib.simulate("ABG128064A15"),
    args: ({ port, clock }) => [{
      ...{ port, clock, module: "ABG128064A15", selects: [1, 2] },
      ...{ busyUs: 12, resetMs: 1, read: true, timeoutMs: 5 },
    }],
    use(g, sim) {
      useGraphics(g);
      g.setDisplay(true);
      g.setStartLine(0);
      g.flip();
      assertEquals([sim.dots().join("").replace(/\.+$/, ""), sim.violations], ["##", []]);
    },
    methods: {
      flip: [true],
      setDisplay: [true],
      setStartLine: [3],
      refresh: [],
      readBack: [],
      selfTest: [],
    },
  },
  testGraphicWiring: {
    rig: () => lib.simulate("ABG128064A15"),
    args: ({ port, clock }) => [{ port, clock, module: "ABG128064A15", busyUs: 12, resetMs: 1 }],
  },
  TftLcd: {
    rig: () => lib.simulate("AFS480234TG"),
    args: ({ port, clock, video }) => [
      { port, clock, video, spi: undefined, graphics: colourBuffer(), mode: "raw", ...LAYOUT },
    ],
    use(tft, sim) {
      tft.reset();
      tft.setBrightness(70);
      assertEquals([tft.read(7), sim.violations], [70, []]);
    },
    methods: {
      set: ["BRADJ", 9],
      get: ["BRADJ"],
      write: [7, 9],
      read: [7],
      setBrightness: [9],
      setContrast: [9],
      setFlip: [true, true],
      setMode: ["rgb360", "pal"],
      standby: [true],
      setDisplay: [true],
      selfTest: [],
      refresh: [],
      reset: [],
    },
  },
  VideoEncoder: {
    args: () => [colourBuffer(), { ...timing(), ...LAYOUT }],
    use: (encoder) => assertEquals(encoder.line(30).data.length, 617),
    methods: { line: [30] },
  },
  videoTiming: { args: () => [timing()] },
  drawTestCard: { args: () => [colourBuffer()] },
  Touch4Wire: {
    rig: () => new lib.TouchSimulator(),
    args: ({ pins, adc, clock }) => [{
      ...{ pins, adc, clock, width: 128, height: 64, calibration: [128, 0, 0, 0, 64, 0] },
      ...{ plateOhms: 500, maxContactOhms: 3000, chatterNs: 1e7, settleNs: 3e5 },
    }],
    use(touch, panel) {
      panel.press(40, 20);
      for (let i = 0; i < 9; i++) {
        panel.clock.delayNs(1e7);
        const { x = 0, y = 0 } = touch.poll() ?? {};
        assert(x >= 0 && x < 128 && y >= 0 && y < 64);
      }
    },
    methods: { calibrate: [POINTS] },
  },
  fitCalibration: { args: () => [POINTS] },
  BitBangSpi: {
    rig: () => lib.simulate("AFS480234TG"),
    args: ({ port, clock }) => [port, clock, {
      ...{ mode: 3, halfPeriodNs: 500, selectSetupNs: 500, selectHoldNs: 500, selectGapNs: 2000 },
    }],
    use: (spi) => spi.write(Uint8Array.of(0x70, 9), 2, 2),
    methods: { write: [Uint8Array.of(0x70, 9), 2, 2], read: [15, 5, 11] },
  },
};
