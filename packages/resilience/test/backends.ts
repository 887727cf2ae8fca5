import * as inMemory from "@turnout/resilience";
import { redisPolicies } from "@turnout/resilience/redis";
import { afterEach, beforeEach, describe, vi } from "vitest";
import { CLIENTS, describeWithRedis, useRedis } from "./redis-server.js";

/** So long that no machine is slow enough for Redis to count as down. */
export const PATIENT = { timeoutMs: 25_000, whenDown: "refuse" };

const EPOCH_MS = 1_800_000_000_000;
let names = 0;

/**
 * Defines one suite in memory and on each Redis client, all on a clock that only `advance` moves.
 * Keys still expire in real time, so durations in these suites are long.
 */
export function onEveryBackend(title, defineTests, libraries = Object.keys(CLIENTS)) {
  describe(`${title}, in memory`, () => defineTests(backend(() => inMemory)));
  for (const library of libraries) {
    describeWithRedis(`${title}, on ${library}`, () => {
      const redis = useRedis(library);
      defineTests(backend(() => redisPolicies(onFakeClock(redis.client), PATIENT)));
    });
  }
}

function backend(policies) {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["performance"] }));
  afterEach(() => void vi.useRealTimers());
  const named = (options) => ({ name: `policy-${++names}`, ...options });
  return {
    circuitBreaker: (options) => policies().circuitBreaker(named(options)),
    rateLimit: (options) => policies().rateLimit(named(options)),
    runOnce: (options) => policies().runOnce(named(options)),
    memoize: (operation, options) => policies().memoize(operation, named(options)),
    advance: (ms) => void vi.advanceTimersByTime(ms),
  };
}

/** Runs the real scripts on the real server, with the fake clock's time in place of its own. */
export function onFakeClock(client) {
  const noScript = () => Promise.reject(new Error("NOSCRIPT"));
  return {
    ["evalSha" in client ? "evalSha" : "evalsha"]: noScript,
    eval(source, ...rest) {
      const now = EPOCH_MS + performance.now();
      const time = `{ ${Math.floor(now / 1000)}, ${(now % 1000) * 1000} }`;
      return client.eval(source.replace("redis.call('TIME')", time), ...rest);
    },
  };
}

/** A breaker's state, which is a result when it comes from Redis. */
export async function stateOf(breaker, key) {
  const state = await breaker.state(key);
  return typeof state === "string" ? state : state.unwrap();
}

/** Starts a run, and waits until its operation is called (`call` is then set) or it is refused. */
export async function begin(policy, options) {
  let admit;
  const admitted = new Promise((resolve) => (admit = resolve));
  const run = policy.run(
    () => new Promise((resolve, reject) => admit({ resolve, reject })),
    options,
  );
  const call = await Promise.race([admitted, run.then(() => undefined)]);
  const end = (result) => {
    call.resolve(result);
    return run;
  };
  return { run, call, end };
}
