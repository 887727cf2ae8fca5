import { readFileSync } from "node:fs";
import turnout from "@turnout/eslint-plugin";
import { marked } from "marked";
import { beforeAll, expect, test } from "vitest";
import { createProject } from "./project.js";

const rules = Object.keys(turnout.rules);
const read = (page) => readFileSync(new URL(`../${page}`, import.meta.url), "utf8");

/** The examples by their headings, such as "no-unwrap.Correct.ts", each after the shared one. */
function readExamples() {
  const examples = {};
  const headings = [];
  let shared;
  for (const token of marked.lexer(read("docs/rules.md"))) {
    if (token.type === "heading") headings[token.depth] = token.text;
    if (token.type !== "code" || !token.lang.startsWith("ts")) continue;
    if (shared) examples[`${headings[2]}.${headings[3]}.ts`] = `${shared}\n${token.text}`;
    shared ??= token.text;
  }
  return examples;
}

let project;
beforeAll(() => {
  project = createProject(readExamples());
});

test.each(rules)("%s reports its incorrect example, and no rule its correct one", (rule) => {
  const reporters = project.lint(`${rule}.Incorrect.ts`, rules).map(({ ruleId }) => ruleId);
  expect(new Set(reporters)).toEqual(new Set([`@turnout/${rule}`]));
  expect(project.lint(`${rule}.Correct.ts`, rules)).toEqual([]);
});

test.each(rules)("the README gives the preset of %s, and says whether it has a fix", (rule) => {
  const row = read("README.md").match(new RegExp(`^\\| \\[${rule}\\].*`, "m"))[0];
  const [, , , preset, offer] = row.split("|").map((cell) => cell.trim());
  const has = (name) => `@turnout/${rule}` in turnout.configs[name].rules;
  expect(preset).toBe(["recommended", "strict"].find(has) ?? "none");
  expect(offer.startsWith("fix:")).toBe(turnout.rules[rule].meta.fixable === "code");
});
