import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { afterAll, beforeAll, describe } from "vitest";
import { freePort, HOST, reasonToSkipRedis, startRedis } from "./servers.js";

export { HOST };

const reason = reasonToSkipRedis();
if (reason) process.stderr.write(`Skipping the Redis tests: ${reason}. Install it to run them.\n`);

export const describeWithRedis = describe.skipIf(reason);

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
export function useRedis(library = "redis", extraArguments) {
  const redis = { port: 0, client: undefined, admin: undefined, start, stop };
  const closers = [];
  let directory, server;

  /** After a `stop`, it comes back on the same port. */
  async function start() {
    server = await startRedis({ directory, port: server?.port, extraArguments });
    redis.port = server.port;
  }

  function stop() {
    return server.stop();
  }

  async function connect(name) {
    const { client, close } = await CLIENTS[name](redis.port);
    closers.push(close);
    return client;
  }

  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), "turnout-redis-"));
    await start();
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

/** The arguments for `useRedis` that make its server a cluster's node. */
export const inClusterMode = async () => [
  ...["--cluster-enabled", "yes", "--cluster-announce-ip", HOST],
  ...["--cluster-port", String(await freePort())],
];
