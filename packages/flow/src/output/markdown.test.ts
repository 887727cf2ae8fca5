import { drawFlows, toMarkdown, updateMarkdown } from "@turnout/flow";
import { format } from "prettier";
import { expect, test } from "vitest";
import { MARKED, faultsOf, workspace } from "../../test/workspace.js";

const START = "<!-- turnout-flow:start -->";
const END = "<!-- turnout-flow:end -->";
const flows = drawFlows([workspace({ "a.ts": MARKED, "b.ts": MARKED }).at()]);

test("a new file gets the markers, and Prettier leaves it alone", async () => {
  const project = workspace({});
  expect(updateMarkdown(project.at("docs/a.md"), flows).stale).toBe(true);

  const page = project.read("docs/a.md");
  expect(page).toBe(`${START}\n\n${toMarkdown(flows)}\n${END}\n`);
  expect(page).toContain("## show\n\n`b.ts`\n\n```mermaid\nflowchart TD\n");
  for (const proseWrap of ["preserve", "always"]) {
    expect(await format(page, { parser: "markdown", proseWrap })).toBe(page);
  }
});

test("a page keeps its prose, its line ends and its byte-order mark", () => {
  const page = (inner) =>
    `\uFEFF# Flows\n\n${START}\n${inner}${END}\n\nMore.`.replaceAll("\n", "\r\n");
  const project = workspace({ "a.md": page("old\n") });

  expect(updateMarkdown(project.at("a.md"), flows, { check: true })).toMatchObject({
    stale: true,
    line: 4,
  });
  expect(project.read("a.md")).toBe(page("old\n"));

  updateMarkdown(project.at("a.md"), flows);
  expect(project.read("a.md")).toBe(page(`\n${toMarkdown(flows)}\n`));
  expect(updateMarkdown(project.at("a.md"), flows, { check: true }).stale).toBe(false);
});

test.each(["My notes", START, `${END}\n${START}`, `${START}\n${END}\n${START}\n${END}`])(
  "the page %j is not overwritten",
  (text) => {
    const project = workspace({ "a.md": text });
    expect(faultsOf(() => updateMarkdown(project.at("a.md"), flows))).toEqual([
      expect.stringMatching(/^a.md: Nothing was written/),
    ]);
    expect(project.read("a.md")).toBe(text);
  },
);

test.each([
  ["docs", /This is a folder/],
  ["docs/a.md/b.md", /cannot be written/],
])("the path %s is refused", (path, message) => {
  const project = workspace({ "docs/a.md": "" });
  expect(faultsOf(() => updateMarkdown(project.at(path), flows))).toEqual([
    expect.stringMatching(message),
  ]);
});
