import { drawFlows } from "@turnout/flow";
import { expect, test } from "vitest";
import { MARKED, faultsOf, workspace } from "../../test/workspace.js";

test("the config nearest to the file applies, unless one is named", () => {
  const project = workspace({
    "src/a.ts": MARKED,
    "turnout-flow.json": `\uFEFF{\r\n// Ours validates.\r\n"methods": { "map": "check", },\r\n}`,
    "other.json": Buffer.from(`\uFEFF{ "methods": { "map": "side-effect" } }`, "utf16le"),
  });
  const draw = (config) => drawFlows([project.at()], { config })[0].mermaid;
  expect(draw(undefined)).toContain(`map</small>"):::check`);
  expect(draw(project.at("other.json"))).toContain(`map</small>"):::effect`);
});

test.each([
  [`{\n"methods": {\n"a" "check" } }`, /^c.json:3: ':' expected/],
  [`\n[]`, /^c.json:2: The config must be an object/],
  [`{\n"method": {} }`, /^c.json:2: "method" is not a setting. Use one of "methods", "steps"/],
  [`{\n"steps": [] }`, /^c.json:2: "steps" must be an object/],
  [`{ "methods": {\n"a": "guard" } }`, /^c.json:2: "guard" is not a role. Use one of "check", /],
  [`{ "methods": {\n"a": null } }`, /^c.json:2: null is not a role/],
  [`{ "methods": {\n"a": { "on": "err" } } }`, /^c.json:2: A method needs a "role"/],
  [
    `{ "methods": { "a": { "role": "check",\n"on": "fail" } } }`,
    /^c.json:2: "fail" is not a track/,
  ],
  [`{ "steps": { "a": "check",\n"a": "end" } }`, /^c.json:2: "a" is given twice/],
  ["", /^c.json:1: The config is empty/],
  [undefined, /^c.json: There is no such file/],
])("the config %j is refused", (text, message) => {
  const project = workspace({ "c.json": text });
  const faults = faultsOf(() => drawFlows([project.at()], { config: project.at("c.json") }));
  expect(faults).toEqual([expect.stringMatching(message)]);
});
