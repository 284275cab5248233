import { quote, refuse } from "../../src/check.ts";
import type { BoardKind } from "./board_kind.ts";
import { BOARD_KINDS } from "./table.ts";

/** Capitals and digits alone, so that `Puck.js` is `PUCKJS`. */
function plain(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d]/g, "");
}

/** The share of the pairs of neighbouring letters in `typed` that `name` has too. */
function likeness(typed: string, name: string): number {
  const pairs = Array.from(typed.slice(1), (_, i) => typed.slice(i, i + 2));
  return pairs.filter((pair) => name.includes(pair)).length / Math.max(pairs.length, 1);
}

/** The board of that name, in any letter case. A wrong name is refused with the near ones. */
export function findBoardKind(name: string): BoardKind {
  const typed = plain(name);
  const found = BOARD_KINDS.find((kind) => plain(kind.name) === typed);
  if (found) return found;
  const names = BOARD_KINDS.map((kind) => kind.name);
  const best = Math.max(...names.map((known) => likeness(typed, plain(known))));
  const near = names.filter((known) => likeness(typed, plain(known)) === best);
  const advice = best >= 0.5 ? `did you mean ${near.join(" or ")}?` : `try ${names.join(", ")}`;
  return refuse("find the board", `${quote(name)} is not known; ${advice}`);
}

/** What a board of this kind has in `process.env.BOARD`. */
export function reportedName(kind: BoardKind): string {
  return kind.reportsAs ?? kind.name;
}
