/// <reference lib="dom" />
import type { Violation } from "../../../src/sim/violations.ts";
import { byId, h, setText } from "../dom.ts";
import { formatAt } from "../waveform/paint.ts";

/** Lists the violations of a run. The list only grows, so a button keeps its focus. */
export function showViolations(
  violations: readonly Violation[],
  count: number,
  reveal: (violation: Violation) => void,
): void {
  const list = byId("violation-list");
  if (!count) list.replaceChildren();
  for (const violation of violations.slice(list.children.length)) {
    const place = `${violation.rule} at ${formatAt(violation.timeNs, 100)}`;
    const link = h("button", { className: "link", onclick: () => reveal(violation) }, place);
    list.append(h("li", {}, link, h("p", {}, violation.message)));
  }
  setText(byId("violation-count"), count > 999 ? "999+" : `${count}`);
  byId("violation-count").classList.toggle("bad", count > 0);
  const first = count > violations.length ? `The first ${violations.length} of ${count}. ` : "";
  setText(
    byId("violation-note"),
    count
      ? `${first}Choose one to see it in the waveform.`
      : "None: every edge so far is within the datasheet.",
  );
}
