import { err, ok } from "@turnout/core";
import { createFeatures, sampleSuccesses } from "@turnout/features";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

function setUp(rate) {
  const [sampled, all] = [[], []];
  const onEvent = [sampleSuccesses(rate, (e) => sampled.push(e)), (e) => all.push(e)];
  return { sampled, all, ...createFeatures({ onEvent }) };
}

test.each([
  [0, 0],
  [0.25, 25],
  [1, 100],
])("a rate of %d keeps %d of 100 successes, for that sink alone", async (rate, kept) => {
  let draws = 0;
  vi.spyOn(Math, "random").mockImplementation(() => draws++ / 100);
  const { query, sampled, all } = setUp(rate);
  const find = query("find").execute(ok);
  for (let run = 0; run < 100; run++) await find();

  expect(sampled.map(({ fields }) => fields.sampleRate)).toEqual(Array(kept).fill(rate));
  expect(all.map(({ fields }) => fields.sampleRate)).toEqual(Array(100).fill(undefined));
});

test("failures, throws, aborts and failed side effects are always kept", async () => {
  const { mutation, sampled } = setUp(0);
  const place = mutation("place")
    .execute((stage) => stage())
    .sideEffect("email", () => Promise.reject());

  await place(() => err("no"));
  await expect(place(() => Promise.reject(new Error("Bug")))).rejects.toThrow("Bug");
  await place(ok, { signal: AbortSignal.abort() });
  await place(ok);
  expect(sampled.map(({ outcome }) => outcome)).toEqual(["err", "thrown", "cancelled", "ok"]);
});

test("a bad rate or sink is refused", () => {
  for (const rate of [-0.1, 10, NaN, "0.5", undefined]) {
    expect(() => sampleSuccesses(rate, () => {})).toThrow(RangeError);
  }
  expect(() => sampleSuccesses(0.5)).toThrow(/needs a sink/);
});
