/// <reference lib="dom" />
// The worker: one job, and then pokes until the page ends it.
import { messageOf } from "../../../src/capture/doubt.ts";
import type { Job, Poke, Report } from "../messages.ts";
import { PANEL_ADVICE } from "./capture_advice.ts";
import { replay } from "./replay.ts";
import { run } from "./run.ts";

const report = (news: Report) => postMessage(news);
let poke: ((poke: Poke) => void) | undefined;

addEventListener("message", async ({ data }: MessageEvent<Job | Poke>) => {
  try {
    if (data.type === "run") poke = run(data, report);
    else if (data.type === "replay") await replay(data, report);
    else poke?.(data);
  } catch (error) {
    report({ failure: { message: messageOf(error as Error, PANEL_ADVICE) }, ended: true });
  }
});
