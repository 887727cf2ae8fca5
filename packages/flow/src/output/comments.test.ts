import fs from "node:fs";
import { updateComments } from "@turnout/flow";
import { format } from "prettier";
import { expect, test } from "vitest";
import { MARKED, PRELUDE, faultsOf, workspace } from "../../test/workspace.js";

const GENERATED = /\/\*\s+\* Drawn by turnout-flow[^]*?\*\/(\r\n?|\n)[ \t]*/g;

/** Writes, checks that a second run has nothing to do, and gives the text with `@` for a diagram. */
function written(source, options = {}) {
  const project = workspace({ "a.ts": source });
  updateComments([project.at()], options);
  expect(updateComments([project.at()], options)).toMatchObject([{ stale: false }]);
  return project.read("a.ts").replace(GENERATED, "@");
}

test("the comment goes above the comments that touch the function", () => {
  const source = `#!/usr/bin/env node
@/** @resultFlow */
// @ts-ignore
export const first = () => load("");
${PRELUDE}
// A heading

@/** @resultFlow */ const second = () => load(""); // A remark
@// @resultFlow
const third = () => load("");
class Service {
\t@/** @resultFlow */
\tmethod() { return load(""); }
}
@use({ a: /** @resultFlow */ () => load(""), b: /** @resultFlow */ () => load("") });`;
  expect(written(source.replace(/@(?=\/|use)/g, ""))).toBe(source);
});

test("with all, an unmarked function gets its comment too", () => {
  const source = `${PRELUDE}const run = () =>\n  load("");`;
  expect(written(source, { all: true })).toBe(source.replace("const run", "@const run"));
});

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const FORMS = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "mixed line ends": (text) => Buffer.from(text.replace(/"Missing">;\n/, `"Missing">;\r\n`)),
  "UTF-16LE": (text) => utf16(text.replaceAll("\n", "\r\n")),
  "UTF-16BE": (text) => utf16(text).swap16(),
};

test("encoding, byte-order mark and line ends are kept", () => {
  const source = `/** @resultFlow Größe 😀 */\nconst first = () => load("");\n${MARKED}`.trimEnd();
  const forms = Object.entries(FORMS);
  const project = workspace(
    Object.fromEntries(forms.map(([name, save]) => [`${name}.ts`, save(source)])),
  );
  updateComments([project.at()]);

  const plain = project.read("UTF-8.ts");
  expect(plain.replace(GENERATED, "")).toBe(source);
  expect(plain).toContain('n0(["Größe #128512;"])');
  for (const [name, save] of forms) expect(project.bytes(`${name}.ts`), name).toEqual(save(plain));
  expect(updateComments([project.at()]).filter(({ stale }) => stale)).toEqual([]);
});

test.each([
  ["Latin-1", Buffer.from(`${MARKED}// Größe`, "latin1"), 6],
  ["UTF-16 without a mark", Buffer.from(MARKED, "utf16le"), 1],
  ["cut-off UTF-16", utf16(MARKED).subarray(0, -1), 5],
])("%s is refused, and no file is written", (_, bytes, line) => {
  const project = workspace({
    "a.ts": MARKED,
    "b.ts": bytes,
    "unmarked.ts": Buffer.from("// ß", "latin1"),
  });
  expect(faultsOf(() => updateComments([project.at()]))).toEqual([
    expect.stringMatching(`^b.ts:${line}: .*Save it as UTF-8`),
  ]);
  expect([project.read("a.ts"), project.bytes("b.ts")]).toEqual([MARKED, bytes]);
});

test("a function that starts in the middle of a line is refused", () => {
  const project = workspace({
    "a.ts": `${PRELUDE}let a; /** @resultFlow */ const b = () => load("");`,
  });
  expect(faultsOf(() => updateComments([project.at()]))).toEqual([
    expect.stringMatching(/^a.ts:3: There is no room/),
  ]);
});

test("check finds a stale comment and writes nothing; write refreshes it, or removes it", () => {
  const project = workspace({ "a.ts": MARKED });
  const edit = (from, to) => project.write("a.ts", project.read("a.ts").replace(from, to));
  updateComments([project.at()]);
  edit(".map(String)", ".map(Boolean)");

  const before = project.read("a.ts");
  expect(updateComments([project.at()], { check: true })).toEqual([
    { file: project.at("a.ts"), stale: true, line: 10 },
  ]);
  expect(project.read("a.ts")).toBe(before);

  updateComments([project.at()]);
  expect(project.read("a.ts")).toBe(before.replace(`"String<br>`, `"Boolean<br>`));

  edit("/** @resultFlow */\n", "");
  updateComments([project.at()]);
  expect(project.read("a.ts")).toBe(
    MARKED.replace("/** @resultFlow */\n", "").replace("String", "Boolean"),
  );
});

test("Prettier does not make a comment stale, even when it moves it", async () => {
  const project = workspace({
    "a.ts": `${PRELUDE}class A {\n\t\t\t// @resultFlow\n\t\t\trun() { return load(''); } }`,
  });
  updateComments([project.at()]);
  project.write("a.ts", await format(project.read("a.ts"), { parser: "typescript" }));
  expect(updateComments([project.at()], { check: true })).toMatchObject([{ stale: false }]);
});

test.skipIf(process.platform === "win32")("a file keeps its mode, and a link stays a link", () => {
  const project = workspace({ "a.ts": MARKED });
  fs.chmodSync(project.at("a.ts"), 0o750);
  fs.symlinkSync("a.ts", project.at("link.ts"));
  updateComments([project.at("link.ts")]);

  expect(project.read("a.ts")).toContain("flowchart TD");
  expect(fs.statSync(project.at("a.ts")).mode & 0o777).toBe(0o750);
  expect(fs.lstatSync(project.at("link.ts")).isSymbolicLink()).toBe(true);
  expect(fs.readdirSync(project.at()).sort()).toEqual(["a.ts", "link.ts", "tsconfig.json"]);
});
