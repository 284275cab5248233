import { Line } from "./port.ts";
import { selectCodes, selectLineNames } from "../modules/chip_selects.ts";
import type { LcdModule } from "../modules/find.ts";

/** A module's logic lines, as `Line` bits. A TFT's video lines are in neither. */
export interface ModuleLines {
  /** Those without which it cannot be driven. */
  readonly needed: number;
  /** Those that may be tied, or left open. */
  readonly optional: number;
}

const { RS, RW, E, E2, RST, CS, SCL, SDA } = Line;

/** The lines by which a host drives a module. */
export function linesOf(module: LcdModule): ModuleLines {
  switch (module.kind) {
    case "character": {
      const enables = module.geometry.controllers > 1 ? E | E2 : E;
      return { needed: RS | enables | 0xf0, optional: RW | 0x0f };
    }
    case "graphic": {
      const names = selectLineNames(selectCodes(module.selects));
      const selects = names.reduce((all, name) => all | Line[name], 0);
      return { needed: RS | E | selects | 0xff, optional: RW | RST };
    }
    case "tft":
      return { needed: CS | SCL | SDA, optional: 0 };
  }
}
