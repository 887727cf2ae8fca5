import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Tests serve their pages on 127.0.0.1, so the browser has no name to look up.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/**
 * The path of Chromium, from CHROMIUM_PATH or PATH. Where there is none it says so and gives
 * `undefined`, for `describe.skipIf`, or throws when TURNOUT_REQUIRE_CHROMIUM is 1.
 */
export function findChromium(env = process.env) {
  if (env.CHROMIUM_PATH) {
    if (existsSync(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${env.CHROMIUM_PATH}, which does not exist`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    existsSync,
  );
  if (found) return found;

  const advice = "Chromium was not found. Install it, or set CHROMIUM_PATH.";
  if (env.TURNOUT_REQUIRE_CHROMIUM === "1") throw new Error(advice);
  // Not `console`, whose output vitest drops for a file that runs no test.
  process.stderr.write(`Skipping the browser tests: ${advice}\n`);
  return undefined;
}

/** Starts a headless browser, which the caller closes. */
export function launchChromium(executablePath) {
  return chromium.launch({ executablePath, args: FLAGS });
}
