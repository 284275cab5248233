import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ramScript, saveScript } from "../../../workbench/boards/upload/pieces.ts";
import { pretokenise } from "../../../workbench/boards/upload/pretokenise.ts";
import { joinUpload } from "../../../workbench/flash/upload.ts";
import { bytesLiteral } from "../../../workbench/script/text.ts";
import { SMALL_PICO, STM32, STM32_1600 } from "../../boards.ts";
import { send } from "./on_firmware.ts";

const programWith = (source, code = 'var got = require("Mine");') => ({
  code,
  modules: new Map([["Mine", source]]),
});

/** Forty functions of 200 characters each. */
const LARGE = Array.from(
  { length: 40 },
  (_, i) => `exports.f${i}=function(){return "${"x".repeat(200)}"};`,
)
  .join("");

describe("an upload in pieces", () => {
  it("is printable ASCII, and hides from the Web IDE only the modules that it holds", () => {
    const program = programWith('exports.a = "é\x01"', 'require("Mine"); require("DS18B20")');
    assertMatch(ramScript(program, false) + saveScript(program), /^[ -~\n]+$/);
    assertEquals(ramScript(program, false).match(/require\("\w+"\)/g), ['require("DS18B20")']);
  });

  for (const save of [false, true]) {
    const place = save ? "Storage" : "RAM";
    for (
      const [what, source] of [
        [
          "keeps its variables",
          "var a = 6\nlet b = 7 // é\nfunction f() { return a * b }\nexports.f = f",
        ],
        ["sets module.exports", "var a = 42;\nmodule.exports = { f: () => a };"],
        ["uses this", "var a = 42; this.f = () => a;"],
        ["has a require of its own", "var require = 42; var a = 0; exports.f = () => require;"],
      ]
    ) {
      STM32.it(`to ${place} leaves the globals alone, with a module that ${what}`, () => {
        const board = STM32.create();
        send(board, programWith(source), save);
        assertEquals(board.evaluate("[got.f(), typeof a, typeof b, typeof f]"), [
          42,
          ...Array(3).fill("undefined"),
        ]);
        const names = board.evaluate("Object.keys(global)");
        assertEquals(names.filter((name) => !/^([A-Z]|process$)/.test(name)), ["got"]);
      });
    }
  }

  STM32_1600.it("fits a module that does not fit as one line", () => {
    const whole = joinUpload(programWith(LARGE));
    assertThrows(() => STM32_1600.create().type(whole), Error);
    const board = STM32_1600.create();
    send(board, programWith(LARGE), false);
    assertEquals(board.evaluate("got.f39().length"), 200);
  });

  STM32.it("leaves a saved module's code in Storage, from where it runs at power-on", () => {
    const board = STM32.create({ storageBytes: 16 << 10 });
    send(board, programWith(LARGE), true);
    board.restart();
    assertEquals(board.evaluate("got.f39().length"), 200);
    assert(board.evaluate("E.getSizeOf(got)") * 13 < LARGE.length / 3);
  });
});

describe("pretokenised code", () => {
  const CODE = `var a=5,o={default:2,in:3};a>>>=1;a<<=2;a|=1;a^=2;a%=7;a*=3;a+= +"1";a-=- -1;
    function f(n){do{if(n--===3)continue;else if(!(n>=0))break}while(true);return typeof n}
    [a,a- --a,a+ ++a,o.default,"in"in o,f(4),"if (a) return",1 .toFixed(1),void 0==null]`;

  for (const firmware of [STM32, SMALL_PICO]) {
    firmware.it(`means the same on ${firmware.name}`, () => {
      const bytes = pretokenise(CODE);
      assert(bytes.length < 0.75 * CODE.length);
      assertEquals(
        firmware.create().evaluate(`eval(${bytesLiteral(bytes)})`),
        new Function("code", "return eval(code)")(CODE),
      );
    });
  }
});
