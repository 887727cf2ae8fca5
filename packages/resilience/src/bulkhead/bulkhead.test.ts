import { AsyncLocalStorage } from "node:async_hooks";
import { ok } from "@turnout/core";
import { bulkhead, BulkheadFullError, hedge, pipeline, timeout } from "@turnout/resilience";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fail, manual, pass, recordEvents, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();

test("runs, queues and then refuses", async () => {
  const { operation, calls } = manual();
  const { types, onEvent } = recordEvents();
  const policy = bulkhead({ name: "reports", maxConcurrent: 2, maxQueue: 1, onEvent });
  const runs = Array.from({ length: 4 }, () => policy.run(operation));
  expect([calls.length, policy.running, policy.queued]).toEqual([2, 2, 1]);
  expect((await runs[3]).error).toEqual(new BulkheadFullError({ name: "reports" }));
  expect(types()).toEqual(["bulkhead.queued", "bulkhead.rejected"]);
});

test("a slot is free again by the time its run's result is seen", async () => {
  const policy = bulkhead({ maxConcurrent: 1 });
  const timed = pipeline(policy, timeout(100));
  for (const runner of [policy, policy, timed, timed])
    expect(await runner.run(() => ok())).toEqual(ok());
});

test("an abort gives up a place in the queue at once, and the next waiter runs", async () => {
  const { operation, calls } = manual();
  const policy = bulkhead({ maxConcurrent: 1, maxQueue: 2 });
  const controller = new AbortController();
  policy.run(operation);
  const leaver = policy.run(operation, { signal: controller.signal });
  const next = policy.run(() => ok("next"));
  controller.abort();
  expect(policy.queued).toBe(1);
  expect((await leaver).error.code).toBe("Cancelled");
  calls[0].resolve(ok());
  expect([await next, calls.length]).toEqual([ok("next"), 1]);
});

test.each([
  ["outside it", (policy) => pipeline(timeout(100), policy)],
  ["inside it", (policy) => pipeline(policy, timeout(100))],
  ["inside another timeout", (policy) => pipeline(policy, timeout(100), timeout(500))],
  [
    "inside another bulkhead",
    (policy) => pipeline(policy, bulkhead({ maxConcurrent: 9 }), timeout(100)),
  ],
])("holds the slot until the work ends, with a timeout %s", async (_, compose) => {
  const { operation, calls } = manual();
  const policy = bulkhead({ maxConcurrent: 1 });
  const seen = watch(compose(policy).run(operation));
  await pass(1_000);
  expect([seen.result.error.code, policy.running]).toEqual(["Timeout", 1]);
  calls[0].reject(new Error("late"));
  await pass();
  expect(policy.running).toBe(0);
});

test("holds the slot for a losing hedge", async () => {
  const { operation, calls } = manual();
  const policy = bulkhead({ maxConcurrent: 1 });
  const run = pipeline(policy, hedge({ delayMs: 10 })).run(operation);
  await pass(10);
  calls[1].resolve(ok());
  await run;
  expect(policy.running).toBe(1);
  calls[0].resolve(ok());
  await pass();
  expect(policy.running).toBe(0);
});

test("a waiter runs in its own async context, not in that of the run before", async () => {
  const storage = new AsyncLocalStorage();
  const policy = bulkhead({ maxConcurrent: 1, maxQueue: 1 });
  const runs = ["a", "b"].map((id) =>
    storage.run(id, () => policy.run(() => ok(storage.getStore()))),
  );
  expect(await Promise.all(runs)).toEqual([ok("a"), ok("b")]);
});

test("agrees with a model under any order of arrivals, endings, aborts and timeouts", async () => {
  const action = fc.constantFrom("start", "start", "succeed", "fail", "throw", "abort", "wait");
  const steps = fc.array(fc.tuple(action, fc.nat(20)), { maxLength: 40, size: "max" });
  const sizes = fc.record({ maxConcurrent: fc.integer({ min: 1, max: 3 }), maxQueue: fc.nat(3) });

  const property = fc.asyncProperty(sizes, steps, async (options, actions) => {
    const policy = bulkhead(options);
    const timed = pipeline(timeout(25), policy);
    const runs = [];
    let [running, queue] = [[], []];
    const giveUp = (run, code) => {
      run.expected ??= code;
      queue = queue.filter((other) => other !== run);
    };

    for (const [action, pick] of actions) {
      if (action === "start") {
        const run = { ...manual(), controller: new AbortController(), due: performance.now() + 25 };
        run.seen = watch(timed.run(run.operation, { signal: run.controller.signal }));
        runs.push(run);
        if (running.length < options.maxConcurrent || queue.length < options.maxQueue)
          queue.push(run);
        else run.expected = "Bulkhead.Full";
      } else if (action === "wait") {
        await pass(pick);
        for (const run of runs) if (run.due <= performance.now()) giveUp(run, "Timeout");
      } else if (action === "abort" && runs.length > 0) {
        const run = runs[pick % runs.length];
        run.controller.abort();
        giveUp(run, "Cancelled");
      } else if (action !== "abort" && running.length > 0) {
        const run = running[pick % running.length];
        running = running.filter((other) => other !== run);
        if (action === "throw") run.calls[0].reject("thrown");
        else run.calls[0].resolve(action === "fail" ? fail() : ok("done"));
        run.expected ??= { succeed: "done", fail: "Unavailable", throw: "thrown" }[action];
      }
      while (running.length < options.maxConcurrent && queue.length > 0) {
        running.push(Object.assign(queue.shift(), { started: true }));
      }

      await pass();
      const outcome = ({ result, thrown }) => thrown ?? result?.value ?? result?.error.code;
      expect([policy.running, policy.queued]).toEqual([running.length, queue.length]);
      expect(runs.map((run) => [run.calls.length, outcome(run.seen)])).toEqual(
        runs.map((run) => [run.started ? 1 : 0, run.expected]),
      );
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
});
