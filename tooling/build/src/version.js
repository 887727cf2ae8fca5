// Applies the changesets, and has each satellite that gets a new version ask for the core it was tested with.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { packagesIn, readManifest, writeManifest } from "./manifest.js";

const CORE = "@turnout/core";
const changesets = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");

const packagesBefore = packagesIn(".");

execFileSync(process.execPath, [changesets, "version"], { stdio: "inherit" });

const core = readManifest("packages/core");
for (const { dir, manifest: before } of packagesBefore) {
  const manifest = readManifest(dir);
  if (manifest.version === before.version || !manifest.peerDependencies?.[CORE]) continue;
  // There is no upper bound because core's API only grows. With one, changesets would take each
  // minor release of core for a breaking change of every satellite.
  manifest.peerDependencies[CORE] = `>=${core.version}`;
  writeManifest(dir, manifest);
}
