import { err, NotFoundError, ok, RateLimitedError, TimeoutError } from "@turnout/core";
import { hedge } from "@turnout/resilience";
import { expect, test, vi } from "vitest";
import { fail, manual, pass, recordEvents, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();

function start(options, runOptions) {
  const { operation, calls } = manual();
  const onDiscard = vi.fn();
  const run = hedge({ delayMs: 50, ...options }).run(operation, { onDiscard, ...runOptions });
  const aborted = () => calls.map((call) => call.context.signal.aborted);
  return { calls, onDiscard, aborted, seen: watch(run) };
}

test("starts one more call after each delay, up to `attempts`", async () => {
  const { events, onEvent } = recordEvents();
  const { calls } = start({ attempts: 3, onEvent });
  await pass(49);
  expect(calls).toHaveLength(1);
  await pass(1);
  expect(calls).toHaveLength(2);
  await pass(1_000);
  expect(calls.map((call) => call.context.attempt)).toEqual([1, 2, 3]);
  expect(events).toMatchObject(
    [2, 3].map((attempt) => ({ type: "hedge.started", fields: { attempt } })),
  );
});

test("aborts the losers but not the winner, and discards their values", async () => {
  const { calls, seen, aborted, onDiscard } = start({ attempts: 3 });
  await pass(100);
  calls[1].resolve(ok("winner"));
  calls[0].resolve(ok("same tick"));
  await pass();
  calls[2].resolve(ok("late"));
  await pass();
  expect(seen.result).toEqual(ok("winner"));
  expect(aborted()).toEqual([true, false, true]);
  expect(onDiscard.mock.calls).toEqual([["same tick"], ["late"]]);
});

test("a transient failure starts the next call at once, and the last error is returned", async () => {
  const { calls, seen } = start();
  const last = new TimeoutError();
  calls[0].resolve(fail());
  await pass();
  calls[1].resolve(err(last));
  await pass();
  expect(seen.result.error).toBe(last);
  expect(vi.getTimerCount()).toBe(0);
});

test("waits for a call that is still running when another fails transiently", async () => {
  const { calls, seen } = start();
  await pass(50);
  calls[1].resolve(fail());
  await pass();
  calls[0].resolve(ok("slow"));
  await pass();
  expect(seen.result).toEqual(ok("slow"));
});

test("a lasting failure is the answer", async () => {
  const { calls, seen, aborted } = start();
  await pass(50);
  calls[1].resolve(err(new NotFoundError()));
  await pass();
  expect([seen.result.error.code, ...aborted()]).toEqual(["NotFound", true, false]);
});

test("starts nothing more once it is asked to wait", async () => {
  const { calls, seen } = start({ attempts: 5 });
  calls[0].resolve(err(new RateLimitedError(undefined, { retryAfterMs: 1_000 })));
  await pass(500);
  expect([calls.length, seen.result.error.code]).toEqual([1, "RateLimited"]);
});

test("a throw, from a call or from `when`, rejects the run and aborts the rest", async () => {
  const bug = new Error("bug");
  const throwing = start();
  const judging = start({
    when: () => {
      throw bug;
    },
  });
  await pass(50);
  throwing.calls[1].reject(bug);
  judging.calls[1].resolve(fail());
  await pass();
  for (const { seen, aborted } of [throwing, judging]) {
    expect([seen.thrown, aborted()[0]]).toEqual([bug, true]);
  }
});

test("the caller's abort reaches every call, and starts no more", async () => {
  const controller = new AbortController();
  const { seen, aborted } = start({ attempts: 5, when: () => true }, { signal: controller.signal });
  await pass(50);
  controller.abort();
  await pass(500);
  expect([seen.result.error.code, ...aborted()]).toEqual(["Cancelled", true, true]);
});

test("calls once what is not idempotent", async () => {
  const { calls, seen } = start({}, { idempotent: false });
  await pass(500);
  calls[0].resolve(fail());
  await pass();
  expect([calls.length, seen.result]).toEqual([1, fail()]);
});
