import process from "node:process";
import { simulate, type SimulatorFor } from "../../../src/sim/simulate.ts";
import type { Command } from "../command.ts";
import { checkOutputs } from "../files.ts";
import { moduleFlag, numberFlag } from "../flags.ts";
import { animate } from "../live.ts";
import { say } from "../output.ts";
import { glassText, show, SHOW_FLAGS, SHOW_HELP, startVcd } from "../show.ts";

const help = `Usage: lcd demo [flags]

Runs the real driver against a simulated module, live in the terminal. Q or Ctrl-C ends it,
and B switches the backlight. It draws one frame and exits when output is not a terminal,
or with --time, --json or a file to save.

  --module ID         Default BC-1602B; \`lcd modules\` lists the ids
  --time MS           Draw the frame for this moment. Default 0
${SHOW_HELP}

Examples:
  lcd demo
  lcd demo --module ABG128064A15 --png demo.png`;

type Simulator = SimulatorFor<string>;
type Draw = (timeMs: number) => void;

async function startScene(sim: Simulator): Promise<Draw> {
  const scenes = {
    character: () => import("../demos/character.ts"),
    graphic: () => import("../demos/graphic.ts"),
    tft: () => import("../demos/tft.ts"),
  };
  const { start } = await scenes[sim.module.kind]();
  return (start as (sim: Simulator) => Draw)(sim);
}

function title({ module: { id, controller, glass } }: Simulator): string {
  return `${id} (${controller}, ${glass.widthDots}x${glass.heightDots} dots), simulated at its pins`;
}

function playLive(sim: Simulator, draw: Draw): Promise<void> {
  const startNs = sim.clock.nowNs();
  return animate((timeMs) => {
    // Idle time blinks a cursor. On the TFT it would only run video that nobody sees.
    if (sim.module.kind !== "tft") sim.clock.advanceTo(startNs + timeMs * 1e6);
    draw(timeMs);
    const status = `Violations: ${sim.log.count}   B: backlight   Q: quit`;
    return `${title(sim)}\n${glassText(sim.frame(), 2)}\n${status}`;
  }, (key) => {
    if (key.toLowerCase() === "b") sim.backlight = !sim.backlight;
  });
}

export const command: Command = {
  help,
  flags: { module: "string", time: "string", ...SHOW_FLAGS },
  maxArguments: 0,
  async run(_, flags) {
    const sim = simulate(moduleFlag(flags, "BC-1602B"));
    checkOutputs(flags, []);
    const timeMs = numberFlag(flags, "time", 0, 1e9) ?? 0;
    const isStill = !process.stdout.isTTY || process.env.TERM === "dumb" ||
      ["time", "json", "png", "svg", "vcd"].some((flag) => flags[flag] !== undefined);
    const stopVcd = startVcd(sim, flags);
    const draw = await startScene(sim);
    if (isStill) draw(timeMs);
    else await playLive(sim, draw);
    stopVcd();
    if (!flags.json) say(title(sim));
    return show(sim, flags);
  },
};
