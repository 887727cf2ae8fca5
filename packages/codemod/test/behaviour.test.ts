import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { migrateFromNeverthrow } from "../src/index.js";
import { createProject } from "./project.js";

const folder = path.join(import.meta.dirname, "programs");
const programs = fs
  .readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .sort()
  .map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]);

describe.each([
  [6, "neverthrow-6"],
  [7, "neverthrow-7"],
  [8, "neverthrow"],
])("programs on neverthrow %i", (major, neverthrow) => {
  const files = programs.filter(([name]) => Number(/^since-(\d)/.exec(name)?.[1] ?? 0) <= major);
  const main = files.map(([name]) => `await import("./${name.replace(/ts$/, "js")}");`).join("\n");
  let project, printed, migration;

  beforeAll(() => {
    project = createProject(
      { ...Object.fromEntries(files), "main.ts": `${main}\nexport {};` },
      { neverthrow },
    );
    printed = project.run("main.ts");
    migration = migrateFromNeverthrow(project.dir);
  }, 300_000);

  test("need no person", () => {
    expect(migration.leftovers).toEqual([]);
    expect(migration.uses).toBeGreaterThan(150);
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
