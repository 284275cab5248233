// Each program runs on the stand-in and on real firmware, and both must give the stated result.
import { assertEquals, assertThrows } from "@std/assert";
import { describe } from "@std/testing/bdd";
import { BOARDS } from "../../boards.ts";

const VALUES = [
  [`var a = 1, unset; let b = 2; const c = 3; function d() { return 4 } class K {}`, undefined],
  [`[a, b, c, d(), typeof K, unset === undefined, global.a]`, [1, 2, 3, 4, "function", true, 1]],
  [
    `[typeof nothing, typeof D1, typeof [D1][0], typeof E.none]`,
    "undefined number number undefined".split(" "),
  ],
  [`["" + D5, D5 | 0, D5 instanceof Pin, !!D0, Pin(3) === D3, [D1]]`, ["D5", 5, true, true, true, [
    "D1",
  ]]],
  [String.raw`["é".length, "\xe9".length, "\u03a9".charCodeAt(0), "\\u03a9".length]`, [
    2,
    1,
    169,
    6,
  ]],
  [`String.fromCharCode(0x141, 66)`, "AB"],
  [`var u = new Uint8Array(4); u.set("abcdef", 1); u`, [0, 97, 98, 99]],
  [`u.set([1, 2], 9); u.set(u.subarray(1), 0); u`, [97, 98, 99, 99]],
  [`[Array.isArray(u.slice(1)), u.subarray(1) instanceof Uint8Array]`, [true, true]],
  [`new Uint8Array(u.buffer, 1, 2)`, [98, 99]],
  [`new Uint8Array(E.toArrayBuffer("hi"))`, [104, 105]],
  [`E.toString(65, [66, "C"], { data: [68], count: 2 }, u.buffer, 0x145)`, "ABCDDabccE"],
  [`E.toUint8Array("a", [1, [true]], { callback: () => 7 }, 2.7)`, [97, 1, 1, 7, 2]],
  [`var t = new Uint8Array(4); E.mapInPlace(new Uint8Array([1, 0, 9]), t, [5, 6]); t`, [
    6,
    5,
    0,
    0,
  ]],
  [`E.mapInPlace(new Uint8Array([0x12, 0x34]), t, undefined, 4); t`, [1, 2, 3, 4]],
  [`E.mapInPlace(new Uint8Array([0x12, 0x34]), t, (v, i) => v * 10 + i, -4); t`, [20, 11, 41, 32]],
  [`E.mapInPlace(E.toArrayBuffer("ab"), t); t`, [97, 98, 41, 32]],
  [`var w = new Uint16Array(1); E.mapInPlace(u, w, undefined, 16); w`, [0x6162]],
  [`[new Uint8Array(u.buffer, 2, 0), u.subarray(2, 2), u.buffer.length]`, [[99, 99], [], 4]],
  [`[Array.isArray(u.filter((v) => v)), Math.round(-1.5), Math.round(1.5)]`, [true, -2, 2]],
  [`E.CRC32("123456789")`, 0xcbf43926],
  [`E.decodeUTF8("é€Ω😀", { 0x20ac: "E" }, (c) => c.toString(16))`, "\xe9E3a91f600"],
  [`[E.reverseByte(0x13), E.clip(9, 1, 5), E.sum([1, 2.5]), Math.wrap(9, 5)]`, [0xc8, 5, 3.5, 4]],
  [`[typeof Map, typeof Symbol, typeof Math.trunc, typeof Deno]`, Array(4).fill("undefined")],
  [`pinMode(D9, "input_pullup"); pinMode(D8, "input_pulldown"); digitalRead([D9, D8, D9])`, 5],
  [`pinMode(D8, "output"); D8.set(); [D8.read(), D8.toggle(), getPinMode(D8)]`, [
    true,
    false,
    "output",
  ]],
  [`var info = D8.getInfo(); [info.port, info.num, info.mode]`, ["D", 8, "output"]],
  [`[E.toUint8Array(atob("AID/")), typeof process.env.BOARD]`, [[0, 0x80, 0xff], "string"]],
  [`function v() { return 1 } var held = v, was = v(); function v() { return 2 } [was, held()]`, [
    1,
    2,
  ]],
  ["var deg = 2; `<${deg && `${deg}°`}>`.length", 5],
  ["`${typeof D1} ${typeof nothing} ${typeof (nothing)}`", "number undefined undefined"],
  [`/°C/.test("21°C")`, true],
  [`var seen; digitalWrite({ write: (v) => seen = v }, 3); seen`, 3],
  [`getTime() < getTime()`, true],
  [`Modules.addCached("m", "var n=1;exports.f=function(){return n}"); require("m").f()`, 1],
  [`Modules.addCached("n", "module.exports=5"); [require("n"), typeof n]`, [5, "undefined"]],
  [`var o = {}, log = []; o.on("x", (v) => log.push(v)); o.emit("x", 1); log.push(0); log`, [0]],
  [`o.removeAllListeners("x"); o.emit("x", 2); log`, [0, 1]],
  [`({ on: (v) => v + 1 }).on(1)`, 2],
  [`var i = 0; for (;;) if (++i > 2) break; do i++; while (i < 9); i / 3 + /3/.test(i / 3)`, 4],
  [
    `var g = Graphics.createArrayBuffer(4, 8, 1, { vertical_byte: true, msb: false });
     g.setPixel(1, 2); [new Uint8Array(g.buffer), g.getModified(true), g instanceof Graphics]`,
    [[0, 4, 0, 0], { x1: 1, y1: 2, x2: 1, y2: 2 }, true],
  ],
];

const ERRORS = [
  [`missing`, `ReferenceError: "missing" is not defined`],
  [`early(); function early() {}`, `"early" is not defined`],
  [`require("Nope")`, `Module "Nope" not found`],
  [`digitalWrite(undefined, 1)`, "Invalid pin"],
  [`pinMode(D1, "sideways")`, "Unknown pin mode"],
  [`shiftOut([0, 1, 2, 3, 4, 5, 6, 7, 8], {}, 0)`, "Too many pins"],
  [`E.mapInPlace("ab", new Uint8Array(2))`, "should be array buffers"],
  [`E.toString(undefined)`, "Expecting Number or iterable"],
  [`new Uint8Array(2).set(1)`, "must be Array"],
  [`new Uint8Array("ab")`, "Unsupported first argument"],
  [`new Uint8Array(-1)`, "Invalid length"],
  [`var x = ;`, "SyntaxError"],
  [`throw "text"`, "text"],
];

const LATER = [
  [`setTimeout((v) => log.push(v), 8, "b"); setTimeout("log.push('a')", 2)`, ["a", "b"]],
  [`var id = setInterval(() => { if (log.push(0) == 3) clearInterval(id) }, 3)`, [0, 0, 0]],
  [`clearTimeout(setTimeout(() => log.push(1), 1))`, []],
  [`Promise.all([1, new Promise((go) => setTimeout(go, 2, 2))]).then((v) => log.push(v))`, [[
    1,
    2,
  ]]],
  [`Promise.resolve(1).then(() => { throw 5 }).catch((e) => log.push(e))`, [5]],
  [
    `pinMode(D7, "output"); setWatch((e) => log.push([e.state, e.pin]), D7, true);
     digitalPulse(D7, 1, [2, 2, 2])`,
    [true, false, true, false].map((state) => [state, "D7"]),
  ],
  [
    `pinMode(D6, "output");
     setWatch((e) => log.push(e.state), D6, { repeat: true, edge: "rising", debounce: 5 });
     digitalPulse(D6, 1, [1, 1, 1, 1])`,
    [true],
  ],
];

for (const { name, it, create } of BOARDS) {
  describe(`Espruino's semantics on ${name}`, () => {
    it("gives the same values", () => {
      const board = create();
      for (const [code, value] of VALUES) assertEquals(board.evaluate(code), value, code);
    });

    it("throws the same errors", () => {
      const board = create();
      for (const [code, text] of ERRORS) assertThrows(() => board.evaluate(code), Error, text);
    });

    it("runs timers, promises and watches alike", () => {
      const board = create();
      for (const [code, log] of LATER) {
        board.evaluate(`var log = []; ${code}; 0`);
        board.run(30);
        assertEquals(board.evaluate("log"), log, code);
      }
    });

    it("keeps only what the program prints", () => {
      const board = create();
      board.evaluate(`print("a", 1, [1, 2], D2); console.log({ c: null }); 5`);
      assertEquals(board.output, `a 1 [ 1, 2 ] D2\n{ "c": null }\n`);
    });

    it("gives the line of an error, in a timer too", () => {
      const board = create();
      const code = `var a;\nfunction f() {\n  a = 1;\n  a.b.c();\n}\nsetTimeout(f, 20);\nnone();`;
      assertEquals(assertThrows(() => board.evaluate(code)).line, 7);
      assertEquals(assertThrows(() => board.run(30)).line, 4);
    });

    it("leaves an error to a program that listens for it", () => {
      const board = create();
      board.evaluate(`process.on("uncaughtException", (e) => print("got", e));
        setTimeout(() => { throw 1 }, 1)`);
      board.run(10);
      assertEquals(board.output, "got 1\n");
    });

    it("stops an endless loop, even one that catches", () => {
      const code = "for (;;) try { while (1); } catch (e) {}";
      assertThrows(() => create().evaluate(code, 20), Error, "still busy after 20 ms");
    });
  });
}
