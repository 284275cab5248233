import { quote, refuse } from "../../src/check.ts";
import type { Wires } from "../../src/sim/wires.ts";
import type { Flags } from "./command.ts";
import { textFlag } from "./flags.ts";
import { lineName } from "./wiring.ts";

/** Damages a simulator's wires as `--fault` says. */
export function injectFaults({ faults, lines }: Wires, flags: Flags): void {
  for (const item of textFlag(flags, "fault")?.split(",") ?? []) {
    const [kind, ...names] = item.trim().toLowerCase().split(":");
    const count = kind === "swap" || kind === "short" ? 2 : 1;
    if (!/^(?:open|low|high|swap|short)$/.test(kind) || names.length !== count) {
      const forms = "open:LINE, low:LINE, high:LINE, swap:LINE:LINE or short:LINE:LINE";
      refuse("use --fault", `${quote(item)} is not ${forms}`);
    }
    const [a, b] = names.map((name) => lineName("fault", name, lines));
    if (kind === "swap" || kind === "short") faults[kind](a, b);
    else if (kind === "open") faults.open(a);
    else faults.stuck(a, kind === "high" ? 1 : 0);
  }
}
