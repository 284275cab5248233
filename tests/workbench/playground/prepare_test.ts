import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { prepare } from "../../../workbench/playground/prepare.ts";
import { BOARDS } from "../../boards.ts";

const REFUSED = [
  ["var x = ;", "SyntaxError: Unexpected token ';'"],
  ["f(", "SyntaxError: Unexpected end of input"],
  ["let a; let a;", "SyntaxError: Identifier 'a' has already been declared"],
  ['import a from "A";', "Espruino lacks import and export; use require"],
  ["a?.b", "Espruino lacks optional chains (?.)"],
  ["a ||= 1", "Espruino lacks ||=, &&= and ??="],
  ["try {} catch {}", "Espruino lacks catch without a variable"],
  ["tag`a`", "Espruino lacks tagged templates"],
  ["var température = 21", "température has the letter é"],
];

describe("preparing the playground's program", () => {
  it("refuses with the cause and the line", async () => {
    for (const [code, cause] of REFUSED) {
      const { message, line } = await assertRejects(() => prepare(`// é\n${code}`, {}));
      assertStringIncludes(message, cause);
      assertEquals(line, 2, code);
    }
  });

  for (const board of BOARDS) {
    board.it(`keeps lines and statements apart on ${board.name}`, async () => {
      const source = [
        "var n = 2, text = `a",
        "${n ** 2}${n}`",
        "function f() { return `",
        "${n}` }",
        "function onInit() { return 1 }",
        "function onInit() { return 2 }",
        "n = `${n}${n}`.length",
        "missing()",
      ].join("\n");
      const made = board.create();
      const { code } = await prepare(source, {});
      assertEquals((await assertRejects(async () => await made.evaluate(code))).line, 8);
      assertEquals(made.evaluate("[text, f(), onInit()]"), ["a\n42", "\n2", 2]);
    });
  }
});
