import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { vi } from "vitest";
import { freePort, HOST } from "./ports.js";

/**
 * Gives a test a Redis of its own, at `REDIS_URL`. Where there is no redis-server the test is
 * skipped, unless TURNOUT_REQUIRE_REDIS=1 forbids that.
 */
export async function provideRedis({ skip, onTestFinished }) {
  if (spawnSync("redis-server", ["--version"]).status !== 0) {
    const problem = "redis-server is not on the PATH";
    if (process.env.TURNOUT_REQUIRE_REDIS !== "1") skip(problem);
    throw new Error(`${problem}, and TURNOUT_REQUIRE_REDIS=1 forbids skipping this example`);
  }
  const { port, stop } = await startRedis();
  vi.stubEnv("REDIS_URL", `redis://${HOST}:${port}`);
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await stop();
  });
}

async function startRedis(triesLeft = 3) {
  const port = await freePort();
  const options = ["--bind", HOST, "--port", String(port), "--dir", tmpdir(), "--save", ""];
  const server = spawn("redis-server", options);
  const exited = once(server, "close");
  let log = "";
  const isReady = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => (log += text).includes("Ready to accept") && resolve(true));
    exited.then(() => resolve(false), reject);
  });
  if (isReady) return { port, stop: () => server.kill("SIGKILL") && exited };
  // Another test may take the port between our finding it and the server's binding it.
  if (triesLeft > 0) return startRedis(triesLeft - 1);
  throw new Error(`redis-server did not start:\n${log}`);
}
