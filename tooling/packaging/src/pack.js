import path from "node:path";
import { readPackages, root } from "@turnout/checks/workspace";
import { pnpm } from "./shell.js";

/**
 * Packs every package as it was last built, and gives each tarball's path by package name. It runs
 * no `prepack`, which would rewrite dist under tests that are reading it.
 */
export async function pack(folder) {
  const options = ["--config.ignore-scripts=true", "--pack-destination", folder];
  await pnpm(["--filter", "./packages/*", "pack", ...options], root);
  return Object.fromEntries(
    readPackages().map(({ name, manifest }) => [
      name,
      path.join(folder, `${name.slice(1).replace("/", "-")}-${manifest.version}.tgz`),
    ]),
  );
}
