import { AsyncResult, errAsync, ok, okAsync } from "@turnout/core";
import { describe, expect, test, vi } from "vitest";

// A success as neverthrow makes it: with no `ok`, it would pass for a failure.
const foreign = { value: 1, isOk: () => true, map: () => foreign, unwrapOr: () => 1 };

describe.each([
  ["andThen", () => okAsync().andThen(() => foreign)],
  ["an async andThen", () => okAsync().andThen(async () => foreign)],
  [
    "andThen after a note",
    () =>
      okAsync()
        .withNote("a")
        .andThen(() => foreign),
  ],
  ["andThrough", () => okAsync().andThrough(() => foreign)],
  ["ensureAll", () => okAsync().ensureAll([() => foreign])],
  ["and", () => okAsync().and(foreign)],
  ["orElse", () => errAsync("a").orElse(() => foreign)],
  ["recover", () => errAsync({ code: "A" }).recover("A", () => foreign)],
  ["from", () => AsyncResult.from(Promise.resolve(foreign))],
  ["compose", () => AsyncResult.compose(ok, () => foreign)()],
])("another library's result from %s", (_, start) => {
  test("rejects, and is not taken for a failure by later steps", async () => {
    const later = vi.fn(() => ok());
    await expect(start().andThen(later).orElse(later)).rejects.toThrow(TypeError);
    expect(later).not.toHaveBeenCalled();
  });

  test("rejects however the chain ends", async () => {
    const ends = [
      async (chain) => await chain,
      (chain) => chain.unwrapOr(0),
      (chain) =>
        AsyncResult.gen(async function* () {
          return ok(yield* chain);
        }),
    ];
    for (const end of ends) await expect(end(start())).rejects.toThrow("Result");
  });
});

test("then works without a callback for the result", async () => {
  expect(await okAsync(1).then()).toEqual(ok(1));
  const caught = AsyncResult.from(foreign).then(undefined, (thrown) => thrown.message);
  expect(await caught).toBe("Expected a Result from a step");
});
