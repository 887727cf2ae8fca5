import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readManifest } from "@turnout/build/manifest";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../src/run.js";
import { createScratch } from "../src/scratch.js";
import { readPackages, root } from "../src/workspace.js";

const CORE = "@turnout/core";
const packages = readPackages();
const manifestOf = (folder) => packages.find((pkg) => pkg.folder === folder).manifest;
const nextMinor = (version) => version.replace(/\.(\d+)\.\d+$/, (_, minor) => `.${+minor + 1}.0`);

/** This repository's manifests and release settings, and a way to release them with the real changesets. */
async function copyOfRepository() {
  const read = (file) => readFileSync(path.join(root, file), "utf8");
  const { dir, remove } = createScratch({
    "package.json": { name: "copy", private: true },
    "pnpm-workspace.yaml": "packages: [packages/*]",
    ".changeset/config.json": read(".changeset/config.json"),
    ".changeset/changelog.cjs": read(".changeset/changelog.cjs"),
    ...Object.fromEntries(
      packages.map(({ folder, manifest }) => [`packages/${folder}/package.json`, manifest]),
    ),
  });
  onTestFinished(remove);
  await run("git", ["init", "--quiet"], dir);

  /** Gives the manifests that the release changed, by folder. */
  async function release(bumps, summary = "A change") {
    const manifests = () =>
      packages.map(({ folder }) => [folder, readManifest(path.join(dir, "packages", folder))]);
    const before = new Map(manifests().map(([folder, each]) => [folder, JSON.stringify(each)]));
    const lines = Object.entries(bumps).map(([name, bump]) => `"@turnout/${name}": ${bump}`);
    writeFileSync(
      path.join(dir, ".changeset/a.md"),
      `---\n${lines.join("\n")}\n---\n\n${summary}\n`,
    );
    await run(process.execPath, [path.join(root, "tooling/build/src/version.js")], dir);
    return Object.fromEntries(
      manifests().filter(([folder, each]) => JSON.stringify(each) !== before.get(folder)),
    );
  }
  return { dir, release };
}

test("a release of core that only adds leaves every satellite alone, until that is released too", async () => {
  const { release } = await copyOfRepository();
  const newCore = nextMinor(manifestOf("core").version);

  expect(await release({ core: "minor" })).toEqual({
    core: { ...manifestOf("core"), version: newCore },
  });

  const { pino, ...others } = await release({ pino: "patch" });
  expect(pino.peerDependencies[CORE]).toBe(`>=${newCore}`);
  expect(others).toEqual({});
});

test("a satellite released with a newer core asks for that core, and takes no major version", async () => {
  const { release } = await copyOfRepository();
  const { core, http, ...others } = await release({ core: "minor", http: "minor" });

  expect(http.version).toBe(nextMinor(manifestOf("http").version));
  expect(http.peerDependencies[CORE]).toBe(`>=${core.version}`);
  expect(others).toEqual({});
});

test("each paragraph or bullet of a changeset is one plain entry of the changelog", async () => {
  const { dir, release } = await copyOfRepository();
  const summary = "- One,\n  wrapped.\n- Two.\n\nThree,\nwrapped.\n\nThese:\n\n- Four.\n\nFive.";
  await release({ pino: "patch" }, summary);

  expect(readFileSync(path.join(dir, "packages/pino/CHANGELOG.md"), "utf8")).toContain(
    "Changes\n\n- One, wrapped.\n- Two.\n- Three, wrapped.\n- These:\n  - Four.\n- Five.\n",
  );
});
