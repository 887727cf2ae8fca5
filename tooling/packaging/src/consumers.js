import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { readPackages } from "@turnout/checks/workspace";
import { underJest, underVitest } from "./runners.js";

const CORE = "@turnout/core";
const RUNNERS = { "@jest/globals": underJest, vitest: underVitest };

/**
 * The programs in each package's `consumers` folder. One is installed with core, the package's
 * required peers, what it imports, and what its `// Also installed:` comment lists.
 */
export const consumers = readPackages().flatMap(({ dir, manifest }) => {
  const folder = path.join(dir, "consumers");
  return (existsSync(folder) ? readdirSync(folder) : []).map((file) => {
    const source = readFileSync(path.join(folder, file), "utf8");
    const libraries = [...requiredPeers(manifest), ...importedBy(source), ...listedIn(source)];
    const types = [...libraries, "node"]
      .map((name) => `@types/${name}`)
      .filter((name) => name === "@types/node" || manifest.devDependencies[name]);
    return {
      name: path.basename(file, ".ts"),
      uses: manifest.name,
      source,
      dependencies: [...new Set([CORE, manifest.name, ...libraries, ...types])],
      runner: RUNNERS[libraries.find((name) => name in RUNNERS)],
    };
  });
});

function requiredPeers({ peerDependencies = {}, peerDependenciesMeta = {} }) {
  return Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]?.optional);
}

function importedBy(source) {
  const imports = source.matchAll(/(?:from|^import) "((?:@[\w-]+\/)?[\w-]+)(?:\/[^"]*)?";$/gm);
  return Array.from(imports, ([, name]) => name);
}

function listedIn(source) {
  return /^\/\/ Also installed: (.+)$/m.exec(source)?.[1].split(", ") ?? [];
}
