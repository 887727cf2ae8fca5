import { createScratch } from "@turnout/checks/scratch";
import { pnpm } from "./shell.js";
import { testedVersion } from "./tested-with.js";

const SETTINGS = {
  packages: ["*"],
  // A package gets what it declares and nothing else, so a forgotten dependency fails.
  // The exception is the types of Jest's matchers, which Jest's own set-up brings.
  hoistPattern: ["expect"],
  autoInstallPeers: false,
  dedupePeerDependents: false,
  strictPeerDependencies: true,
};

/**
 * Makes projects outside the workspace from `{ [folder]: { dependencies, files } }`. They share one
 * run of pnpm, which is quick, but none of them can see what another installed.
 */
export async function installProjects(projects, tarballs) {
  const specifierOf = (name) => (tarballs[name] ? `file:${tarballs[name]}` : testedVersion(name));
  const contents = { "package.json": { private: true }, "pnpm-workspace.yaml": SETTINGS };
  for (const [folder, { dependencies, files }] of Object.entries(projects)) {
    contents[`${folder}/package.json`] = {
      name: `uses-${folder}`,
      type: "module",
      dependencies: Object.fromEntries(dependencies.map((name) => [name, specifierOf(name)])),
    };
    for (const [name, content] of Object.entries(files)) contents[`${folder}/${name}`] = content;
  }
  const scratch = createScratch(contents);
  try {
    await pnpm(["install", "--prefer-offline", "--ignore-scripts"], scratch.dir);
  } catch (error) {
    scratch.remove();
    throw error;
  }
  return scratch;
}
