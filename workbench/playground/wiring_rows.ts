import { Line, type LineName } from "../../src/bus/port.ts";
import type { LcdModule } from "../../src/modules/find.ts";
import { TOUCH_PANEL } from "../../src/modules/touch_panel.ts";
import type { TouchLead } from "../../src/touch/contracts.ts";
import type { Hookup } from "../emulator/run/hookup.ts";
import { PIN_NAMES } from "../emulator/stand_in/pin_names.ts";

/** A row of a wiring table. */
export type Row = readonly [pin: string, name: string, goesTo: string, purpose: string];

/** Where a pin goes when the board has no pin for it. */
function fixedEnd(name: string, module: LcdModule): string {
  if (/^(VSS|A?GND|R\/W)$/.test(name)) return "Ground";
  if (/^(VDD|VDDIO|RST)$/.test(name)) return `${module.dc.supplyV.typ} V`;
  if (/^(V0|VEE)$/.test(name)) return "Contrast trimmer";
  if (name === "NC") return "Leave open";
  if (module.kind === "tft") return name in Line ? "Video source" : "Panel's support circuit";
  if (/^(LED[+A]|A)$/.test(name)) return "Supply, current limited";
  return /^(LED[-K]|K)$/.test(name) ? "Ground" : "Leave open";
}

/** A row for each pin of a module, of its backpack and of its touch panel. */
export function wiringRows(module: LcdModule, hookup: Hookup): Row[] {
  const { lines = {}, touch, backlightPin } = hookup;
  const pinOf = (line: string) => PIN_NAMES[lines[line as LineName] ?? -1];
  const hasBackpack = module.kind === "character" && lines.SCL !== undefined;
  const rows: Row[] = module.pins.list.map(([name, purpose], i) => {
    const end = hasBackpack ? "Backpack" : pinOf(name.replace("/", "")) ?? fixedEnd(name, module);
    return [`${i + 1}`, name, end, purpose];
  });
  if (hasBackpack) {
    const signals = lines.CS === undefined
      ? [["SDA", "SDA", "I2C data"], ["SCL", "SCL", "I2C clock"]]
      : [["DAT", "SDA", "SPI data"], ["CLK", "SCL", "SPI clock"], ["LAT", "CS", "Latch"]];
    rows.unshift(
      ["Backpack", "GND", "Ground", "Ground"],
      ["Backpack", "VCC", fixedEnd("VDD", module), "Supply"],
      ...signals.map(([name, line, purpose]): Row => ["Backpack", name, pinOf(line), purpose]),
    );
  }
  for (const [name, purpose] of [["E2", "Second enable"], ["CS3", "Third select"]]) {
    if (pinOf(name)) rows.push(["–", name, pinOf(name), purpose]);
  }
  if (backlightPin !== undefined) {
    rows.push(["–", "Backlight", PIN_NAMES[backlightPin], "Switches it, through a transistor"]);
  }
  if (module.kind !== "graphic") return rows;
  return rows.concat(TOUCH_PANEL.leads.map((lead, i) => {
    const pin = PIN_NAMES[touch?.[lead.toLowerCase() as TouchLead] ?? -1];
    const purpose = `${lead[0]} plate${/XH|YR/.test(lead) ? "; needs an analogue input" : ""}`;
    return [`Touch ${i + 1}`, lead, pin ?? "Not used", purpose];
  }));
}
