import { execFile } from "node:child_process";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { CharacterSimulator } from "../../../src/sim/character/simulator.ts";
import { upload } from "../../../workbench/flash/tool.ts";
import { PICO } from "../../boards.ts";
import { itUnless } from "../../it_unless.ts";
import { inTempDir, ROOT } from "../../lcd.ts";
import { listen, loopbackPico } from "../../loopback_pico.ts";
import { assertLegal } from "../../screens.ts";

const tool = Deno.env.get("DOTGLASS_ESPRUINO_TOOL");
const noTool = tool ? undefined : "set DOTGLASS_ESPRUINO_TOOL to the espruino command";
const WIRING = { RS: 0, E: 1, DB4: 2, DB5: 3, DB6: 4, DB7: 5 };
const PROGRAM = `import { connect } from "ST7066";
function onInit(): void {
  connect(D0, D1, D2, D3, D4, D5).show(["Flashed", \`\${6 * 7}\`]);
  setInterval(() => print("é", typeof require("Storage").read), 100);
}`;
const SHOWN = ["Flashed         ", "42              "];

/** Runs `lcd flash` without blocking, since the board runs in this process. */
function flash(source, args) {
  return inTempDir(async (dir) => {
    await Deno.writeTextFile(`${dir}/app.ts`, source);
    const words = ["run", "-A", "workbench/cli/lcd.ts", "flash", `${dir}/app.ts`, "--tool", tool];
    return new Promise((resolve) =>
      execFile(Deno.execPath(), [...words, ...args], { cwd: ROOT }, (error, stdout, stderr) => {
        resolve({ code: error?.code ?? 0, stdout, stderr });
      })
    );
  });
}

async function flashPico(source, ...args) {
  const pico = await loopbackPico();
  const sim = new CharacterSimulator("BC-1602B", { clock: pico.clock });
  pico.header.connect(sim.port, WIRING);
  const result = await flash(source, ["--port", pico.port, "--timeout", "30", ...args]);
  await pico.close();
  return { ...result, sim, firmware: pico.flash() };
}

/** What a Pico with this flash holds after it is powered on. */
function afterPowerOn(firmware) {
  const board = PICO.create({ firmware });
  return board.evaluate(`[require("Storage").list(), typeof onInit, Modules.getCached()]`);
}

describe("the espruino tool against an emulated Pico", () => {
  const it = itUnless(noTool ?? PICO.skipped);

  it("uploads to RAM, and returns though the program keeps printing", async () => {
    const { code, stdout, stderr, sim, firmware } = await flashPico(PROGRAM);
    assertEquals([code, stderr, sim.text()], [0, "", SHOWN]);
    assertLegal(sim);
    assertStringIncludes(stdout, "bytes, with ST7066");
    assertEquals(afterPowerOn(firmware), [[], "undefined", ["Storage"]]);
  });

  it("saves to flash, from where the program runs at the next power-on", async () => {
    const { code, stderr, sim, firmware } = await flashPico(PROGRAM, "--save");
    assertEquals([code, stderr, sim.text()], [0, "", SHOWN]);
    assertLegal(sim);
    assertEquals(afterPowerOn(firmware), [[".bootcde"], "function", ["ST7066", "Storage"]]);
  });

  it("exits 1 if the program throws, as it does for a module that nobody has", async () => {
    const { code, stdout } = await flashPico(`print("é"); require("Elsewhere")`);
    assertEquals(code, 1);
    assertStringIncludes(stdout, '...\né\nUncaught Error: Module "Elsewhere" not found');
  });
});

describe("the espruino tool with no board", () => {
  const it = itUnless(noTool);
  const refused = async (onSocket, cause) => {
    const { port, close } = await listen(onSocket ?? (() => {}));
    if (!onSocket) await close();
    await assertRejects(() => upload("1", { port, tool, limitMs: 30_000 }), Error, cause)
      .finally(close);
  };

  it("says that nothing listens", () => refused(undefined, "no board is at that address"));
  it("says that the port hung up", () => refused((socket) => socket.end(), "may be busy"));
  it("says that nothing answered", () => refused(() => {}, "no Espruino board answered"));
});

describe("upload", () => {
  const it = itUnless(Deno.build.os === "windows" ? "its mock tool is a shell script" : undefined);
  const withMock = (script, limitMs = 60_000) =>
    inTempDir(async (dir) => {
      await Deno.writeTextFile(`${dir}/mock`, `#!/bin/sh\n${script}`, { mode: 0o755 });
      return upload("1", { port: `${dir}/port`, save: false, tool: `${dir}/mock`, limitMs });
    });

  it("words the errors of the serialport package", async () => {
    for (
      const [words, cause] of [
        ["Error Resource temporarily unavailable Cannot lock port", "the port is busy"],
        ["Error: Device or resource busy, cannot open x", "the port is busy"],
        ["Opening COM3: Access denied", "the port is busy"],
        ["Error: Permission denied, cannot open x", "dialout"],
        ["serial: Port x not found", "no board is on that port"],
        ["TypeError: odd", "the espruino tool stopped: TypeError: odd"],
      ]
    ) await assertRejects(() => withMock(`echo "${words}" >&2`), Error, cause);
  });

  it("turns off every download and Bluetooth", async () => {
    const [json] = await withMock(`echo "--] $(cat job.json)"; echo Upload Complete`);
    const { noBle, espruino } = JSON.parse(json);
    assertEquals([noBle, espruino.MODULE_URL, espruino.COMPILATION], [true, "", false]);
    assert(espruino.BOARD_JSON_URL.startsWith("/"));
  });

  it("stops a tool that hangs", async () => {
    await assertRejects(() => withMock("tail -f /dev/null", 50), Error, "more than 0.05 s");
  });
});

describe("upload's arguments", () => {
  it("refuses a port that is none, and a tool that is missing", async () => {
    const options = { save: false, limitMs: 1000, tool: `${ROOT}/no-such-tool` };
    await assertRejects(() => upload("1", { ...options, port: "usb" }), Error, "a port looks like");
    await assertRejects(() => upload("1", { ...options, port: "COM3" }), Error, "did not start");
  });
});
