import { cpSync, realpathSync } from "node:fs";
import path from "node:path";
import { entriesOf, readPackages } from "@turnout/checks/workspace";
import { expectedOutput } from "@turnout/docs/src/extract.js";
import oldestCompiler from "typescript-5.4";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { consumers } from "../src/consumers.js";
import { installProjects } from "../src/install.js";
import { node, shell } from "../src/shell.js";
import { transpile } from "../src/transpile.js";
import { createTypeCheck } from "../src/type-check.js";

const CORE = "node_modules/@turnout/core";

// One has no DOM and the other no Node globals, so declarations that take either for granted fail.
const ON_NODE = { module: "nodenext", lib: ["es2022"], types: ["node"] };
const BUNDLED = {
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2022", "dom"],
  types: [],
};
const checkOnNode = createTypeCheck(ON_NODE);
const checkBundled = createTypeCheck(BUNDLED);
const checkOnOldest = createTypeCheck(ON_NODE, oldestCompiler);

let projects;
beforeAll(async () => {
  const layouts = consumers.map(({ name, dependencies, source }) => {
    const files = {
      "use.ts": source,
      "use.cts": source,
      "tsconfig.json": { compilerOptions: { ...ON_NODE, types: [] }, include: ["**/*.ts"] },
      "import/use.test.js": transpile(source, "esnext"),
      "require/use.test.cjs": transpile(source, "commonjs"),
      "second-core/use.test.js": transpile(source, "esnext"),
    };
    return [name, { dependencies, files }];
  });
  projects = await installProjects(Object.fromEntries(layouts), inject("tarballs"));
  return projects.remove;
});

test("every entry of every package has a consumer", () => {
  const unused = readPackages().flatMap((pkg) => {
    const sources = consumers.filter(({ uses }) => uses === pkg.name).map(({ source }) => source);
    return entriesOf(pkg)
      .map(({ specifier }) => specifier)
      .filter((specifier) => !sources.join().includes(`"${specifier}";`));
  });
  expect(unused).toEqual([]);
});

describe.concurrent.each(consumers)("the consumer of $name", ({ name, source, runner }) => {
  const project = (...file) => path.join(projects.dir, name, ...file);

  async function expectToWork(file) {
    // A test runner fails by itself, also when it finds no test.
    if (runner) return expect(node(runner(file), project())).resolves.toBeDefined();
    expect(expectedOutput(source)).not.toEqual([]);
    expect(await node([file], project())).toEqual(expectedOutput(source));
  }

  test("works through import", () => expectToWork("import/use.test.js"));

  test("works through require", () => expectToWork("require/use.test.cjs"));

  if (name !== "core") {
    test("works on results and errors from a second copy of core", async () => {
      // The program finds this copy first, while the satellite keeps to the one it was given.
      cpSync(realpathSync(project(CORE)), project("second-core", CORE), { recursive: true });
      await expectToWork("second-core/use.test.js");
    });
  }

  test("type-checks under nodenext, as ESM and as CommonJS", () => {
    expect(checkOnNode(project(), ["use.ts", "use.cts"])).toBe("");
  });

  test("type-checks under bundler", () => {
    expect(checkBundled(project(), ["use.ts"])).toBe("");
  });

  test("type-checks on TypeScript 5.4", () => {
    expect(checkOnOldest(project(), ["use.ts"])).toBe("");
  });
});

test("the turnout-flow command is installed", async () => {
  const dir = path.join(projects.dir, "flow");
  const printed = await shell(path.join(dir, "node_modules/.bin/turnout-flow"), ["use.ts"], dir);
  expect(printed).toContain("```mermaid");
});
