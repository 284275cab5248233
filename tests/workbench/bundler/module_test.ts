import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { bundleModule, MODULES } from "../../../workbench/bundler/module.ts";
import { MODULE_NAMES } from "../../../workbench/bundler/names.ts";
import { writeModule } from "../../../tools/build/modules.ts";
import { BOARDS, SMALL_BOARDS } from "../../boards.ts";
import { build, withEntry } from "./entries.ts";

// Each of these is lowered, or is something that a minifier turns into what Espruino misreads.
const HARD = `
const TABLE = { step: 2, inner: { size: 3 } }, SIZE = TABLE.inner.size * 4;
export function run(one: number, none?: any) {
  const out: unknown[] = [];
  let n = 4 * one, unset;
  const pick = (n++, one);
  out.push([5, 6][pick], n++ / 2, { default: 8 * one, n }.default / 2, n ** 2, SIZE + TABLE.step);
  out.push(\`a\${one}\${one}}\\n\${"}"}\\\${x}\`, "two\\nlines", none?.a.b, none?.() ?? 7, unset ||= 3);
  for (let i = 0; i < 2; i++) {
    let fresh;
    const twice = i * 2;
    out.push(fresh, twice, twice);
    fresh = out.length;
    if (fresh < 0) out.push(fresh);
  }
  const counter = { count: one, up() { return [1].map((by) => this.count += by)[0]; } };
  try { none.a(); } catch { out.push(counter.up()); }
  const early = (stop: number) => { for (const x of [stop]) { out.push(x); if (x) return; } };
  early(1), early(0);
  switch (one) { case 0: out.push("no"); break; default: out.push(typeof none === "undefined"); }
  return out;
}`;
const HARD_RESULT = [6, 2.5, 4, 36, 14, "a11}\n}${x}", "two\nlines", null, 7, 3]
  .concat(null, 0, 0, null, 2, 2, 2, 1, 0, true);

describe("a bundled module", () => {
  it("has no wrapper, and its constants are inlined", async () => {
    const other = `export const A = 4, B = A * 100 + 1, DATA = { ns: B, unused: 1 };
      export function unused([a]: number[]) { return a; }`;
    const entry = `import { DATA } from "./other.ts"; export function f() { return DATA.ns; }`;
    assertEquals(await build(entry, other), "exports.f=function(){return 401}");
  });

  it("leaves variables and objects that change or escape", async () => {
    const code = await build(`let n = 1; const o = { a: 1 }, p = { a: 1 };
      const bump = (x: any) => x.a++;
      export function f() { n++; o.a++; bump(p); return [n, o.a, p.a]; }`);
    const exports = {};
    new Function("exports", code)(exports);
    assertEquals(exports.f(), [2, 2, 2]);
  });

  it("keeps a ram directive and require", async () => {
    const code = await build(`declare const require: any;
      export function f(o: any) { "ram"; return require("X").open + o.secret; }`);
    assertMatch(
      code,
      /^exports\.f=function\(\w\)\{"ram";return require\("X"\)\.open\+\w\.secret\}$/,
    );
  });

  it("is refused with the file and line of what Espruino lacks", async () => {
    const entry = `export { f } from "./other.ts";`;
    for (const bad of ["(...a) => a", `() => "Ω"`, "() => new Set()", "= 1"]) {
      await assertRejects(
        () => build(entry, `\n\nexport const f = ${bad};`),
        Error,
        "other.ts:3: ",
      );
    }
    await assertRejects(() => build("// espruino: budget=1"), Error, '"budget=1" is not small');
    assertThrows(() => bundleModule("../ST7066"), Error, "not the name of a board module");
  });

  it("is written to a folder, and its size told", () =>
    withEntry("export function f() {}", async (entry, dir) => {
      assertEquals(await writeModule("M", entry, dir), "22 bytes");
      assertEquals(await Deno.readTextFile(`${dir}/M.js`), "exports.f=function(){}");
    }));

  it("is listed by name", () => {
    const files = [...Deno.readDirSync(MODULES)].map(({ name }) => name.replace(/\.ts$/, ""));
    assertEquals(MODULE_NAMES.toSorted(), files.sort());
  });
});

for (const board of [...BOARDS, ...SMALL_BOARDS]) {
  const small = SMALL_BOARDS.includes(board);
  const run = async (source) => {
    const made = board.create();
    made.addModule("M", await build(`// espruino:${small ? " small" : ""}\n${source}`));
    return made.evaluate(`require("M").run(1)`);
  };

  describe(`a bundled module on ${board.name}`, () => {
    board.it("means what its source meant", async () => assertEquals(await run(HARD), HARD_RESULT));
    if (small) return;

    board.it("gives each instance its own fields, and a class its own name", async () => {
      const source = `class Box { items: number[] = []; static made = 0;
        constructor(readonly size: number) { Box.made++; }
        copy() { return new Box(this.size); } }
        export function run(size: number) {
          const a = new Box(size), b = a.copy();
          a.items.push(1);
          return [a.items, b.items, b.size, Box.made];
        }`;
      assertEquals(await run(source), [[1], [], 1, 2]);
    });

    board.it("loads, for each module that is shipped", async () => {
      const made = board.create();
      for (const name of MODULE_NAMES) {
        made.addModule(name, await bundleModule(name));
        assert(made.evaluate(`Object.keys(require("${name}")).length`) > 0, name);
        made.evaluate("Modules.removeAllCached()");
      }
    });
  });
}
