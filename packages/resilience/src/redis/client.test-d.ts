import { redisPolicies } from "@turnout/resilience/redis";
import type { Cluster, Redis } from "ioredis";
import type { createClient, createClientPool, createCluster, createSentinel } from "redis";

type NodeRedis =
  typeof createClient | typeof createClientPool | typeof createCluster | typeof createSentinel;
declare const client: Redis | Cluster | ReturnType<NodeRedis>;

redisPolicies(client);
// @ts-expect-error `connect()` has to be awaited.
redisPolicies(Promise.resolve(client));
