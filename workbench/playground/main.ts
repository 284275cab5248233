/// <reference lib="dom" />
// The playground's page.
import { findModule, type LcdModule, MODULES } from "../../src/modules/find.ts";
import { ASSETS } from "./assets.ts";
import { Bench } from "./bench.ts";
import { rewire } from "./buses.ts";
import { appendLog, byId, h, setOptions, setText } from "./dom.ts";
import { Editor } from "./editor.ts";
import type { Failure, Report } from "./messages.ts";
import { startBoardPanel } from "./panels/board.ts";
import { startCapturePanel } from "./panels/capture.ts";
import { GlyphPanel } from "./panels/glyph.ts";
import { prepare } from "./prepare.ts";
import { type Activity, Runner } from "./runner.ts";
import { Store } from "./store.ts";
import { startTabs } from "./tabs.ts";

const store = new Store(() => localStorage);
const runner = new Runner(ASSETS.worker, hear);
const editor = new Editor(byId("editor"), (text) => {
  store.saved.programs[module.kind] = text;
  save();
}, run);
const bench = new Bench((poke) => runner.poke(poke), (bus) => {
  editor.text = rewire(editor.text, module.kind, bus);
  run();
});
const glyphs = new GlyphPanel((code) => {
  editor.insertLines(code);
  run();
});
let module: LcdModule;
/** The name of the capture that is playing, if it is not the program that runs. */
let capture: string | undefined;
let isStarting = false;

function save(): void {
  const cause = store.save();
  setText(byId("storage-note"), cause ? `Edits will not survive a reload: ${cause}.` : "");
}

function setStuck(stuck: boolean): void {
  if (store.saved.stuck !== (store.saved.stuck = stuck)) save();
}

function setStatus(text: string, canStop: boolean): void {
  setText(byId("status"), text);
  byId("stop").disabled = !canStop;
  byId("jolts").disabled = !canStop || capture !== undefined;
}

function showFailure(failure?: Failure): void {
  const line = failure?.line;
  const link = line
    ? [
      h("button", { className: "link", onclick: () => editor.goToLine(line) }, `Line ${line}`),
      ": ",
    ]
    : [];
  byId("error").replaceChildren(...failure ? [...link, failure.message.slice(0, 2000)] : []);
  editor.markLine(line);
}

function hear(activity: Activity, { snapshot, output = "", failure }: Report): void {
  if (snapshot) bench.take(snapshot);
  appendLog(byId("console"), output);
  if (failure) showFailure(failure);
  isStarting = activity === "starting";
  if (capture === undefined) setStuck(isStarting || activity === "busy");
  const ended = activity === "ended";
  const text = failure
    ? "Stopped by an error"
    : capture !== undefined
    ? `${ended ? "Replayed" : "Replaying"} ${capture}`
    : activity === "busy"
    ? "Busy. If this is an endless loop, press Stop"
    : activity === "starting"
    ? "Starting"
    : "Running";
  setStatus(text, !ended);
}

function startAfresh(captureName?: string): void {
  capture = captureName;
  runner.stop();
  bench.clear();
  showFailure();
  byId("console").textContent = "";
}

async function run(): Promise<void> {
  startAfresh();
  setStuck(true);
  try {
    const program = await prepare(editor.text, ASSETS.modules);
    runner.start({ type: "run", moduleId: module.id, program, faults: bench.faults.faults });
  } catch (error) {
    hear("ended", { failure: error as Failure });
  }
}

function choose(id: string): void {
  const before = module?.kind;
  module = findModule(store.saved.moduleId = byId("module").value = id);
  bench.setModule(module);
  if (module.kind === before) return;
  const examples = ASSETS.examples.filter(({ kind }) => kind === module.kind);
  const titles = examples.map(({ title }) => [title, title] as const);
  setOptions(byId("example"), [["", "Load an example…"], ...titles]);
  editor.open(store.saved.programs[module.kind] ?? examples[0].code);
  glyphs.setModule(module);
}

function sizeOf(module: LcdModule): string {
  if (module.kind === "character") return `${module.geometry.columns}×${module.geometry.rows}`;
  const { widthDots, heightDots } = module.glass;
  return `${widthDots}×${heightDots} ${module.kind === "tft" ? "TFT" : "touch"}`;
}

setOptions(byId("module"), MODULES.map((one) => [one.id, `${one.id} · ${sizeOf(one)}`]));
byId("module").onchange = () => {
  choose(byId("module").value);
  run();
};
byId("example").onchange = () => {
  const example = ASSETS.examples.find(({ title }) => title === byId("example").value);
  byId("example").value = "";
  if (!example) return;
  editor.text = example.code;
  run();
};
byId("run").onclick = run;
byId("stop").onclick = () => {
  runner.stop();
  setStatus("Stopped", false);
  byId("run").focus();
};
// A program that is left in its first moments has not hung. A tab that crashes never gets here.
addEventListener("pagehide", () => isStarting && setStuck(false));
startTabs();
startCapturePanel((file, pins, running) => {
  startAfresh(file.name);
  runner.start({ type: "replay", moduleId: module.id, file, pins, running });
});
startBoardPanel(() =>
  prepare(editor.text, ASSETS.modules).catch((error: Failure) => {
    showFailure(error);
    throw error;
  })
);
choose(store.saved.moduleId);
if (store.saved.stuck) {
  setStatus("Not started, as it hung last time. Press Run to try again", false);
} else run();
