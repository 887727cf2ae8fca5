import turnout from "@turnout/eslint-plugin";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { createProject } from "../test/project.js";

const rules = Object.keys(turnout.rules);

test("strict holds all of recommended, and both hold the plugin itself", () => {
  const { recommended, strict } = turnout.configs;
  expect(strict.rules).toMatchObject(recommended.rules);
  expect(recommended.plugins["@turnout"]).toBe(turnout);
  expect(strict.plugins["@turnout"]).toBe(turnout);
});

test.each([
  ["typescript-eslint's parser", { parser }],
  ["the default parser", {}],
])("says what to do when %s gives no type information", (_, languageOptions) => {
  const config = [turnout.configs.recommended, { languageOptions }];
  expect(() => new Linter().verify("save();", config, "order.ts")).toThrow(
    /@turnout\/no-discarded-result needs type information, and order\.ts .*projectService: true/,
  );
});

test("the presets pass over scripts, which seldom have type information", () => {
  expect(new Linter().verify("save();", [turnout.configs.strict], "eslint.config.js")).toEqual([]);
});

test("one mistake is one finding, with every rule on", () => {
  const mistakes = [
    "await findLater(id);",
    "findLater(id);",
    "await Promise.all([findLater(id), findPromise(id)]);",
    "if (findLater(id)) log();",
    "log(find(id).tap(saveLater));",
    "log(find(id).map(saveLater));",
    "log(some(user).tap(saveLater));",
    "log(Result.try(() => findLater(id)));",
    "ids.forEach(async (id) => await findLater(id));",
  ];
  const imports = 'import { Result, some } from "@turnout/core";';
  const files = mistakes.map((code, index) => [`${index}.ts`, `${imports} ${code}`]);
  const project = createProject(Object.fromEntries(files));
  for (const [name, code] of files) expect(project.lint(name, rules), code).toHaveLength(1);
});

test("offers no top-level await in a CommonJS file", () => {
  const project = createProject({ "script.cts": "log(`${findLater(id)}`); export {};" });
  const [finding] = project.lint("script.cts", ["no-missing-await"]);
  expect(finding.messageId).toBe("missing");
  expect(finding.suggestions).toBeUndefined();
});
