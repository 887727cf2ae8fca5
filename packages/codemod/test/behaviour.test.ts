import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { migrateFromNeverthrow } from "../src/index.js";
import { createProject } from "./project.js";
import { readPrograms } from "./read-programs.js";

describe.each([
  { major: 6, neverthrow: "neverthrow-6", exact: false },
  { major: 7, neverthrow: "neverthrow-7", exact: false },
  { major: 8, neverthrow: "neverthrow", exact: false },
  { major: 8, neverthrow: "neverthrow", exact: true },
])("programs on neverthrow $major, exact: $exact,", ({ major, neverthrow, exact }) => {
  const files = readPrograms({ major, exact });
  const main = files.map(([name]) => `await import("./${name.replace(/ts$/, "js")}");`).join("\n");
  let project, printed, migration;

  beforeAll(() => {
    project = createProject(
      { ...Object.fromEntries(files), "main.ts": `${main}\nexport {};` },
      { neverthrow },
    );
    printed = project.run("main.ts");
    migration = migrateFromNeverthrow(project.dir, { exact });
  }, 300_000);

  test("list only the tees that may throw, and note the microtask once", () => {
    const reasons = migration.leftovers.map(({ reason }) => reason);
    const tees = major === 8 && !exact ? 8 : 0;
    expect(reasons).toEqual(Array(tees).fill(expect.stringContaining("swallow an exception")));
    expect(migration.notes).toEqual(exact ? [] : [expect.stringContaining("one microtask later")]);
    expect(migration.uses).toBeGreaterThan(150);
  });

  if (!exact)
    test("stay within a tenth of their length", () => {
      const lengthOf = (side) => migration.changes.map((change) => change[side]).join("").length;
      expect(lengthOf("after") / lengthOf("before")).toBeLessThan(1.1);
    });

  test("do not change in a second run", () => {
    expect(migrateFromNeverthrow(project.dir)).toMatchObject({
      changes: [],
      uses: 0,
      leftovers: [],
    });
  });

  test("compile, and print what they did, with neverthrow gone", () => {
    fs.rmSync(project.at("node_modules/neverthrow"));
    expect(project.typeErrors()).toBe("");
    expect(printed.length).toBeGreaterThan(100);
    expect(project.run("main.ts")).toEqual(printed);
  });
});
