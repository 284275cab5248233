/// <reference lib="dom" />
// The <dotglass-lcd> element.
import { open as openCharacter } from "./character.ts";
import type { Open, Part } from "./part.ts";

const STYLE = "<style>" +
  ":host{display:inline-block;width:26rem;max-width:100%}" +
  ":host([hidden]){display:none}" +
  "div{padding:3.5%;border:5px solid #17603a;border-radius:8px;background:#191b1c;color:#fff}" +
  "canvas{display:block;border-radius:3px}" +
  "</style><div part=bezel></div>";

/** After a pause, such as a hidden tab's, the module's time moves on by no more than this. */
const LONGEST_STEP_MS = 100;

/** A simulated module with a driver wired to it. */
export class DotglassLcd extends HTMLElement {
  static observedAttributes = ["module", "geometry", "text"];
  readonly #bezel: Element;
  #canvas!: HTMLCanvasElement;
  #part: Part | undefined;
  #ready!: Promise<this>;
  #chosen = "";
  #text = "";
  #written: string | undefined;
  #request = 0;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.innerHTML = STYLE;
    this.#bezel = root.lastElementChild!;
    new MutationObserver(() => this.#update())
      .observe(this, { childList: true, characterData: true, subtree: true });
    // This also hears of removal from the page, so a module that is out of sight costs nothing.
    new IntersectionObserver((entries) => {
      cancelAnimationFrame(this.#request);
      if (entries.pop()!.isIntersecting) this.#animate(0, 0);
    }).observe(this);
  }

  /** Gives the element once its module is running. It rejects for an unknown module. */
  get ready(): Promise<this> {
    this.#update();
    return this.#ready;
  }

  /** The module's simulator. */
  get simulator(): Part["simulator"] | undefined {
    return this.#update()?.simulator;
  }

  /** The driver that is wired to it. */
  get driver(): Part["driver"] | undefined {
    return this.#update()?.driver;
  }

  /** The simulated touch panel, on the graphic module. */
  get touch(): Part["touch"] {
    return this.#update()?.touch;
  }

  connectedCallback(): void {
    this.#update();
  }

  attributeChangedCallback(): void {
    this.#update();
  }

  #attribute(name: string): string | undefined {
    return this.getAttribute(name) ?? undefined;
  }

  #update(): Part | undefined {
    const id = this.#attribute("module") ?? "BC-1602B", geometry = this.#attribute("geometry");
    if (this.#chosen !== (this.#chosen = `${[id, geometry]}`)) {
      this.#ready = this.#open(id, geometry);
    }
    const content = Array.from(
      this.childNodes,
      (node) => node.nodeName === "BR" ? "\n" : node instanceof Comment ? "" : node.textContent,
    );
    // Indentation and blank lines in markup are the page's layout, not the text's.
    const text = this.#attribute("text") ??
      content.join("").split("\n").map((line) => line.trim()).filter(Boolean).join("\n");
    if (this.#part && text !== this.#text) {
      this.#part.write((this.#text = text).split(/\r?\n/));
      this.#written = this.#part.simulator.text?.().join(" ");
    }
    return this.#part;
  }

  async #open(id: string, geometry?: string): Promise<this> {
    const canvas = this.#canvas = document.createElement("canvas");
    const family = /^\s*ABG/i.test(id) ? "graphic" : /^\s*AFS/i.test(id) && "tft";
    canvas.role = "img";
    this.#bezel.replaceChildren(canvas);
    this.#part = this.#written = undefined;
    this.#text = "";
    try {
      const open: Open = family
        ? (await import(new URL(`dotglass-lcd-${family}.js`, import.meta.url).href)).open
        : openCharacter;
      if (canvas === this.#canvas) this.#part = open(canvas, id, geometry);
    } catch (error) {
      canvas.replaceWith((error as Error).message);
      throw error;
    }
    this.#update();
    return this;
  }

  #animate(nowMs: number, lastMs: number): void {
    this.#request = requestAnimationFrame((nextMs) => this.#animate(nextMs, nowMs || nextMs));
    if (!this.#part) return;
    const { simulator, view, pass } = this.#part;
    pass(Math.min(nowMs - lastMs, LONGEST_STEP_MS));
    const frame = simulator.frame();
    const contrast = parseFloat(this.#attribute("contrast")!);
    view.contrast = contrast >= 0 ? Math.min(contrast, 1) : contrast < 0 ? 0 : 0.5;
    const backlight = frame.backlight && !/^off$/i.test(this.#attribute("backlight")!);
    view.draw({ ...frame, backlight }, nowMs - lastMs);
    // The markup has the letters that the ROM lacks, so it stands until a script writes over it.
    const rows = simulator.text?.().join(" ");
    const text = rows === this.#written ? this.#text : rows!;
    const label = this.#attribute("alt") ?? (text.replace(/[\0- ]+/g, " ").trim() || "LCD");
    if (this.#canvas.ariaLabel !== label) this.#canvas.ariaLabel = label;
  }
}

if (!customElements.get("dotglass-lcd")) customElements.define("dotglass-lcd", DotglassLcd);
