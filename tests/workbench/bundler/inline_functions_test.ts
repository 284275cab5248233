import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { inlineFunctions } from "../../../workbench/bundler/inline_functions.ts";

describe("inlineFunctions", () => {
  it("moves a function that is used once to its use", () => {
    assertEquals(inlineFunctions("var f = (a) => a + 1;use(f(2));"), "use(((a) => a + 1)(2));");
    assertEquals(inlineFunctions("var f = (a) => a;use(f);"), "use((a) => a);");
  });

  it("leaves one that is used twice, bound, in a method, recursive, or would capture another variable", () => {
    for (
      const code of [
        "var f = () => 1;use(f, f);",
        "var f = () => 1;use(f.bind(0));",
        "var f = () => 1;use({ method: () => f() });",
        "var f = () => f();",
        "var f = () => x;use(function (x) { return f; });",
        "var f = () => this;use(function () { return f; });",
      ]
    ) assertEquals(inlineFunctions(code), code);
  });
});
