import { type LcdModule, MODULES } from "../../src/modules/find.ts";

const KEY = "dotglass-playground";
const VERSION = 1;

/** What outlives a reload. */
export interface Saved {
  moduleId: string;
  /** The editor's text for each family of modules. */
  readonly programs: Partial<Record<LcdModule["kind"], string>>;
  /** A program had the worker tied up, so it is not to be started unasked. */
  stuck: boolean;
}

/** The part of `localStorage` that is used. */
export interface Shelf {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

/** Keeps the page's state in storage that may be absent, full, corrupt or from a later version. */
export class Store {
  readonly saved: Saved = { moduleId: MODULES[0].id, programs: {}, stuck: false };
  readonly #shelf: () => Shelf;
  #isFromLater = false;

  /** `shelf` is a function since even naming `localStorage` can throw. */
  constructor(shelf: () => Shelf) {
    this.#shelf = shelf;
    try {
      const { version, moduleId, programs, stuck } = JSON.parse(shelf().getItem(KEY)!);
      this.#isFromLater = version > VERSION;
      if (version !== VERSION) return;
      this.saved.stuck = stuck === true;
      for (const { id, kind } of MODULES) {
        if (id === moduleId) this.saved.moduleId = id;
        if (typeof programs?.[kind] === "string") this.saved.programs[kind] = programs[kind];
      }
    } catch { /* The defaults stand. */ }
  }

  /** Writes `saved`. Returns why it could not, if it could not. */
  save(): string | undefined {
    if (this.#isFromLater) return "a later version's edits are stored here";
    try {
      this.#shelf().setItem(KEY, JSON.stringify({ version: VERSION, ...this.saved }));
    } catch {
      return "this browser's storage is full or switched off";
    }
  }
}
