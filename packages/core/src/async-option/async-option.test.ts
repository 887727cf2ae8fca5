import { AsyncOption, err, none, ok, some, UnwrapError } from "@turnout/core";
import { describe, expect, test } from "vitest";

const now = (value) => value;
const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

describe.each([
  ["sync", now],
  ["async", later],
])("with %s callbacks", (_, give) => {
  const [one, nothing] = [AsyncOption.from(give(some(1))), AsyncOption.from(give(none))];

  test.each([
    ["map", (option) => option.map((n) => give(n + 1)), some(2), none],
    ["andThen", (option) => option.andThen((n) => give(some([n]))), some([1]), none],
    ["andThen to none", (option) => option.andThen(() => give(none)), none, none],
    ["filter", (option) => option.filter((n) => give(n === 1)), some(1), none],
    ["filter out", (option) => option.filter((n) => give(n === 2)), none, none],
    ["orElse", (option) => option.orElse(() => give(some(0))), some(1), some(0)],
    ["match", (option) => option.match({ some: give, none: () => give("no") }), 1, "no"],
    ["unwrapOr", (option) => option.unwrapOr(0), 1, 0],
    ["unwrapOrElse", (option) => option.unwrapOrElse(() => give(0)), 1, 0],
    ["toNullable", (option) => option.toNullable(), 1, null],
    ["toResult", (option) => option.toResult(() => give("no")).map(String), ok("1"), err("no")],
  ])("%s", async (_, step, fromSome, fromNone) => {
    expect([await step(one), await step(nothing)]).toEqual([fromSome, fromNone]);
  });

  test("tap and tapNone wait for the observer of their own case", async () => {
    const seen = [];
    const watch = (option) =>
      option
        .tap(async (n) => seen.push(await give(n)))
        .tapNone(async () => seen.push(await give("no")));
    expect([await watch(one), [...seen]]).toEqual([some(1), [1]]);
    expect([await watch(nothing), seen]).toEqual([none, [1, "no"]]);
  });

  test("fromNullable drops only null and undefined", async () => {
    const options = [null, undefined, 0].map((value) => AsyncOption.fromNullable(give(value)));
    expect(await Promise.all(options)).toEqual([none, none, some(0)]);
  });
});

test("unwrap rejects without a value", async () => {
  expect(await AsyncOption.from(some(1)).unwrap()).toBe(1);
  await expect(AsyncOption.from(none).unwrap()).rejects.toBeInstanceOf(UnwrapError);
});

test("a throw is a rejection, never none", async () => {
  const broken = AsyncOption.from(some(1)).map(() => Promise.reject(new Error("bug")));
  await expect(broken.orElse(() => some(0))).rejects.toThrow("bug");
});

test("a step that gives no option is refused", async () => {
  await expect(AsyncOption.from(some(1)).andThen(async () => 2)).rejects.toThrow("needs an Option");
});
