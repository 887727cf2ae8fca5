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

/** Either client, in one shape. */
export interface Driver {
  evalSha(sha: string, key: string, args: string[]): Promise<unknown>;
  eval(source: string, key: string, args: string[]): Promise<unknown>;
  isOffline(): boolean;
}

export function toDriver(client: RedisClient): Driver {
  const methods = Object(client) as Record<string, unknown>;
  if (typeof methods.evalSha === "function") return nodeRedisDriver(client as NodeRedisClient);
  if (typeof methods.evalsha === "function") return ioRedisDriver(client as IoRedisClient);
  throw new TypeError(
    "redisPolicies takes a client of the redis or ioredis package: await it if it is a promise",
  );
}

function nodeRedisDriver(client: NodeRedisClient): Driver {
  return {
    evalSha: (sha, key, args) => client.evalSha(sha, { keys: [key], arguments: args }),
    eval: (source, key, args) => client.eval(source, { keys: [key], arguments: args }),
    isOffline: () => client.isReady === false,
  };
}

function ioRedisDriver(client: IoRedisClient): Driver {
  return {
    evalSha: (sha, key, args) => client.evalsha(sha, 1, key, ...args),
    eval: (source, key, args) => client.eval(source, 1, key, ...args),
    isOffline: () => client.status !== undefined && client.status !== "ready",
  };
}
