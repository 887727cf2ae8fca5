import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createScratch } from "@turnout/checks/scratch";
import { readPackages, root } from "@turnout/checks/workspace";
import { docsOfPackage, writeFiles } from "@turnout/docs/src/offline.js";
import { pnpm, shell } from "./shell.js";

/**
 * Packs every package as it was last built, and gives each tarball's path by package name. It runs
 * no `prepack`, which would rewrite dist and the READMEs under tests that are reading them.
 *
 * `fieldsOf(pkg)` gives fields to add to a packed package.json.
 */
export async function pack(folder, fieldsOf = () => ({})) {
  const scratch = createScratch();
  try {
    const options = ["--config.ignore-scripts=true", "--pack-destination", scratch.dir];
    await pnpm(["--filter", "./packages/*", "pack", ...options], root);
    const packages = readPackages();
    const unpacked = [];
    for (const pkg of packages) {
      const bare = path.join(scratch.dir, tarballName(pkg));
      const dir = await unpack(bare, path.join(scratch.dir, pkg.folder));
      writeFiles(dir, docsOfPackage(pkg.folder));
      addFields(path.join(dir, "package.json"), fieldsOf(pkg));
      unpacked.push(dir);
    }
    mkdirSync(folder, { recursive: true });
    await shell("npm", ["pack", "--ignore-scripts", "--silent", ...unpacked], folder);
    return Object.fromEntries(
      packages.map((pkg) => [pkg.name, path.join(folder, tarballName(pkg))]),
    );
  } finally {
    scratch.remove();
  }
}

/** Extracts a tarball under a folder, and gives the package's own folder there. */
export async function unpack(tarball, folder) {
  mkdirSync(folder, { recursive: true });
  await shell("tar", ["-xzf", tarball], folder);
  return path.join(folder, "package");
}

const tarballName = ({ name, manifest }) =>
  `${name.slice(1).replace("/", "-")}-${manifest.version}.tgz`;

function addFields(file, fields) {
  const manifest = { ...JSON.parse(readFileSync(file, "utf8")), ...fields };
  writeFileSync(file, `${JSON.stringify(manifest, undefined, 2)}\n`);
}
