import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { filesIn, readPackages } from "./workspace.js";

const CORE = "@turnout/core";
const RUNTIME_FIELDS = ["dependencies", "peerDependencies", "optionalDependencies"];

/** Every way in which a package leans on more than core, or core on anything, as sentences. */
export function findCrossings(workspace) {
  return readPackages(workspace).flatMap((pkg) => [...inManifest(pkg), ...inImports(pkg)]);
}

function isForeign(specifier, ownName) {
  const target = /^(?:npm:|workspace:)?(@turnout\/[^/@]+)/.exec(specifier)?.[1];
  return target !== undefined && target !== CORE && target !== ownName;
}

function* inManifest({ name, manifest }) {
  for (const field of [...RUNTIME_FIELDS, "devDependencies"]) {
    for (const [dependency, range] of Object.entries(manifest[field] ?? {})) {
      const isForbidden =
        isForeign(dependency, name) ||
        isForeign(range, name) ||
        (name === CORE && RUNTIME_FIELDS.includes(field)) ||
        (dependency === CORE && field === "dependencies");
      if (isForbidden) yield `${name} has ${dependency} in ${field}`;
    }
  }
}

function* inImports({ name, dir }) {
  for (const file of filesIn(dir)) {
    // The test configuration is shared tooling, and is not published.
    if (!/\.[cm]?[jt]sx?$/.test(file) || file.endsWith("vitest.config.js")) continue;
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"), true, true);
    for (const { fileName: specifier } of importedFiles) {
      const escapes =
        specifier.startsWith(".") &&
        path.relative(dir, path.resolve(file, "..", specifier)).startsWith("..");
      if (escapes || isForeign(specifier, name))
        yield `${name} imports ${specifier} in ${path.relative(dir, file)}`;
    }
  }
}
