import { existsSync, readdirSync } from "node:fs";
import path from "node:path";

/** Together they are 400 MB, so they are installed on demand and are not in the lockfile. */
export const VERSIONS = { bun: "1.5.0", deno: "2.9.6", workerd: "1.20261211.1" };

export const suite = path.dirname(import.meta.dirname);
export const home = path.join(suite, ".runtimes");

/** Each one's binary comes in a package for this platform, under this scope. */
const PLACES = {
  bun: { scope: "@oven", file: "bin/bun" },
  deno: { scope: "@deno", file: "deno" },
  workerd: { scope: "@cloudflare", file: "bin/workerd" },
};

export function binaryOf(runtime) {
  const { scope, file } = PLACES[runtime];
  const folder = path.join(home, "node_modules", scope);
  const found = (existsSync(folder) ? readdirSync(folder).sort() : [])
    .map((name) => path.join(folder, name, file))
    .find(existsSync);
  if (!found) throw new Error(`${runtime} is not installed: run the test:slow script`);
  return found;
}
