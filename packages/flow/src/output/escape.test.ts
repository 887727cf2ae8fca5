import { drawFlows, toMarkdown, updateComments } from "@turnout/flow";
import fc from "fast-check";
import { format } from "prettier";
import ts from "typescript";
import { expect, test } from "vitest";
import { renderLabels } from "../../test/mermaid.js";
import { workspace } from "../../test/workspace.js";

const HOSTILE = [
  `say "hi" and 'bye'`,
  "a[0] (b) {c} ]) }} |d|",
  "*/ process.exit() /*",
  "<script>alert(1)</script>",
  "<img src=x> <br> a<b",
  "&amp; #quot; #35; &#60;",
  "`code` ```",
  "**bold** _italic_ __both__ ~~gone~~ snake_case",
  "# heading",
  "- item",
  "+ item",
  "1. item",
  "2) item",
  "> quote",
  "---",
  "===",
  "[link](javascript:alert(1)) ![image](x)",
  "[x] done",
  "https://example.com www.example.com a@example.com",
  "$$x^2$$",
  "fa:fa-user",
  "%% comment",
  "%%{init: {}}%%",
  "style a fill:#f00;",
  "classDef a color:#f00;",
  "direction TB",
  "end",
  "a --> b; c -.-> d",
  ":::check",
  "C:\\new\\table \\",
  "@resultFlow @ts-nocheck",
  "Größe 在庫 😀 e\u0301",
  "click n1 call alert()",
  "accTitle: x",
];

const pieces = fc.constantFrom(
  ...HOSTILE.flatMap((text) => text.split(" ")),
  ..."\"'`\\<>[](){}|#;:&*_-=+~$%!/. ",
);
const mixtures = fc
  .sample(fc.array(pieces, { minLength: 1, maxLength: 5 }), { seed: 8, numRuns: 26 })
  .map((parts) => parts.join("").replace(/ +/g, " ").trim())
  .filter(Boolean);

/** The least that counts as a result. A library's types take seconds to work through a long chain. */
const RESULT = `interface Result<T, E> {
  isOk(): boolean; isErr(): boolean; value: T; error: E;
  andThen<F>(next: () => Result<T, F>): Result<T, E | F>;
}
declare function ok<T>(value: T): Result<T, never>;`;

/** A chain with each text as an error code, and as the name of a step. */
function chainOf(texts) {
  const steps = texts.map((text) => `.andThen(() => fails[${JSON.stringify(text)}])`);
  return `${RESULT}
declare const fails: { [Code in ${texts.map((text) => JSON.stringify(text)).join(" | ")}]: Result<number, Code> };

/** @resultFlow */
export const run = () => ok(1)${steps.join("")};
`;
}

const samples = [...HOSTILE, ...mixtures];
const batches = samples.flatMap((sample, index) =>
  index % 10 === 0 ? [[sample, samples.slice(index, index + 10)]] : [],
);

test.each(batches)("Mermaid shows hostile labels as text, from $0 on", async (_, texts) => {
  const [flow] = drawFlows([workspace({ "a.ts": chainOf(texts) }).at()]);
  const { boxes, edges, markup } = await renderLabels(flow.mermaid);

  expect(edges.toSorted()).toEqual(texts.toSorted());
  const short = texts
    .map((text) => `fails[${JSON.stringify(text)}]`)
    .filter((label) => label.length <= 60);
  expect(boxes).toEqual(expect.arrayContaining(short.map((label) => `${label}andThen`)));
  expect(markup.sort()).toEqual(["br", "div", "p", "small", "span"]);
});

test("hostile labels stay inside their comment", () => {
  const source = chainOf([...HOSTILE, "two\nlines\u2028three\0"]);
  const project = workspace({ "a.ts": source });
  updateComments([project.at()]);

  const compile = (text) => ts.transpile(text, { removeComments: true });
  expect(project.read("a.ts")).toContain("flowchart TD");
  expect(compile(project.read("a.ts"))).toBe(compile(source));
  expect(updateComments([project.at()])).toMatchObject([{ stale: false }]);
});

test("hostile titles and paths give Markdown that Prettier leaves alone", async () => {
  const flows = samples.map((text) => ({
    title: text,
    relativePath: text,
    mermaid: "flowchart TD",
  }));
  const markdown = toMarkdown(flows);
  expect(await format(markdown, { parser: "markdown" })).toBe(markdown);
  expect(markdown).toContain("## `<script>alert(1)</script>`\n");
});

test("Mermaid's inner notation for entities cannot be forged", async () => {
  const [flow] = drawFlows([workspace({ "a.ts": chainOf(["\uFB02°°60;b"]) }).at()]);
  expect((await renderLabels(flow.mermaid)).edges).toEqual(["fl°°60;b"]);
});

test("a long label is cut at 60 characters", () => {
  const [flow] = drawFlows([workspace({ "a.ts": chainOf(["😀".repeat(70)]) }).at()]);
  expect(flow.mermaid).toContain(`"fails[#quot;${"#128512;".repeat(52)}…<br>`);
});
