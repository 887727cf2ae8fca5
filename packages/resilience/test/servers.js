// The docs' examples use this too. It is here because a package's tests import nothing from tooling.
import { spawn, spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";

export const HOST = "127.0.0.1";

/**
 * Below the range from which the system gives ports to connections and to `listen(0)`. There, another
 * test could take the port before its server has started, or while that is being restarted.
 */
export async function freePort() {
  const port = randomInt(20_000, 32_000);
  const listener = createServer().listen(port, HOST);
  try {
    await once(listener, "listening");
  } catch (error) {
    if (error.code === "EADDRINUSE") return freePort();
    throw error;
  }
  await once(listener.close(), "close");
  return port;
}

/** Why the tests that need Redis are to be skipped, if they are. TURNOUT_REQUIRE_REDIS=1 forbids that. */
export function reasonToSkipRedis() {
  if (spawnSync("redis-server", ["--version"]).status === 0) return undefined;
  const problem = "redis-server is not on the PATH";
  if (process.env.TURNOUT_REQUIRE_REDIS !== "1") return problem;
  throw new Error(`${problem}, and TURNOUT_REQUIRE_REDIS=1 forbids skipping the Redis tests`);
}

/** Starts a Redis that saves nothing, on `port` or else on a free one. Gives its port and its `stop`. */
export async function startRedis({ directory, port, extraArguments = async () => [] }) {
  for (let triesLeft = 3; ; triesLeft--) {
    try {
      return await startOn(port ?? (await freePort()), directory, await extraArguments());
    } catch (error) {
      // Another test may take a port between our finding it and the server's binding it.
      if (triesLeft === 0) throw error;
    }
  }
}

async function startOn(port, directory, extraArguments) {
  const where = ["--bind", HOST, "--port", String(port), "--dir", directory];
  const server = spawn("redis-server", [...where, "--save", "", ...extraArguments]);
  const exited = once(server, "close");
  let log = "";
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (chunk) => (log += chunk).includes("Ready to accept") && resolve());
    exited.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
  });
  return {
    port,
    async stop() {
      server.kill("SIGKILL");
      await exited;
    },
  };
}
