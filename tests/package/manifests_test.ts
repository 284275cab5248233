import { assert, assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { entryPoints } from "../../tools/entry_points.ts";
import { sourcesIn } from "../../tools/files.ts";
import { importGraph, reach } from "../../tools/import_graph.ts";
import { readJson } from "../tools/project.ts";

const [deno, npm] = [readJson("deno.json"), readJson("package.json")];
const entries = Object.values(entryPoints()).map((path) => path.slice(2));
const graph = importGraph(entries, { types: false });
const loadedBy = (subpath) => [...reach(graph, [deno.exports[subpath].slice(2)]).keys()];

describe("a subpath", () => {
  const DRIVERS = ["character", "widgets", "graphic", "tft", "touch", "draw", "bus", "linux"];
  const simulators = (subpath) => loadedBy(subpath).filter((file) => file.startsWith("src/sim/"));

  for (const name of DRIVERS) {
    it(`${name} loads no simulator and no package`, () => {
      assertEquals(simulators(`./${name}`), []);
      assertEquals(
        loadedBy(`./${name}`).filter((file) => !/^(src\/|targets\/|workbench\/|node:)/.test(file)),
        [],
      );
    });
  }

  it("that has the simulator is seen to load it", () => {
    assert(simulators(".").includes("src/sim/character/chip.ts"));
  });
});

describe("package.json", () => {
  it("has deno.json's name, version and licence", () => {
    for (const key of ["name", "version", "license"]) assertEquals(npm[key], deno[key]);
  });

  it("exports the code and types of every entry point", () => {
    const expected = Object.entries(entryPoints()).map(([subpath, source]) => {
      const stem = source.slice(2, -3);
      return [subpath, { types: `./dist/types/${stem}.d.ts`, default: `./dist/lib/${stem}.js` }];
    });
    assertEquals(npm.exports, {
      ...Object.fromEntries(expected),
      "./package.json": "./package.json",
    });
  });

  it("depends on just the packages that are loaded, at deno.json's versions", () => {
    const loaded = [...reach(graph, entries).keys()]
      .filter((file) => !graph.has(file) && !file.startsWith("node:"));
    assertEquals(
      Object.entries(npm.dependencies).map(([name, version]) => `npm:${name}@${version}`).sort(),
      loaded.map((name) => deno.imports[name]).sort(),
    );
  });
});

describe("deno.lock", () => {
  it("names no registry", () => {
    assertEquals(JSON.stringify(readJson("deno.lock")).match(/\w+:\/\/[^"]*/g), null);
  });
});

describe("the import map for JSR", () => {
  it("differs from deno.json's only in the standard library", () => {
    const { imports } = readJson("tests/std/jsr.json");
    assertEquals(Object.keys(imports), Object.keys(deno.imports));
    for (const [name, target] of Object.entries(imports)) {
      if (name.startsWith("@std/")) assertMatch(target, /^jsr:@std\//);
      else assertEquals(target, deno.imports[name]);
    }
  });

  it("is not gone around by any test", () => {
    const tests = sourcesIn("tests").filter((file) => !file.startsWith("tests/std/"));
    const direct = [...importGraph(tests)].filter(([file, imports]) =>
      tests.includes(file) && imports.some((to) => /^(node:(test|assert)|tests\/std\/)/.test(to))
    );
    assertEquals(direct.map(([file]) => file), []);
  });
});
