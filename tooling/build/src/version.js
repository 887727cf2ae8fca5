// Applies the changesets, and has each satellite that gets a new version ask for the core it was tested with.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readManifest, writeManifest } from "./manifest.js";

const CORE = "@turnout/core";
const changesets = createRequire(import.meta.url).resolve("@changesets/cli/bin.js");

const folders = readdirSync("packages").map((folder) => path.join("packages", folder));
const versionsBefore = new Map(folders.map((dir) => [dir, readManifest(dir).version]));

execFileSync(process.execPath, [changesets, "version"], { stdio: "inherit" });

const core = readManifest("packages/core");
for (const dir of folders) {
  const manifest = readManifest(dir);
  if (manifest.version === versionsBefore.get(dir) || !manifest.peerDependencies?.[CORE]) continue;
  // There is no upper bound because core's API only grows. With one, changesets would take each
  // minor release of core for a breaking change of every satellite.
  manifest.peerDependencies[CORE] = `>=${core.version}`;
  writeManifest(dir, manifest);
}
