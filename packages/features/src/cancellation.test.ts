import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncResult, CancelledError, ok } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { setUp } from "../test/harness.js";

test("stages get the caller's signal, and no listener is left on it", async () => {
  const { signal } = new AbortController();
  const find = setUp()
    .query("find")
    .execute((_input, context) => ok(context.signal));

  expect((await find(1, { signal })).value).toBe(signal);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("without one, each run has a signal of its own", async () => {
  const find = setUp()
    .query("find")
    .execute((_input, { signal }) => ok(signal));
  const [first, second] = [await find().unwrap(), await find().unwrap()];

  expect(first.aborted).toBe(false);
  expect(first).not.toBe(second);
});

test("a signal that is already aborted starts nothing", async () => {
  const { query, events } = setUp();
  const stage = vi.fn();
  const find = query("find").validate(stage).execute(stage);
  const { error } = await find(1, { signal: AbortSignal.abort("gone") });

  expect(CancelledError.is(error)).toBe(true);
  expect(error.cause).toBe("gone");
  expect(stage).not.toHaveBeenCalled();
  expect(events).toMatchObject([
    { outcome: "cancelled", fields: { failedStage: "validate", errorKind: "cancelled" } },
  ]);
  expect(events[0].fields.stageMs).toEqual({});
});

test("an abort keeps the next stage from starting", async () => {
  const { mutation, events } = setUp();
  const controller = new AbortController();
  const execute = vi.fn();
  const place = mutation("place")
    .requirements(() => ok(controller.abort()))
    .execute(execute);

  expect((await place(1, controller)).error.kind).toBe("cancelled");
  expect(execute).not.toHaveBeenCalled();
  expect(events).toMatchObject([{ outcome: "cancelled", fields: { failedStage: "execute" } }]);
  expect(Object.keys(events[0].fields.stageMs)).toEqual(["requirements"]);
});

test.each([
  ["rejects with an AbortError", (signal) => sleep(60_000, ok(), { signal })],
  ["throws the reason", (signal) => Promise.resolve().then(() => signal.throwIfAborted())],
  ["catches it", (signal) => AsyncResult.try(() => sleep(60_000, 1, { signal }))],
])("a stage that %s is cancelled, not broken", async (_name, stage) => {
  const { query, events } = setUp();
  const controller = new AbortController();
  const running = query("find").execute((_input, { signal }) => stage(signal))(1, controller);
  controller.abort(new Error("The caller left"));

  expect((await running).error.kind).toBe("cancelled");
  expect(events).toMatchObject([{ outcome: "cancelled", level: "warn" }]);
});

test("an abort does not hide a bug", async () => {
  const { query, events } = setUp();
  const controller = new AbortController();
  const find = query("find").execute(() => (controller.abort(), null.id));

  await expect(find(1, controller)).rejects.toThrow(TypeError);
  expect(events).toMatchObject([{ outcome: "thrown" }]);
});

test("a mutation that finishes despite an abort is a success, with its side effects", async () => {
  const { mutation, events } = setUp();
  const controller = new AbortController();
  const effect = vi.fn();
  const place = mutation("place")
    .execute(() => (controller.abort(), ok("saved")))
    .sideEffect("email", effect);

  expect(await place(1, controller)).toEqual(ok("saved"));
  expect(effect).toHaveBeenCalledOnce();
  expect(events).toMatchObject([{ outcome: "ok" }]);
});
