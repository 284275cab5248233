import { runInNewContext } from "node:vm";
import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { BOARDS, SMALL_PICO } from "../../boards.ts";
import { build } from "./entries.ts";

const count = (code, pattern) => code.match(pattern)?.length ?? 0;

describe("shrinking a module", () => {
  it("folds constants that are made from others, in other files and with Math", async () => {
    const other = `export const SET_DDRAM = 1 << 7, LINE = SET_DDRAM | 0x40;
      export const LONG = Math.ceil(1520 / 37), SPACE = " ".charCodeAt(0);`;
    const entry = `import * as chip from "./other.ts";
      export function f() { return [chip.LINE, chip.LINE, chip.LINE, chip.LONG, chip.SPACE]; }`;
    assertEquals(await build(entry, other), "exports.f=function(){return[192,192,192,42,32]}");
  });

  it("dissolves small functions in their callers, whatever their names", async () => {
    const code = await build(`function high(byte: number) { return byte >> 4; }
      const isShown = (control: number) => (control & 3) != 0;
      export function f(byte: number, control: number) {
        return isShown(control) ? high(byte) : isShown(byte);
      }`);
    assertEquals(count(code, /function|=>/g), 1, code);
  });

  it("dissolves one function twice in one caller", async () => {
    const code = await build(`function square(n: number) { return n * n; }
      export function f(n: number) { return [square(n++), square(n += 2)]; }`);
    assertEquals(count(code, /function|=>/g), 1, code);
  });

  it("does not write a function inside a closure that calls it", async () => {
    const code = await build(`declare const send: any;
      function sendAll(bytes: number[]) { for (const byte of bytes) send(byte); }
      export function connect() { return { show: (bytes: number[]) => sendAll(bytes) }; }`);
    assertMatch(code, /^function \w\(\w\)\{for/);
  });

  it("keeps one copy of a long text", async () => {
    const code = await build(`const CODE = "${"QUJD".repeat(20)}";
      export function f() { return atob(CODE); }
      export function g() { return CODE.length + CODE; }`);
    assertEquals(count(code, /(QUJD){20}/g), 1, code);
  });

  it("makes no scope for a block, unless its function makes closures", async () => {
    const loop = "for (let i = 0; i < n; i++) { const j = i * n; out.push(j, BY); }";
    const source = (by) => `export function f(n: number, out: any[]) { ${loop.replace("BY", by)} }`;
    assertEquals(count(await build(source("j")), /let|const/g), 0);
    assertMatch(await build(source("() => j")), /let|const/);
  });

  it("names no variable `of`", async () => {
    const names = Array.from({ length: 700 }, (_, i) => `v${i}`);
    const code = await build(`export function f(o: any) {
      let ${names.map((name) => `${name} = o.of.of()`)}; o.of(${names}); return [${names}]; }`);
    assertEquals(count(code, /[^.\w$]of\b/g), 0);
  });
});

// Each is sound as it is written, and becomes what Espruino runs wrongly if terser has its way.
const TRAPS = {
  "the variables that inlined calls leave": `
    function square(n) { return n * n; }
    export function run(one) { return [square(one++), square(one += 2)]; }`,
  "small functions that call each other": `
    function isEven(n) { return n == 0 || isOdd(n - 1); }
    function isOdd(n) { return n != 0 && isEven(n - 1); }
    export function run(one) { return [isEven(one), isOdd(one + 2)]; }`,
  "a function declared after an early return": `
    export function run(one) {
      if (!one) return;
      function down(n) { return n ? down(n - 1) + 1 : 0; }
      return [down(one), down(3)];
    }`,
  "a sum whose variable a call changes": `
    let total = 1;
    function bump(n) { for (; n--;) total *= 10; return 2; }
    export function run(one) { total = total + bump(one); bump(0); return total; }`,
  "an `in` before a loop": `
    export function run(one) {
      const table = { a: one };
      table["b" + one] = 2;
      const has = "b1" in table;
      for (let i = 0; i < 2; i++) table.a += has ? 1 : 10;
      return [has, table.a];
    }`,
  "a variable with no value in a loop, and one that hides another": `
    export function run(one) {
      const out = [];
      let seen = one;
      for (const turn of [1, 2]) {
        let seen;
        out.push(seen === undefined);
        seen = turn;
        out.push(seen);
      }
      return [out, seen++, seen];
    }`,
  "a factory's closures": `
    function counter(step) {
      let count = 0;
      function add() { return count += step; }
      function read() { return count; }
      add();
      return { add, read };
    }
    export function run(one) {
      const a = counter(one), b = counter(10);
      return [a.add(), b.add(), a.read()];
    }`,
};

for (const board of [...BOARDS, SMALL_PICO]) {
  describe(`a shrunk module on ${board.name}`, () => {
    board.it("gives what its source gives, and makes no global", async () => {
      const made = board.create();
      const globals = () =>
        made.evaluate("Object.keys(global).filter(function (n) { return n.length < 3 })");
      const before = globals();
      for (const [name, source] of Object.entries(TRAPS)) {
        const right = runInNewContext(`${source.replace("export", "")}; JSON.stringify(run(1))`);
        const options = board === SMALL_PICO ? "// espruino: small\n" : "";
        made.addModule("M", await build(options + source));
        assertEquals(made.evaluate(`require("M").run(1)`), JSON.parse(right), name);
        made.evaluate("Modules.removeAllCached()");
      }
      assertEquals(globals(), before);
    });
  });
}
