import { cpSync, realpathSync } from "node:fs";
import path from "node:path";
import { expectedOutput } from "@turnout/docs/src/extract.js";
import oldestCompiler from "typescript-5.4";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { consumers } from "../src/consumers.js";
import { installProjects } from "../src/install.js";
import { underJest } from "../src/runners.js";
import { node, shell } from "../src/shell.js";
import { createTypeCheck } from "../src/type-check.js";
import { variantsOf } from "../src/variants.js";

const CORE = "node_modules/@turnout/core";

// One has no DOM and the other no Node globals, so declarations that take either for granted fail.
const ON_NODE = { module: "nodenext", lib: ["es2022"], types: ["node"] };
const BUNDLED = {
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2022", "dom"],
  types: [],
};
const COMMONJS = { ...ON_NODE, module: "commonjs", esModuleInterop: true };
const checkOnNode10 = createTypeCheck({ ...COMMONJS, moduleResolution: "node10" }, oldestCompiler);
const checkOnNode16 = createTypeCheck({ ...ON_NODE, module: "node16" }, oldestCompiler);
const checkOnNode = createTypeCheck(ON_NODE);
const checkBundled = createTypeCheck(BUNDLED);

// Without this, Node gives `require` the ES modules.
const ONLY_COMMONJS = "--no-experimental-require-module";
// These are ES modules alone, so a project that cannot require one has no use for our satellite either.
const NO_COMMONJS = ["chai", "vitest", "@nestjs/common"];

let projects;
beforeAll(async () => {
  const layouts = consumers.map(({ name, dependencies, source }) => {
    const tsconfig = { compilerOptions: { ...ON_NODE, types: [] }, include: ["**/*.ts"] };
    const files = { ...variantsOf(source), "tsconfig.json": tsconfig };
    return [name, { dependencies, files }];
  });
  projects = await installProjects(Object.fromEntries(layouts), inject("tarballs"));
  return projects.remove;
});

describe.concurrent.each(consumers)("the consumer of $name", (consumer) => {
  const { name, source, runner, dependencies } = consumer;
  const hasCommonJs = !dependencies.some((each) => NO_COMMONJS.includes(each));
  const project = (...file) => path.join(projects.dir, name, ...file);

  async function expectToWork(file, flags = []) {
    // A test runner fails by itself, also when it finds no test.
    if (runner) return expect(node(runner(file), project())).resolves.toBeDefined();
    expect(expectedOutput(source)).not.toEqual([]);
    expect(await node([...flags, file], project())).toEqual(expectedOutput(source));
  }

  test("works through import", () => expectToWork("import/use.test.js"));

  test("works through require", () => expectToWork("require/use.test.cjs"));

  if (hasCommonJs && !runner) {
    test("works as CommonJS", () => expectToWork("require/use.test.cjs", [ONLY_COMMONJS]));

    test("works with both forms in one process", () =>
      expectToWork("both-forms/use.js", [ONLY_COMMONJS]));

    test("works under Jest with no configuration", async () => {
      await expect(node(underJest("jest/use.test.cjs"), project())).resolves.toBeDefined();
    });
  }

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

  test("type-checks under node16, on TypeScript 5.4", () => {
    expect(checkOnNode16(project(), hasCommonJs ? ["use.ts", "use.cts"] : ["use.ts"])).toBe("");
  });

  if (hasCommonJs) {
    test("type-checks under node10, on TypeScript 5.4", () => {
      expect(checkOnNode10(project(), ["use.ts"])).toBe("");
    });
  }
});

test("the turnout-flow command is installed", async () => {
  const dir = path.join(projects.dir, "flow");
  const printed = await shell(path.join(dir, "node_modules/.bin/turnout-flow"), ["use.ts"], dir);
  expect(printed).toContain("```mermaid");
});
