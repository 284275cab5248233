/// <reference lib="dom" />
import type { LcdModule } from "../../../src/modules/find.ts";
import type { Frame } from "../../../src/render/frame.ts";
import { renderPng } from "../../../src/render/png.ts";
import { glassCanvas } from "../../../targets/browser/canvas/glass_canvas.ts";
import { type Place, watchPointer } from "../../../targets/browser/canvas/pointer.ts";
import { byId, download, h } from "../dom.ts";
import type { Snapshot } from "../messages.ts";

/** The module itself, with its contrast and backlight controls. */
export class GlassPanel {
  #module!: LcdModule;
  #frame!: Frame;
  #view!: ReturnType<typeof glassCanvas>;
  #canvas!: HTMLCanvasElement;

  constructor(readonly touch: (place: Place | undefined) => void) {
    byId("save-png").onclick = () => {
      const png = renderPng(this.#lit(), { mix: true }) as Uint8Array<ArrayBuffer>;
      download(`${this.#module.id}.png`, "image/png", [png]);
    };
    byId("tap").onsubmit = (event) => {
      event.preventDefault();
      touch([byId("tap-x").valueAsNumber, byId("tap-y").valueAsNumber]);
      touch(undefined);
    };
  }

  setModule(module: LcdModule): void {
    const { id, kind, glass, controller, optics } = this.#module = module;
    this.#canvas = h("canvas", { id: "glass", role: "img" });
    this.#view = glassCanvas(this.#canvas, module);
    if (kind === "graphic") watchPointer(this.#canvas, this.#view, this.touch);
    byId("bezel").replaceChildren(this.#canvas);
    byId("bezel").dataset.kind = kind;
    byId("contrast").parentElement!.hidden = kind === "tft";
    byId("module-note").textContent =
      `${id}: ${glass.widthDots}×${glass.heightDots} dots, ${controller}, ${optics.mode}`;
    this.show(undefined);
  }

  /** Takes the glass from a snapshot, or with none blanks it. */
  show(snapshot: Snapshot | undefined): void {
    const { glass, kind } = this.#module;
    // The TFT is white where nothing drives it.
    const blank = () => new Uint8Array(glass.widthDots * glass.heightDots).fill(-(kind === "tft"));
    this.#frame = snapshot?.frame ?? { glass, levels: blank() };
    const text = snapshot?.text?.join(" ").replace(/[\0- ]+/g, " ").trim();
    const label = text || `The glass of the ${this.#module.id}`;
    if (this.#canvas.ariaLabel !== label) this.#canvas.ariaLabel = label;
    byId("tap").hidden = !snapshot?.hookup?.touch;
  }

  draw(elapsedMs: number): void {
    this.#view.contrast = byId("contrast").valueAsNumber;
    this.#view.draw(this.#lit(), elapsedMs);
  }

  #lit(): Frame {
    const backlight = this.#frame.backlight !== false && byId("backlight").checked;
    return { ...this.#frame, backlight };
  }
}
