import { renderPng, renderRgba, renderSvg, renderTerminal } from "../src/render/mod.ts";
import { simulate } from "../src/sim/simulate.ts";
import { start as startCharacter } from "../workbench/cli/demos/character.ts";
import { start as startGraphic } from "../workbench/cli/demos/graphic.ts";
import { start as startTft } from "../workbench/cli/demos/tft.ts";

const sims = [simulate("BC-1602B"), simulate("ABG128064A15"), simulate("AFS480234TG")] as const;
startCharacter(sims[0])(0);
startGraphic(sims[1])(0);
startTft(sims[2])(0);

for (const sim of sims) {
  const frame = sim.frame();
  const into = renderRgba(frame);
  const { id } = sim.module;
  Deno.bench(`${id}: terminal, 24-bit colour`, () => void renderTerminal(frame, { colour: "rgb" }));
  Deno.bench(`${id}: RGBA, ${into.width}x${into.height}`, () => void renderRgba(frame, { into }));
  Deno.bench(`${id}: PNG`, () => void renderPng(frame));
  Deno.bench(`${id}: SVG`, () => void renderSvg(frame));
}
