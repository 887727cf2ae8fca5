import { readFileSync } from "node:fs";
import path from "node:path";

const SPECIFIER = /^@turnout\/([^/]+)(\/.+)?$/;
const packages = path.join(import.meta.dirname, "../../packages");

/**
 * A Vite plugin that has Node load these packages' builds, which takes a fraction of the time that
 * transforming their source does. It is for `pnpm verify`, where the builds are known to be fresh.
 */
export function useBuilds(folders) {
  const builds = new RegExp(`/packages/(${folders.join("|")})/dist/`);
  return {
    name: "use-builds",
    enforce: "pre",
    config: () => ({ test: { server: { deps: { external: [builds] } } } }),
    resolveId(specifier) {
      const [, folder, subpath = ""] = SPECIFIER.exec(specifier) ?? [];
      if (!folders.includes(folder)) return undefined;
      const { exports } = JSON.parse(readFileSync(path.join(packages, folder, "package.json")));
      const bundle = exports[`.${subpath}`]?.node;
      return bundle && path.join(packages, folder, bundle);
    },
  };
}

export const buildsAreFresh = process.env.TURNOUT_BUILDS_ARE_FRESH === "1";
