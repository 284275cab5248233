import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { testPatterns } from "../../../src/inspect/mod.ts";
import { MODULES } from "../../../src/modules/mod.ts";
import { useConnection } from "../../../workbench/cli/connection.ts";
import { startDevice } from "../../../workbench/cli/device.ts";
import { showPixels } from "../../../workbench/cli/pixels.ts";
import { lcd } from "../../lcd.ts";
import { assertLegal } from "../../screens.ts";

const selftest = (line) => lcd(["selftest", ...line.split(" ")]);

describe("lcd selftest", () => {
  it("passes each kind of module", () => {
    for (const id of ["HY-1602F", "ABG128064A15", "AFS480234TG"]) {
      const { code, stdout } = selftest(`--module ${id} --json`);
      assertEquals([code, JSON.parse(stdout).pass], [0, true]);
    }
  });

  it("names an injected fault and exits 1", () => {
    const cases = {
      "--fault open:DB5": "DB5: open",
      "--fault swap:d1:d2": "DB1 and DB2: swapped",
      "--fault low:DB6 --backpack pcf8574": "DB6: stuck low",
      "--module ABG128064A15 --fault high:DB3": "DB3: always high",
      "--module AFS480234TG --fault open:SCL": "the chip does not answer",
      "--module AFS480234TG --fault low:SCL": "SCL: stuck low",
    };
    for (const [line, message] of Object.entries(cases)) {
      const { code, stdout } = selftest(line);
      assertEquals(code, 1);
      assertStringIncludes(stdout, message);
    }
  });

  it("refuses what it cannot do", () => {
    const cases = {
      "--fault cut:DB5": "is not open:LINE",
      "--fault open:CS1": '"cs1" is not one of',
      "--backpack adafruit-i2c": "use --pattern all",
      "--backpack pcf8574 --address 27": "write 0x27",
      "--pattern red": '"red" is not one of on, off',
    };
    for (const [line, message] of Object.entries(cases)) {
      const { code, stderr } = selftest(line);
      assertEquals(code, 2);
      assertStringIncludes(stderr, message);
    }
  });

  it("shows a pattern", () => {
    const { dots } = JSON.parse(selftest("--pattern Checker --json").stdout);
    assertEquals(dots.slice(0, 2), ["#.".repeat(40), ".#".repeat(40)]);
  });
});

describe("the test patterns", () => {
  const geometries = ["8x1", "16x1-split", "16x4", "20x4", "40x4"];
  const cases = [
    ...MODULES.map((module) => [module, {}]),
    ...geometries.map((geometry) => [MODULES[0], { geometry }]),
    [MODULES[4], { filter: "stripe", "crop-top": "0" }],
    [MODULES[3], { selects: "three-low" }],
  ];
  for (const [module, flags] of cases) {
    it(`reach every dot of the ${[module.id, ...Object.values(flags)].join(" ")}`, () =>
      useConnection(module, flags, (connection) => {
        const device = startDevice(connection, flags);
        for (const { name, pixels } of testPatterns(connection.module)) {
          showPixels(device, pixels);
          connection.settle();
          const { levels, filters } = connection.sim.frame();
          const wanted = (i) =>
            filters ? pixels[Math.floor(i / 3)] >> 16 - 8 * filters[i] & 255 : pixels[i] * 255;
          assertEquals(levels.findIndex((level, i) => level !== wanted(i)), -1, name);
        }
        assertLegal(connection.sim);
      }));
  }
});
