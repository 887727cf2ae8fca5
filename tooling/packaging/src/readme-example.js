import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "@turnout/checks/workspace";
import { expectedOutput, extractExamples } from "@turnout/docs/src/extract.js";
import { onFreePort } from "@turnout/docs/src/ports.js";
import { testedVersion } from "./tested-with.js";
import { transpile } from "./transpile.js";

const [{ code }] = extractExamples(readFileSync(path.join(root, "README.md"), "utf8"));
const imported = [...code.matchAll(/^import .* from "(.+)";$/gm)].map(([, name]) => name);
const isOurs = (name) => name.startsWith("@turnout/");

/** The first example of the root README: a project that holds it, what it needs and what it prints. */
export const example = {
  files: {
    "package.json": { private: true, type: "module" },
    "example.js": transpile(`${await onFreePort(code)}\nprocess.exit();`, "esnext"),
  },
  packages: imported.filter(isOurs),
  peers: imported.filter((name) => !isOurs(name)).map((name) => `${name}@${testedVersion(name)}`),
  output: expectedOutput(code),
};
