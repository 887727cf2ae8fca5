import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { packagesIn } from "@turnout/build/manifest";

export const root = path.resolve(import.meta.dirname, "../../..");

/** The published packages, by default this repository's. */
export function readPackages(workspace = root) {
  return packagesIn(workspace);
}

/** What users can import from a package, with the declaration file of each. */
export function entriesOf({ name, dir, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      specifier: path.posix.join(name, subpath),
      declarations: path.join(dir, target.types.require),
    }));
}

/** Every file under a folder that was written by hand. */
export function* filesIn(dir) {
  for (const entry of readdirSync(dir, { withFileTypes: true })) {
    if (/^(\.|node_modules$|dist$)/.test(entry.name)) continue;
    const file = path.join(dir, entry.name);
    if (entry.isDirectory()) yield* filesIn(file);
    else yield file;
  }
}

/** Lets the code in a folder import every package by name, without a manifest that lists them. */
export function linkPackages(folder) {
  for (const { name, dir } of readPackages()) {
    const link = path.join(folder, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(dir, link, "junction");
  }
}
