import fs from "node:fs";
import { drawFlows } from "@turnout/flow";
import { expect, test } from "vitest";
import { tsconfig, workspace } from "./workspace.js";

test("the README shows the diagram that its example gives, and a config that is valid", () => {
  const readme = fs.readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const block = (language) => new RegExp(`^\`{3}${language}\n([^]*?)\n\`{3}`, "m").exec(readme)[1];
  const project = workspace({
    "tsconfig.json": tsconfig("es2023"),
    "turnout-flow.json": block("json"),
    "offer.ts": block("ts"),
  });
  expect(drawFlows([project.at()]).map(({ mermaid }) => mermaid)).toEqual([block("mermaid")]);
});
