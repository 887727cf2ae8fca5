import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { home, VERSIONS } from "./runtimes.js";

mkdirSync(home, { recursive: true });
const manifest = { private: true, dependencies: VERSIONS };
writeFileSync(path.join(home, "package.json"), JSON.stringify(manifest));

// Their install scripts only make links to the binaries, which are found without.
const quietly = ["--no-audit", "--no-fund", "--no-update-notifier", "--loglevel=error"];
execFileSync("npm", ["install", "--prefix", home, "--ignore-scripts", ...quietly], {
  stdio: "inherit",
});
