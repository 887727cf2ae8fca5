import { hashSlot } from "./hash-slot.js";

/** What is used of a client, cluster or pool of the `redis` package. */
interface NodeRedisClient {
  evalSha(sha: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  eval(source: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
  readonly isReady?: boolean;
}

/** What is used of a client or cluster of the `ioredis` package. */
interface IoRedisClient {
  evalsha(sha: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
  eval(source: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
  readonly status?: string;
}

/** A client of the `redis` or the `ioredis` package. You connect it, and you close it. */
export type RedisClient = NodeRedisClient | IoRedisClient;

/** `host:port` in a cluster that has learnt its layout, and otherwise nothing. */
export type NodeAddress = string | undefined;

/** Either client, in one shape. */
export interface Driver {
  evalSha(sha: string, key: string, args: string[]): Promise<unknown>;
  eval(source: string, key: string, args: string[]): Promise<unknown>;
  isOffline(): boolean;
  nodeOf(key: string): NodeAddress;
}

export function toDriver(client: RedisClient): Driver {
  const methods = Object(client) as Record<string, unknown>;
  if (takesCallbacks(methods)) {
    throw new TypeError(
      "redisPolicies needs a client that returns promises, but this one takes callbacks: pass the client itself in place of client.legacy(), or client.v4 of one with legacyMode, or move on from redis 3",
    );
  }
  if (typeof methods.evalSha === "function") return nodeRedisDriver(client as NodeRedisClient);
  if (typeof methods.evalsha === "function") return ioRedisDriver(client as IoRedisClient);
  throw new TypeError(
    "redisPolicies takes a client of the redis or ioredis package: await it if it is a promise",
  );
}

/** Such a client has the right methods, and would make a healthy Redis seem down for good. */
function takesCallbacks(client: Record<string, unknown>): boolean {
  const hasLegacyMode = (client.options as { legacyMode?: unknown } | undefined)?.legacyMode;
  const isVersion3 = "EVALSHA" in client && "send_command" in client;
  return hasLegacyMode === true || isVersion3 || client.constructor?.name === "RedisLegacyClient";
}

function nodeRedisDriver(client: NodeRedisClient): Driver {
  const cluster = client as {
    slots?: readonly { master: { address: string } }[];
    _keyPrefix?: string;
  };
  return {
    evalSha: (sha, key, args) => client.evalSha(sha, { keys: [key], arguments: args }),
    eval: (source, key, args) => client.eval(source, { keys: [key], arguments: args }),
    isOffline: () => client.isReady === false,
    nodeOf: (key) => cluster.slots?.[hashSlot(`${cluster._keyPrefix ?? ""}${key}`)]?.master.address,
  };
}

function ioRedisDriver(client: IoRedisClient): Driver {
  const cluster = client as { slots?: readonly string[][]; options?: { keyPrefix?: string } };
  return {
    evalSha: (sha, key, args) => client.evalsha(sha, 1, key, ...args),
    eval: (source, key, args) => client.eval(source, 1, key, ...args),
    isOffline: () => client.status !== undefined && client.status !== "ready",
    nodeOf: (key) => cluster.slots?.[hashSlot(`${cluster.options?.keyPrefix ?? ""}${key}`)]?.[0],
  };
}
