import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const SOURCE = "@turnout/source";

/** What a build writes under a package's folder. */
export const OUTPUT = {
  /** A module and a declaration for each source file, so that bundlers can leave whole files out. */
  modules: "dist/esm",
  /** A few large files in each format, since Node's time to load a package goes by its files. */
  bundles: "dist/node",
  /** The declarations again, marked as CommonJS. */
  commonTypes: "dist/cjs-types",
};

export function readManifest(dir) {
  return JSON.parse(readFileSync(path.join(dir, "package.json"), "utf8"));
}

/** The published packages of a workspace, each with its folder and its package.json. */
export function packagesIn(workspace) {
  return readdirSync(path.join(workspace, "packages")).map((folder) => {
    const dir = path.join(workspace, "packages", folder);
    const manifest = readManifest(dir);
    return { name: manifest.name, folder, dir, manifest };
  });
}

export function writeManifest(dir, manifest) {
  writeFileSync(path.join(dir, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
}

/** Each entry that a manifest names a source file for. `stem` is that file's path within `src`. */
export function sourceEntries(manifest) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target[SOURCE])
    .map(([subpath, { [SOURCE]: source }]) => ({
      subpath,
      source,
      name: subpath === "." ? "index" : subpath.slice("./".length),
      stem: source.slice("./src/".length, -".ts".length),
    }));
}

/** The fields of a manifest that follow from its source entries. */
export function derivedFields(manifest) {
  const entries = sourceEntries(manifest);
  const main = entries.find(({ subpath }) => subpath === ".");
  const others = entries.filter((entry) => entry !== main);
  return {
    // These three are for resolvers that know nothing of `exports`, such as TypeScript's `node10`.
    main: commonBundle(main),
    types: commonTypes(main),
    typesVersions:
      others.length === 0
        ? undefined
        : { "*": Object.fromEntries(others.map((entry) => [entry.name, [commonTypes(entry)]])) },
    exports: {
      ...Object.fromEntries(entries.map((entry) => [entry.subpath, conditions(entry, manifest)])),
      "./package.json": "./package.json",
    },
  };
}

function conditions(entry, manifest) {
  const module = `./${OUTPUT.modules}/${entry.stem}.js`;
  const bundle = `./${OUTPUT.bundles}/${entry.name}.js`;
  return {
    [SOURCE]: entry.source,
    types: { require: commonTypes(entry), default: `./${OUTPUT.modules}/${entry.stem}.d.ts` },
    module,
    // Where Node can require an ES module it gets that one, so a process has one copy of each class.
    require: mustShareFormatWithPeer(manifest)
      ? commonBundle(entry)
      : { "module-sync": bundle, default: commonBundle(entry) },
    node: bundle,
    default: module,
  };
}

/** zod has a copy of itself for each format, and the app's schemas come from the one that it loads. */
function mustShareFormatWithPeer({ peerDependencies = {} }) {
  return "zod" in peerDependencies;
}

const commonBundle = ({ name }) => `./${OUTPUT.bundles}/${name}.cjs`;
const commonTypes = ({ stem }) => `./${OUTPUT.commonTypes}/${stem}.d.ts`;
