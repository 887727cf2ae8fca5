import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { afterAll, beforeAll, describe } from "vitest";

export const HOST = "127.0.0.1";

const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis) {
  const problem = "redis-server is not on the PATH";
  if (process.env.TURNOUT_REQUIRE_REDIS === "1") {
    throw new Error(`${problem}, and TURNOUT_REQUIRE_REDIS=1 forbids skipping the Redis tests`);
  }
  process.stderr.write(`Skipping the Redis tests: ${problem}. Install it to run them.\n`);
}

export const describeWithRedis = describe.skipIf(!hasRedis);

// Both clients report a lost connection as an event, which some tests bring about.
const ignore = () => {};

export const CLIENTS = {
  async redis(port) {
    const socket = { host: HOST, port, reconnectStrategy: () => 10 };
    const client = await createClient({ socket }).on("error", ignore).connect();
    return { client, close: () => client.destroy() };
  },
  async ioredis(port) {
    const options = { host: HOST, port, lazyConnect: true, retryStrategy: () => 10 };
    const client = new Redis(options).on("error", ignore);
    await client.connect();
    return { client, close: () => client.disconnect() };
  },
};

/** A server for the enclosing suite, with a `client` of the given library and an `admin` to look in. */
export function useRedis(library = "redis", extraArguments = async () => []) {
  const redis = { port: 0, client: undefined, admin: undefined, start, stop };
  const closers = [];
  let directory, server, exited;

  async function start() {
    const where = ["--bind", HOST, "--port", String(redis.port), "--dir", directory];
    server = spawn("redis-server", [...where, "--save", "", ...(await extraArguments())]);
    exited = once(server, "close");
    let log = "";
    await new Promise((resolve, reject) => {
      server.stdout.on("data", (chunk) => (log += chunk).includes("Ready to accept") && resolve());
      exited.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
    });
  }

  async function stop() {
    server.kill("SIGKILL");
    await exited;
  }

  async function connect(name) {
    const { client, close } = await CLIENTS[name](redis.port);
    closers.push(close);
    return client;
  }

  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), "turnout-redis-"));
    for (let triesLeft = 3; ; triesLeft--) {
      redis.port = await freePort();
      try {
        await start();
        break;
      } catch (error) {
        // Another test may take the port between our finding it and the server's binding it.
        if (triesLeft === 0) throw error;
      }
    }
    redis.client = await connect(library);
    redis.admin = await connect("ioredis");
  });

  afterAll(async () => {
    for (const close of closers) close();
    await stop();
    rmSync(directory, { recursive: true });
  });
  return redis;
}

async function freePort() {
  const listener = createServer().listen(0, HOST);
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

/** The arguments for `useRedis` that make its server a cluster's node. */
export const inClusterMode = async () => [
  ...["--cluster-enabled", "yes", "--cluster-announce-ip", HOST],
  ...["--cluster-port", String(await freePort())],
];
