import { BusinessRuleError, CancelledError, DependencyError, err, ok } from "@turnout/core";
import { NotFoundError, TimeoutError, UnexpectedError } from "@turnout/core";
import { HttpStatusError } from "@turnout/core/http";
import { circuitBreaker, CircuitOpenError } from "@turnout/resilience";
import { describe, expect, test, vi } from "vitest";
import { begin, onEveryBackend, stateOf } from "../../test/backends.js";
import { eventually, fail, outage, recordEvents } from "../../test/operations.js";

const OPEN_MS = 10_000;
const upstream = (status) => new HttpStatusError({ status, problem: { title: "" }, issues: [] });

/** Makes a call for each letter: `f` fails and `s` succeeds. */
async function play(breaker, outcomes, key) {
  for (const outcome of outcomes) await breaker.run(outcome === "f" ? fail : () => ok(), { key });
  return stateOf(breaker, key);
}

onEveryBackend("circuitBreaker", ({ circuitBreaker, advance }) => {
  async function halfOpen(options) {
    const breaker = circuitBreaker({ failures: 1, ...options });
    await breaker.run(fail);
    advance(OPEN_MS);
    return breaker;
  }

  test("opens after five failures in a row", async () => {
    const breaker = circuitBreaker();
    expect(await play(breaker, "ffffsffff")).toBe("closed");
    expect(await play(breaker, "f")).toBe("open");
  });

  test("refuses with the last failure and the time left", async () => {
    const breaker = circuitBreaker({ name: "stock", failures: 2 });
    await breaker.run(() => err(new TimeoutError()));
    await breaker.run(fail);
    advance(4_000);
    const operation = vi.fn();
    const { error } = await breaker.run(operation);
    expect(error).toEqual(
      new CircuitOpenError(
        { name: "stock", state: "open" },
        { retryAfterMs: 6_000, cause: outage },
      ),
    );
    expect([error.cause.code, error.cause.message]).toEqual([outage.code, outage.message]);
    expect(operation).not.toHaveBeenCalled();
  });

  test.each([
    [new DependencyError(), "open"],
    [new UnexpectedError(), "open"],
    [upstream(500), "open"],
    ["not a domain error", "open"],
    [new BusinessRuleError(), "closed"],
    [new NotFoundError(), "closed"],
    [upstream(404), "closed"],
    [new CancelledError(), "closed"],
  ])("%s leaves it %s", async (error, state) => {
    const breaker = circuitBreaker({ failures: 1 });
    await breaker.run(() => err(error));
    expect(await stateOf(breaker)).toBe(state);
  });

  test("`when` decides what counts, but a cancellation never does", async () => {
    const breaker = circuitBreaker({ failures: 1, when: (error) => error !== outage });
    await breaker.run(() => err(new CancelledError()));
    expect(await play(breaker, "f")).toBe("closed");
    await breaker.run(() => err(new NotFoundError()));
    expect(await stateOf(breaker)).toBe("open");
  });

  test("by rate, it needs minCalls in the window, and forgets older ones", async () => {
    const breaker = circuitBreaker({ failureRate: 0.5, minCalls: 4, windowMs: 60_000 });
    expect(await play(breaker, "fff")).toBe("closed");
    advance(60_000);
    expect(await play(breaker, "fsssf")).toBe("closed");
    advance(50_000);
    expect(await play(breaker, "f")).toBe("open");
  });

  describe("when half-open", () => {
    test("lets exactly `probes` of 100 through, and closes when all succeed", async () => {
      const breaker = await halfOpen({ probes: 3 });
      const callers = await Promise.all(Array.from({ length: 100 }, () => begin(breaker)));
      const probes = callers.filter((caller) => caller.call);
      expect(probes).toHaveLength(3);
      await probes[0].end(ok());
      await probes[1].end(ok());
      expect((await breaker.run(() => ok())).error.data.state).toBe("half-open");
      await probes[2].end(ok());
      expect(await stateOf(breaker)).toBe("closed");
    });

    test("opens again, for the full time, when a probe fails", async () => {
      const breaker = await halfOpen();
      await breaker.run(fail);
      expect((await breaker.run(() => ok())).error.retryAfterMs).toBe(OPEN_MS);
    });

    const bug = () => {
      throw new Error("bug");
    };
    test.each([
      ["a throw", bug],
      ["a rejection", async () => bug()],
      ["a cancellation", () => err(new CancelledError())],
      ["a value that is no result", () => 42],
      ["a throw from `when`", () => err("puzzling")],
    ])("%s frees the probe", async (_, operation) => {
      const breaker = await halfOpen({ when: (error) => error === outage || bug() });
      await breaker.run(operation).then(undefined, () => {});
      expect(await stateOf(breaker)).toBe("half-open");
      expect(await play(breaker, "s")).toBe("closed");
    });

    test("an abort frees a probe whose operation never ends", async () => {
      const breaker = await halfOpen();
      const controller = new AbortController();
      await begin(breaker, { signal: controller.signal });
      controller.abort();
      await eventually(async () => expect(await play(breaker, "s")).toBe("closed"));
    });

    test("a probe that hangs loses its place after maxProbeMs", async () => {
      const breaker = await halfOpen({ maxProbeMs: 5_000 });
      await begin(breaker);
      advance(4_999);
      expect(await play(breaker, "s")).toBe("half-open");
      advance(1);
      expect(await play(breaker, "s")).toBe("closed");
    });
  });

  test("calls that began in an earlier state do not count", async () => {
    const breaker = circuitBreaker({ failures: 1 });
    const [early, earlier] = [await begin(breaker), await begin(breaker)];
    await breaker.run(fail);
    advance(OPEN_MS);
    const probe = await begin(breaker);
    await early.end(ok());
    expect(await stateOf(breaker)).toBe("half-open");
    await probe.end(ok());
    await earlier.end(fail());
    expect(await stateOf(breaker)).toBe("closed");
  });

  test("isolate holds until reset, which also forgets failures", async () => {
    const breaker = circuitBreaker({ failures: 2 });
    await breaker.run(fail);
    await breaker.isolate();
    advance(100 * OPEN_MS);
    const { error } = await breaker.run(() => ok());
    expect([error.data.state, error.retryAfterMs]).toEqual(["isolated", undefined]);
    await breaker.reset();
    expect(await play(breaker, "f")).toBe("closed");
  });

  test("has a circuit for each key only where asked", async () => {
    const [each, one] = [
      circuitBreaker({ failures: 1, perKey: true }),
      circuitBreaker({ failures: 1 }),
    ];
    expect([await play(each, "f", "a"), await play(each, "s", "b")]).toEqual(["open", "closed"]);
    expect([await play(one, "f", "a"), await play(one, "s", "b")]).toEqual(["open", "open"]);
  });

  test("reports each change once", async () => {
    const { events, types, onEvent } = recordEvents();
    const changes = [];
    const onStateChange = (change) => changes.push(change);
    const breaker = circuitBreaker({ failures: 1, perKey: true, onEvent, onStateChange });
    await play(breaker, "fs", "eu");
    advance(OPEN_MS);
    await play(breaker, "s", "eu");
    await breaker.reset("eu");
    await breaker.isolate("eu");
    expect(changes).toEqual([
      { from: "closed", to: "open", key: "eu", error: outage },
      { from: "open", to: "half-open", key: "eu" },
      { from: "half-open", to: "closed", key: "eu" },
      { from: "closed", to: "isolated", key: "eu" },
    ]);
    expect(types()).toEqual(
      ["opened", "rejected", "half-opened", "closed", "isolated"].map((what) => `circuit.${what}`),
    );
    expect(events[0]).toMatchObject({ error: outage, fields: { from: "closed", key: "eu" } });
  });
});

test("past maxKeys the quietest circuit is forgotten, but never an isolated one", async () => {
  const breaker = circuitBreaker({ failures: 1, openMs: 1e9, perKey: true, maxKeys: 2 });
  breaker.isolate("kept");
  for (const key of "abc") await breaker.run(fail, { key });
  expect(["kept", ..."abc"].map((key) => breaker.state(key))).toEqual([
    "isolated",
    "closed",
    "open",
    "open",
  ]);
  breaker.reset("kept");
  expect(await play(breaker, "f", "kept")).toBe("open");
});
