import { fork } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, test } from "vitest";
import { eventually } from "../../test/operations.js";
import { describeWithRedis, useRedis } from "../../test/redis-server.js";

const HOUR = 3_600_000;

async function startWorker(library, port, skewMs) {
  const module = new URL("../../test/worker.js", import.meta.url);
  const child = fork(module, [library, port, skewMs], { execArgv: [] });
  const exited = once(child, "exit");
  async function answer() {
    const message = await Promise.race([once(child, "message"), exited.then(() => undefined)]);
    if (!message) throw new Error("A worker ended. It needs the built package: run pnpm build");
    return message[0];
  }
  await answer();
  return {
    pid: child.pid,
    run: (kind, options, operation, times = 1) => (
      child.send({ kind, options, operation, times }),
      answer()
    ),
    kill: () => (child.kill("SIGKILL"), exited),
  };
}

describeWithRedis("four processes, on both clients and with clocks that are days apart", () => {
  const redis = useRedis();
  let workers = [];
  beforeAll(async () => {
    const libraries = ["redis", "ioredis", "redis", "ioredis"];
    workers = await Promise.all(
      libraries.map((name, i) => startWorker(name, redis.port, i * 48 * HOUR)),
    );
  });
  afterAll(() => Promise.all(workers.map((worker) => worker.kill())));

  const everywhere = async (...request) =>
    (await Promise.all(workers.map((worker) => worker.run(...request)))).flat();
  const tally = (outcomes) =>
    outcomes.reduce(
      (counts, outcome) => ({ ...counts, [outcome]: (counts[outcome] ?? 0) + 1 }),
      {},
    );
  const REFUSED = "Circuit.Open: The warehouse is down";

  test("a limit of 137 admits exactly 137", async () => {
    const options = { name: "limit", limit: 137, windowMs: HOUR };
    const outcomes = await everywhere("rateLimit", options, "succeed", 100);
    expect(tally(outcomes)).toEqual({ called: 137, RateLimited: 263 });
  });

  test("one's open breaker stops the others, and tells them why", async () => {
    const options = { name: "open", failures: 2, openMs: HOUR };
    await workers[0].run("circuitBreaker", options, "fail", 2);
    expect(tally(await everywhere("circuitBreaker", options, "succeed"))).toEqual({ [REFUSED]: 4 });
  });

  /** Opens a breaker for a millisecond, and waits until the server's clock has passed it. */
  async function halfOpen(given) {
    const options = { failures: 1, openMs: 1, maxProbeMs: HOUR, ...given };
    await workers[0].run("circuitBreaker", options, "fail");
    const until = Number(await redis.admin.hget(`turnout:v1:circuit:${options.name}`, "until"));
    await eventually(async () => {
      const [seconds, microseconds] = await redis.admin.time();
      expect(seconds * 1000 + microseconds / 1000).toBeGreaterThan(until);
    });
    return options;
  }

  test("only `probes` calls get through in all", async () => {
    const options = await halfOpen({ name: "probes", probes: 3 });
    const outcomes = await everywhere("circuitBreaker", options, "hang", 25);
    expect(tally(outcomes)).toEqual({ called: 3, [REFUSED]: 97 });
  });

  test("one's cached value serves the others", async () => {
    const options = { name: "cache", ttlMs: HOUR };
    await workers[1].run("memoize", options, "succeed");
    expect(tally(await everywhere("memoize", options, "succeed"))).toEqual({ [workers[1].pid]: 4 });
  });

  test("a process that dies loses its probe", async () => {
    const options = await halfOpen({ name: "lease", maxProbeMs: 200 });
    expect(await workers[3].run("circuitBreaker", options, "hang")).toEqual(["called"]);
    await workers.pop().kill();
    await eventually(async () =>
      expect(await workers[0].run("circuitBreaker", options, "succeed")).toEqual(["called"]),
    );
    expect(tally(await everywhere("circuitBreaker", options, "succeed", 5))).toEqual({
      called: 15,
    });
  });
});
