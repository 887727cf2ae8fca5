import { ok, TimeoutError } from "@turnout/core";
import { timeout } from "@turnout/resilience";
import { expect, test, vi } from "vitest";
import { manual, pass, recordEvents, useFakeTimers, watch } from "../../test/operations.js";

useFakeTimers();

test("ends the run on time, though the operation ignores its signal", async () => {
  const { operation, calls } = manual();
  const { events, onEvent } = recordEvents();
  const seen = watch(timeout(100, { onEvent }).run(operation));
  const { signal } = calls[0].context;
  await pass(99);
  expect([seen.result, signal.aborted]).toEqual([undefined, false]);
  await pass(1);
  const { error } = seen.result;
  expect(TimeoutError.is(error)).toBe(true);
  expect(signal.reason).toBe(error);
  expect(events).toEqual([
    { type: "timeout.expired", name: "timeout", level: "warn", fields: { timeoutMs: 100 }, error },
  ]);
});

test("a signal that is first read after the timeout is aborted", async () => {
  const { operation, calls } = manual();
  timeout(100).run(operation);
  await pass(100);
  expect(calls[0].context.signal.aborted).toBe(true);
});

test("a value that comes too late is discarded", async () => {
  const { operation, calls } = manual();
  const onDiscard = vi.fn();
  timeout(100).run(operation, { onDiscard });
  await pass(100);
  calls[0].resolve(ok("body"));
  await pass();
  expect(onDiscard.mock.calls).toEqual([["body"]]);
});

// Vitest fails the run on an unhandled rejection.
test("an operation that rejects on its signal, or later, still gives a TimeoutError", async () => {
  const onSignal = ({ signal }) => new Promise((_, reject) => (signal.onabort = reject));
  const later = () => new Promise((_, reject) => setTimeout(reject, 200, new Error("late")));
  const runs = [onSignal, later].map((operation) => watch(timeout(100).run(operation)));
  await pass(200);
  expect(runs.map((seen) => seen.result.error.code)).toEqual(["Timeout", "Timeout"]);
});
