import { err, ok } from "@turnout/core";
import { expect, test, vi } from "vitest";
import { OutOfStock, setUp } from "../test/harness.js";

test("side effects run one after another, before the run ends", async () => {
  const { mutation, events } = setUp();
  const steps = [];
  const place = mutation("place")
    .execute(() => ok("receipt"))
    .sideEffect("email", async (_value, { addFields }) => {
      await new Promise(setImmediate);
      steps.push("email");
      addFields({ emailed: true });
    })
    .sideEffect("publish", () => ok(steps.push("publish")));

  expect(await place()).toEqual(ok("receipt"));
  expect(steps).toEqual(["email", "publish"]);
  expect(events).toMatchObject([{ level: "info", fields: { emailed: true } }]);
  expect(events[0].fields).not.toHaveProperty("failedStage");
});

test("they get the value, the validated input and the requirements", async () => {
  const effect = vi.fn();
  await setUp()
    .mutation("place")
    .validate(() => ok("valid"))
    .requirements(() => ok("loaded"))
    .execute(() => ok("receipt"))
    .sideEffect(
      "email",
      effect,
    )("raw");

  expect(effect).toHaveBeenCalledExactlyOnceWith("receipt", {
    input: "valid",
    requirements: "loaded",
    addFields: expect.any(Function),
  });
});

const expected = new OutOfStock({ left: 0 });
const bug = new TypeError("No mailer");

test.each([
  ["an Err", () => err(expected), expected, "warn"],
  ["an async Err", () => err(expected).toAsync(), expected, "warn"],
  ["a rejection", () => Promise.reject(bug), bug, "error"],
  ["a rejection with nothing", () => Promise.reject(), undefined, "error"],
  ["a throw", () => expect.unreachable(), expect.any(Error), "error"],
])("%s is reported, and the mutation stays a success", async (_name, effect, error, level) => {
  const { mutation, events } = setUp();
  const later = vi.fn();
  const place = mutation("place")
    .execute(() => ok("receipt"))
    .sideEffect("email", effect)
    .sideEffect("publish", later);

  expect(await place()).toEqual(ok("receipt"));
  expect(later).toHaveBeenCalledOnce();
  expect(events).toMatchObject([
    {
      outcome: "ok",
      level,
      error,
      fields: { failedStage: "sideEffects", failedSideEffects: ["email"] },
    },
  ]);
});

test("several failures are all reported", async () => {
  const { mutation, events } = setUp();
  await mutation("place")
    .execute(() => ok())
    .sideEffect("email", () => err(expected))
    .sideEffect("publish", () => Promise.reject(bug))();

  expect(events[0].level).toBe("error");
  expect(events[0].error.errors).toEqual([expected, bug]);
  expect(events[0].fields.failedSideEffects).toEqual(["email", "publish"]);
});

test("they do not run after a throw", async () => {
  const effect = vi.fn();
  const place = setUp()
    .mutation("place")
    .execute(() => Promise.reject(bug))
    .sideEffect("email", effect);

  await expect(place()).rejects.toBe(bug);
  expect(effect).not.toHaveBeenCalled();
});

test("adding one leaves the original mutation as it was", async () => {
  const effect = vi.fn();
  const place = setUp().mutation("place").execute(ok);
  place.sideEffect("email", effect);
  await place();
  expect(effect).not.toHaveBeenCalled();
});
