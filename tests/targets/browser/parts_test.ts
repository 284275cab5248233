// The parts of the browser target that need no browser.
import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { findModule, MODULES } from "../../../mod.ts";
import { buildBrowser } from "../../../workbench/playground/build.ts";
import { readExamples } from "../../../workbench/playground/build/examples.ts";
import { BUSES, rewire } from "../../../workbench/playground/buses.ts";
import { prepare } from "../../../workbench/playground/prepare.ts";
import { Store } from "../../../workbench/playground/store.ts";
import { wiringRows } from "../../../workbench/playground/wiring_rows.ts";
import { serve } from "../../../workbench/playground/serve.ts";
import { findHookup, wireUp } from "../../../workbench/emulator/run/bench.ts";
import { runProgram } from "../../../workbench/emulator/run/run_program.ts";
import { bundleModule } from "../../../workbench/bundler/module.ts";
import { MODULE_NAMES } from "../../../workbench/bundler/names.ts";
import { BOARDS, STAND_IN } from "../../boards.ts";
import { inTempDir } from "../../lcd.ts";

async function prepared(code) {
  const used = MODULE_NAMES.filter((name) => code.includes(name));
  const sources = await Promise.all(used.map(async (name) => [name, await bundleModule(name)]));
  return prepare(code, Object.fromEntries(sources));
}

async function runOn(board, kind, code, ms) {
  const module = MODULES.find((module) => module.kind === kind), program = await prepared(code);
  const hookup = findHookup(program, module, 0), { sim } = wireUp(board, module, hookup);
  assertEquals(runProgram(board, program, ms), undefined, code);
  return { sim, hookup };
}

describe("the playground's programs", () => {
  it("the examples draw, and only the mistake breaks a rule", async () => {
    for (const { kind, title, code } of readExamples()) {
      const { sim } = await runOn(STAND_IN.create(), kind, code, 300);
      assertEquals(sim.violations.length > 0, title === "A timing mistake", title);
      if (kind !== "tft") assertStringIncludes(sim.dots().join(), "#");
    }
  });

  for (const { name, it, create } of BOARDS) {
    it(`each bus's code runs on ${name}, on the pins of its table`, async () => {
      const USES = { character: 'lcd.print("H");', graphic: "g.setPixel(0, 0).flip();", tft: "" };
      for (const [kind, buses] of Object.entries(BUSES)) {
        let code = USES[kind];
        for (const bus of buses) {
          code = rewire(code, kind, bus);
          // Firmware is slow to emulate, and only its hardware buses are particular about pins.
          if (name !== STAND_IN.name && !bus.setUp) continue;
          const { sim, hookup } = await runOn(create(), kind, code, 0);
          assertEquals([hookup.lines, sim.violations], [bus.hookup.lines, []], bus.title);
          assertEquals(code.split(/connect|setup/).length, bus.setUp ? 3 : 2, code);
          if (kind === "tft") assertEquals(sim.registers.written[6], 1);
          else assertEquals(sim.dots()[0][0], "#", bus.title);
        }
      }
    });
  }

  it("have an escape of any form sent as UTF-8", async () => {
    const { code } = await prepare(String.raw`print("\u{3a9}");`, {});
    assertEquals(code, String.raw`print("\xce\xa9");`);
  });

  it("are refused with the line of what a board would not run", async () => {
    const CASES = [
      ["let a;\nprint(1);\nlet a;\nprint(2);", 3, "already been declared"],
      ['\nimport { connect } from "ST7066";', 2, "use require"],
      ["var a;\r\na ||= 1;", 2, "lacks ||="],
      ["var a;\nprint(`${a?.b}`);", 2, "optional chains"],
      ["try {}\ncatch {}", 2, "catch without a variable"],
      ["f();\nfunction f() {}", 1, "does not hoist"],
      ['"é";\nvar f = (a = 1) => a;', 2, "default parameters"],
      [" ".repeat(600_000), undefined, "larger than 512 KiB"],
    ];
    for (const [code, line, message] of CASES) {
      assertEquals((await assertRejects(() => prepare(code, {}), Error, message)).line, line, code);
    }
  });
});

describe("wiringRows", () => {
  it("follows each sheet's pins, and leaves no supply or backlight pin open", () => {
    const rows = (module) => wiringRows(module, BUSES[module.kind][0].hookup);
    const ends = (id) => rows(findModule(id)).map(([pin, name, end]) => `${pin} ${name} ${end}`);
    assertEquals(ends("ABG128064A15").slice(14, 17), ["15 CS1 D2", "16 CS2 D3", "17 RST 5 V"]);
    assertEquals(ends("AFS480234TG").slice(25, 28), ["26 VDDIO 3.3 V", "27 /CS D5", "28 SDA D3"]);
    for (const [, name, end] of MODULES.flatMap(rows)) {
      if (end === "Leave open") assert(/^(DB[0-3]|NC)$/.test(name), `${name} is left open`);
    }
  });
});

describe("Store", () => {
  const shelfWith = (text) => {
    const shelf = { text, getItem: () => shelf.text, setItem: (_, text) => shelf.text = text };
    return () => shelf;
  };
  const FRESH = { moduleId: "BC-1602B", programs: {}, stuck: false };

  it("reads its first format, and writes the version", () => {
    const saved = { moduleId: "HY-1602F", programs: { tft: "1" }, stuck: true };
    const shelf = shelfWith(JSON.stringify({ version: 1, ...saved }));
    const store = new Store(shelf);
    assertEquals([store.saved, store.save()], [saved, undefined]);
    assertEquals(JSON.parse(shelf().text), { version: 1, ...saved });
  });

  it("takes nothing from what is corrupt", () => {
    const wrong = '{"version":1,"moduleId":"x","programs":{"tft":5},"stuck":"no"}';
    for (const text of [null, "", "null", "[1]", "{", '{"version":1,"programs":null}', wrong]) {
      assertEquals(new Store(shelfWith(text)).saved, FRESH);
    }
  });

  it("leaves a later version's edits alone", () => {
    const shelf = shelfWith('{"version":2}');
    assertStringIncludes(new Store(shelf).save(), "later version");
    assertEquals(shelf().text, '{"version":2}');
  });
});

describe("the build and the server", () => {
  it("the build gives the size of the element, and credits what it bundles", () =>
    inTempDir(async (folder) => {
      assertMatch(await buildBrowser(folder), /^dotglass-lcd.js is \d+ bytes gzipped$/);
      assertStringIncludes(await Deno.readTextFile(`${folder}/LICENSES.txt`), "@codemirror/view");
    }));

  it("the server has its own files alone, on loopback, and names a port that is taken", async () => {
    const { url, server } = await serve({ "index.html": "page" }, 0);
    const get = async (path, method) => {
      const response = await fetch(url + path, { method });
      return [response.status, await response.text()];
    };
    try {
      assertEquals(server.address().address, "127.0.0.1");
      assertEquals(await get("?a=b"), [200, "page"]);
      for (const path of ["deno.json", "constructor"]) assertEquals((await get(path))[0], 404);
      assertEquals((await get("", "POST"))[0], 405);
      await assertRejects(() => serve({}, server.address().port), Error, "it is in use");
    } finally {
      server.closeAllConnections();
      await new Promise((closed) => server.close(closed));
    }
  });
});
