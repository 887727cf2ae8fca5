// Runs every test of the undici transport on the other major versions that it supports.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";

const manifest = createRequire(import.meta.url).resolve("vitest/package.json");
const vitest = path.join(manifest, "../vitest.mjs");
const versions = parseInt(process.versions.node) >= 24 ? ["undici6", "undici8"] : ["undici6"];

for (const UNDICI of versions) {
  console.log(`On ${UNDICI}:`);
  execFileSync(
    process.execPath,
    [vitest, "run", "--maxWorkers=1", "--testNamePattern=^(?!fetch )"],
    {
      env: { ...process.env, UNDICI },
      stdio: "inherit",
    },
  );
}
