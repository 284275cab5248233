import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { BC_1602B } from "../../../src/modules/bc_1602b.ts";
import { BC_1602C } from "../../../src/modules/bc_1602c.ts";
import { ROM_CHARACTERS } from "../../../src/modules/cgrom/characters.gen.ts";
import { ROM_DOTS } from "../../../src/modules/cgrom/dots.gen.ts";
import { HY_1602F } from "../../../src/modules/hy_1602f.ts";

const MODULES = { BC_1602B, BC_1602C, HY_1602F };

/** What a module's data has for people and for `lcd check`, and no simulation reads. */
const UNREAD =
  /^(source|controller|pins|outline|absolute|dc|lcdDrive|backlight|mode|viewDeg|maxEdgeNs)$/;

function fitted(table: Readonly<Record<string, string>>): object {
  return Object.fromEntries(Object.values(MODULES).map(({ rom }) => [rom, table[rom]]));
}

/** Names that only the element's own code uses. None is a name in the DOM or in a public API. */
export const INNER_NAMES = new RegExp(
  `^(${
    ("holdOff afterPollNs addressNs readable pollMs enable times wide put pulse shown entry turned " +
      "runs starts chip chips texts moveTo follow newLine restore resend buses screen begin unsure " +
      "checkAddress reader overpower carryDriven carry held dataLines poweredAtNs powerOn pullUps " +
      "cellPitch cellDots pitch registers control ram send flush light probe output sample change " +
      "rise fall dotWidth dotHeight capturedReady awaitReady allow").replaceAll(" ", "|")
  })$`,
);

/**
 * Leaves out of the element what it cannot reach: figures that it never reads, ROMs that no module
 * has, and the driver's reading code, which refuses first because R/W is tied to ground.
 */
export const lean: Plugin = {
  name: "lean",
  setup(build) {
    const replace = (file: string, name: string, value: object) => {
      // A segment's `controller` is a number, and is needed.
      const json = JSON.stringify(value, (key, v) => UNREAD.test(key) && isNaN(v) ? undefined : v);
      const filter = new RegExp(`[\\\\/]${file}\\.ts$`);
      build.onLoad({ filter }, () => ({ contents: `export const ${name} = ${json};` }));
    };
    for (const [name, data] of Object.entries(MODULES)) replace(name.toLowerCase(), name, data);
    replace("dots.gen", "ROM_DOTS", fitted(ROM_DOTS));
    replace("characters.gen", "ROM_CHARACTERS", fitted(ROM_CHARACTERS));
    build.onLoad(
      { filter: /character([\\/]self_test|[\\/]read_back|_port_reads)\.ts$/ },
      async ({ path }) => ({
        contents: Object.keys(await import(pathToFileURL(path).href))
          .map((name) => `export let ${name};`).join(""),
      }),
    );
  },
};
