import { assertEquals, assertNotEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runInNewContext } from "node:vm";
import { findProblems } from "../../../workbench/bundler/language.ts";
import { parse } from "../../../workbench/script/syntax.ts";
import { PICO, SMALL_PICO } from "../../boards.ts";

const REFUSED = [
  ["(function (a = 2) { return a })()", "default parameters"],
  ["var [a1] = [1]; a1", "destructuring"],
  ["var a2; [a2] = [1]; a2", "destructuring"],
  ["Math.max(...[1, 2])", "spread"],
  ["out: for (;;) break out; 1", "labels"],
  ["(function* () { yield 1 })().next().value", "generators"],
  ["typeof (async function () {})", "async"],
  ["new (class { #a = 1; f() { return this.#a } })().f()", "#private"],
  ["({ ['a']: 1 })", "computed keys"],
  ["String(1n)", "BigInt"],
  ["(function () { switch (2) { default: return 0; case 2: return 1 } })()", "case after default"],
  ["(function () { var of = 1; return of })()", 'variables named "of"'],
  ["class A { delete() { return 5 } }; new A().delete()", 'methods named "delete"'],
  ["(function () { return (() => arguments[0])(9) })(3)", "arguments"],
  ["/a?b/.test('b')", "? in a regular"],
  ["/a{2}/.test('aa')", "{2} in a regular"],
  ["(function () { return f(); function f() { return 1 } })()", "f is used before"],
  ["function g1() { return g2() } var r = g1(); function g2() { return 1 } r", "g2 is used before"],
  ["(function () { leak = 1; var leak; return typeof globalThis.leak })()", "leak is used before"],
  ["var fs1 = []; for (let i = 0; i < 2; i++) fs1.push(() => i); fs1[0]()", "loop variable i"],
  ["new Map().size", "Map"],
  ["Math.trunc(1.5)", "Math.trunc"],
  ["Uint8Array.from([1])[0]", "Uint8Array.from"],
  ["'a'.codePointAt(0)", "codePointAt"],
];

const REFUSED_WHEN_SMALL = [
  ["class B {}; typeof B", "classes"],
  ["/a/.test('a')", "regular expressions"],
  ["({ get a() { return 1 } }).a", "getters"],
  ["'a'.repeat(2)", "repeat"],
  ["var f; { let a = 1; f = function () { return a } } { let a = 2 } f()", "no block scope"],
];

const ALLOWED = [
  "function f() { return g() } function g() { return 1 } f()",
  "function f(a) { if (!a) return; g() } f(0); function g() {}",
  "typeof Map == 'function' && new Map()",
  "Math.trunc = Math.trunc || Math.floor; Math.trunc(1)",
  "var Set = function () {}; new Set()",
  "({ at: function () {} }).at()",
  "/a\\?[?]+/.test('a')",
  "for (let i = 0; i < 2; i++) { const j = i; [].map(() => j) }",
  "({ default: 1, get: 2 }).default ?? 3",
];

const causes = (code, small) => findProblems(parse(code), small).map((p) => p.cause).join("\n");

function outcome(run) {
  try {
    return JSON.stringify(run());
  } catch {
    return "an error";
  }
}

for (
  const [cases, small, board] of [[REFUSED, false, PICO], [REFUSED_WHEN_SMALL, true, SMALL_PICO]]
) {
  describe(`the language check${small ? " for small builds" : ""}`, () => {
    it("names each thing that is lacking", () => {
      for (const [code, cause] of cases) assertStringIncludes(causes(code, small), cause);
    });

    board.it("refuses only what the firmware gets wrong", () => {
      const pico = board.create();
      for (const [code] of cases) {
        const right = JSON.stringify(runInNewContext(code));
        assertNotEquals(outcome(() => pico.evaluate(code)), right, code);
      }
    });
  });
}

describe("the language check on sound code", () => {
  it("finds nothing", () => {
    for (const code of ALLOWED) assertEquals(causes(code, false), "", code);
    for (const [code] of REFUSED_WHEN_SMALL) assertEquals(causes(code, false), "", code);
  });
});
