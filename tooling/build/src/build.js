// Builds the workspaces in the given folders, in order, or else the one in the current folder.
import { rmSync } from "node:fs";
import path from "node:path";
import { bundle } from "./bundle.js";
import { compile } from "./compile.js";
import { addCommonTypes } from "./declarations.js";
import { OUTPUT, readManifest } from "./manifest.js";

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["."];

for (const dir of folders.map((folder) => path.resolve(folder))) {
  const manifest = readManifest(dir);
  rmSync(path.join(dir, "dist"), { recursive: true, force: true });
  if (!compile(dir, manifest.private ? "dist" : OUTPUT.modules)) process.exitCode = 1;
  if (manifest.private) continue;
  addCommonTypes(dir, manifest);
  await bundle(dir, manifest);
}
