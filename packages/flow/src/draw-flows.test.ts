import fs from "node:fs";
import { drawFlows, FlowError, toMarkdown } from "@turnout/flow";
import { format } from "prettier";
import { expect, test } from "vitest";
import { MARKED, PRELUDE, faultsOf, tsconfig, workspace } from "../test/workspace.js";

test("a flow says where it is, and none of the code runs", () => {
  const project = workspace({ "src/a.ts": `${MARKED}throw new Error("It ran");` });
  expect(drawFlows([project.at("src/a.ts")])).toEqual([
    {
      title: "show",
      file: project.at("src/a.ts"),
      relativePath: "src/a.ts",
      line: 5,
      mermaid: expect.stringMatching(/^flowchart TD\n/),
    },
  ]);
});

test("folders, globs and a whole project give the same files in the same order", () => {
  const project = workspace({
    "src/b.ts": MARKED,
    "src/Z.mts": MARKED,
    "src/deep/a.tsx": `${MARKED}const view = <p>\n// @resultFlow\n</p>;`,
    "src/types.d.ts": "/** @resultFlow */\ndeclare function run(): void;",
    "src/node_modules/x/index.ts": MARKED,
  });
  const found = (paths, options = {}) => drawFlows(paths, options).map((flow) => flow.relativePath);
  const expected = ["src/Z.mts", "src/b.ts", "src/deep/a.tsx"];
  expect(found([project.at("src/b.ts"), project.at("src")])).toEqual(expected);
  expect(found([project.at("src/**/*")])).toEqual(expected);
  expect(found([], { project: project.at() })).toEqual(expected);
});

test("the output depends on neither the folder, the layout of the code nor the order of a union", async () => {
  const source = (errors) => `${PRELUDE}declare function save(): Result<1, ${errors}>;
    /** @resultFlow */
    const run = (id: string) => (id.length > 1 && [id, 'b'].some((x) => x) ? load(id) : save()).map((n) => ({ n, id }));`;
  const draw = (text) => toMarkdown(drawFlows([workspace({ "a.ts": text }).at()]));
  const reformatted = await format(source(`"B" | "A"`), { parser: "typescript", printWidth: 12 });
  expect(draw(`\n\n${reformatted.replaceAll("\n", "\r\n")}`)).toBe(draw(source(`"A" | "B"`)));
});

test("each file is read with the nearest tsconfig, or the project that it references", () => {
  const project = workspace({
    "tsconfig.json": `{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }`,
    "tsconfig.app.json": tsconfig(),
    "a.ts": MARKED,
    "nested/tsconfig.json": tsconfig(),
    "nested/b.ts": MARKED,
  });
  fs.symlinkSync(project.at("nested"), project.at("link"), "junction");
  expect(drawFlows([project.at()]).map((flow) => flow.relativePath)).toEqual(["a.ts", "b.ts"]);
  const chosen = drawFlows([project.at("link")], { project: project.at("tsconfig.app.json") });
  expect(chosen.map((flow) => flow.relativePath)).toEqual(["nested/b.ts"]);
});

test("JavaScript is read too, and needs no tsconfig", () => {
  const project = workspace({
    "tsconfig.json": undefined,
    "load.ts": `export declare function load(): { isOk(): true; isErr(): false; value: 1; error: "Lost" };`,
    "a.js": `import { load } from "./load.js";\n// @resultFlow\nconst run = () => load();`,
  });
  expect(drawFlows([project.at("a.js")])[0].mermaid).toContain(`-.->|"Lost"|`);
});

const withStep = (step) =>
  `import { save, Lost } from "./gone";\n${MARKED.replace("map(String)", step)}`;

test.each([
  ["a missing file", {}, "gone.ts", /^gone.ts: There is no such file/],
  ["a file of another kind", { "a.md": "" }, "a.md", /^a.md: This is not a TypeScript/],
  [
    "a syntax error",
    { "a.ts": `${MARKED}const = ;` },
    ".",
    /^a.ts:6: Variable declaration expected/,
  ],
  [
    "a bad tsconfig",
    { "a.ts": MARKED, "tsconfig.json": `{\n"compilerOptions": { "strikt": true } }` },
    ".",
    /^tsconfig.json:2: Unknown compiler option/,
  ],
  [
    "a step of unresolved type",
    { "a.ts": withStep("andThen(save)") },
    ".",
    /^a.ts:6: The type of save cannot be resolved/,
  ],
  [
    "an error of unresolved type",
    { "a.ts": withStep("andThen((): Result<1, Lost> => null!)") },
    ".",
    /^a.ts:6: The type of .* cannot be resolved/,
  ],
  [
    "more than Mermaid draws",
    {
      "a.ts": `${PRELUDE}// @resultFlow\nfunction run() { ${"load('').unwrapOr(0);".repeat(200)} }`,
    },
    ".",
    /^a.ts:4: Mermaid draws no more than 500 edges/,
  ],
])("%s is refused", (_, files, path, message) => {
  const project = workspace(files);
  expect(faultsOf(() => drawFlows([project.at(path)]))).toEqual([expect.stringMatching(message)]);
});

test("a missing project is a FlowError, and a lone path is a TypeError", () => {
  const project = workspace({});
  expect(() => drawFlows([], { project: project.at("gone.json") })).toThrow(FlowError);
  expect(() => drawFlows("src")).toThrow(TypeError);
});
