import type { LcdModule } from "../../src/modules/find.ts";

/** A ready program. */
export interface Example {
  readonly kind: LcdModule["kind"];
  readonly title: string;
  readonly code: string;
}

/** What the build puts into the page's script, so that the page needs nothing once it has loaded. */
export interface Assets {
  /** The worker's source. */
  readonly worker: string;
  /** The source of each board module. */
  readonly modules: Readonly<Record<string, string>>;
  readonly examples: readonly Example[];
}

declare const BUILT_ASSETS: string;

export const ASSETS: Assets = JSON.parse(BUILT_ASSETS);
