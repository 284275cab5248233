import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inspect } from "node:util";
import config from "../../deno.json" with { type: "json" };
import { itUnless } from "../it_unless.ts";
import { DRIVERS } from "./drivers.ts";
import { REPORTS } from "./reports.ts";
import { PARTS, SIMULATORS } from "./simulators.ts";
import { TARGETS } from "./targets.ts";
import { walk } from "./walk.ts";

// A row has `args(rig)`, and may have `use(made, rig)`, `methods` with their own sound arguments
// (null where there is nothing to walk), and `returned`, the arguments of a function that it returns.
const ROWS = { ...DRIVERS, ...SIMULATORS, ...REPORTS, ...TARGETS, ...PARTS };
/** The command is tested as a command, and the element in a browser. */
const paths = Object.values(config.exports).filter((path) => !/lcd\.ts$|browser/.test(path));
const EXPORTS = Object.assign(
  {},
  ...await Promise.all(paths.map((path) => import(`../../${path}`))),
);
/** Private to TypeScript alone, since Espruino has no # names. */
const PRIVATE = ["constructor", "begin", "send", "shiftBy", "read"];

const isClass = (value) => /^class\b/.test(String(value));

function callable(name) {
  const target = name.split(".").reduce((owner, key) => owner[key], EXPORTS);
  return isClass(target) ? (...args) => new target(...args) : target;
}

function methodsOf(prototype) {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value, set }]) => name !== "constructor" && (value || set))
    .map(([name]) => name);
}

function assertNoGarbage(result) {
  const text = inspect(result, { depth: 4, maxStringLength: null, maxArrayLength: 8 });
  assert(!/NaN|\[object|[^:] undefined|Infinity/.test(text), `Garbage in ${text}`);
}

/** A call of the export itself. If it is refused, no time has passed on the rig, so no pin moved. */
function construction(name, row) {
  const rig = row.rig?.(), startNs = rig?.clock?.nowNs();
  const check = (made, refused) => {
    if (refused) assertEquals(rig?.clock?.nowNs(), startNs);
    else if (row.use) row.use(made, rig);
    else if (!row.methods) assertNoGarbage(row.returned ? made(...row.returned) : made);
  };
  return { ...row, call: callable(name), args: row.args(rig), check };
}

function methodCall(name, row, method, args) {
  const rig = row.rig?.();
  const made = row.part ? row.part(rig) : callable(name)(...row.args(rig));
  const startNs = rig?.clock?.nowNs();
  const call = method === "returned"
    ? made
    : typeof made[method] === "function"
    ? (...args) => made[method](...args)
    : (value) => void (made[method] = value);
  const check = (result, refused) => {
    if (refused) assertEquals(rig?.clock?.nowNs(), startNs);
    else if (result !== made) assertNoGarbage(result);
    row.use?.(made, rig);
  };
  return { call, args: typeof args === "function" ? args() : args, check };
}

describe("bad arguments", () => {
  it("are tried on every exported function, class and method", () => {
    const missing = Object.entries(EXPORTS).flatMap(([name, value]) => {
      if (typeof value !== "function") return [];
      const row = ROWS[name];
      if (!row) return [name];
      if (!isClass(value)) return [];
      const listed = { ...row.methods };
      // CharacterLcd's base class is not exported, so its methods are listed here.
      const inherited = name === "CharacterLcd"
        ? methodsOf(Object.getPrototypeOf(value.prototype)).filter((m) => !PRIVATE.includes(m))
        : [];
      return [...methodsOf(value.prototype), ...inherited]
        .filter((method) => !(method in listed))
        .map((method) => `${name}.${method}`);
    });
    assertEquals(missing, []);
  });

  for (const [name, row] of Object.entries(ROWS)) {
    itUnless(row.skipped)(`to ${name} are refused in words, or do no harm`, async () => {
      const problems = row.part ? [] : await walk(name, () => construction(name, row));
      for (const [method, args] of Object.entries({ ...row.methods, returned: row.returned })) {
        if (!args) continue;
        problems.push(
          ...await walk(`${name}.${method}`, () => methodCall(name, row, method, args)),
        );
      }
      assert(!problems.length, `\n${problems.join("\n")}`);
    });
  }
});
