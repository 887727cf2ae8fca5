// Runs the given tasks of every workspace, after `pnpm build`, and prints a summary, with detail only
// for what failed.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { createScratch } from "./scratch.js";
import { root } from "./workspace.js";

const OUTCOMES = ["passed", "failed", "skipped"];

// Compilers and linters make garbage quickly, and with Node's small default they spend much time collecting it.
const NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}`;

const reports = createScratch();
const turbo = spawn(
  process.execPath,
  [
    path.join(root, "node_modules/turbo/bin/turbo"),
    ...["run", ...process.argv.slice(2), "--continue", "--output-logs=errors-only"],
  ],
  {
    cwd: root,
    stdio: "inherit",
    env: {
      ...process.env,
      NODE_OPTIONS,
      TURBO_TELEMETRY_DISABLED: "1",
      TURNOUT_BUILDS_ARE_FRESH: "1",
      TURNOUT_TEST_REPORTS: reports.dir,
    },
  },
);
const [status] = await once(turbo, "close");
process.exitCode = status ?? 1;

const runs = readdirSync(reports.dir)
  .map((file) => JSON.parse(readFileSync(path.join(reports.dir, file), "utf8")))
  .sort((a, b) => a.workspace.localeCompare(b.workspace));
reports.remove();

const describe = (counts) => OUTCOMES.map((name) => `${counts(name)} ${name}`).join(", ");
for (const run of runs) {
  const seconds = `${Math.round(run.durationMs / 1000)} s`.padStart(6);
  console.log(`${run.workspace.padEnd(24)}${seconds}   ${describe((name) => run[name])}`);
}
console.log(`\n${describe((name) => runs.reduce((sum, run) => sum + run[name], 0))}`);
