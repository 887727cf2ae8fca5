import { expectedOutput } from "@turnout/docs/src/extract.js";
import { transpile } from "./transpile.js";

/** A consumer's source as the files of a project, in every form in which it is run or checked. */
export function variantsOf(source) {
  const [esm, commonjs] = ["esnext", "commonjs"].map((format) => transpile(source, format));
  return {
    "use.ts": source,
    "use.cts": source,
    "import/use.test.js": esm,
    "require/use.test.cjs": commonjs,
    "second-core/use.test.js": esm,
    ...withImportedCore(commonjs),
    "jest/program.cjs": commonjs,
    "jest/use.test.cjs": asJestTest(expectedOutput(source)),
  };
}

/** The program takes core's ES modules, and its satellite goes on requiring core's CommonJS. */
function withImportedCore(commonjs) {
  const CORE_REQUIRE = /require\(("@turnout\/core[^"]*")\)/g;
  const entries = Array.from(commonjs.matchAll(CORE_REQUIRE), ([, specifier]) => specifier);
  return {
    "both-forms/program.cjs": commonjs.replace(CORE_REQUIRE, "globalThis.imported[$1]"),
    "both-forms/use.js": `
      globalThis.imported = { ${entries.map((entry) => `${entry}: await import(${entry})`).join()} };
      await import("./program.cjs");`,
  };
}

function asJestTest(expected) {
  return `
    test("prints what it should", async () => {
      const expected = ${JSON.stringify(expected)};
      const printed = [];
      await new Promise((finish) => {
        jest.spyOn(console, "log").mockImplementation((...values) => {
          if (printed.push(require("node:util").format(...values)) === expected.length) finish();
        });
        process.argv[1] = require.resolve("./program.cjs");
        require("./program.cjs");
      });
      expect(printed).toEqual(expected);
    }, 120000);`;
}
