import { readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { readPackages } from "@turnout/checks/workspace";

/** Where the workspace has installed a third-party package that one of ours is tested with. */
export function testedCopy(name) {
  const user = readPackages().find(({ manifest }) => manifest.devDependencies[name]);
  if (!user) throw new Error(`No package is tested with ${name}: add it to its devDependencies`);
  return realpathSync(path.join(user.dir, "node_modules", name));
}

/** Projects install this version rather than the latest, so that a new release fails no test. */
export function testedVersion(name) {
  return JSON.parse(readFileSync(path.join(testedCopy(name), "package.json"), "utf8")).version;
}
