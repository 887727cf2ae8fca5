import { none, Option, some, type Result } from "@turnout/core";
import { Missing, other, typeOf, type Other } from "./fixtures.js";

function maybe(n: number) {
  return n > 0 ? some(n) : none;
}
const option = maybe(1);

if (option.some) typeOf(option.value).is<number>();
if (option.isSome()) typeOf(option.value).is<number>();
// @ts-expect-error not narrowed
option.value;

typeOf(option.map(String)).is<Option<string>>();
typeOf(option.andThen(maybe)).is<Option<number>>();
typeOf(option.map(maybe).flatten()).is<Option<number>>();
typeOf(option.filter((n): n is 1 => n === 1)).is<Option<1>>();
typeOf(option.zip(option.map(String))).is<Option<[number, string]>>();
typeOf(option.or(option.map(String))).is<Option<number | string>>();
typeOf(option.map(other).transpose()).is<Result<Option<string>, Other>>();
typeOf(option.toResult(() => new Missing())).is<Result<number, Missing>>();
typeOf(option.toNullable()).is<number | null>();
typeOf(option.match({ some: String, none: () => null })).is<string | null>();

typeOf(Option.fromNullable(["a"].at(0))).is<Option<string>>();
typeOf(Option.find([1, "a"], (item): item is string => typeof item === "string")).is<
  Option<string>
>();
typeOf(Option.get(new Map([[1, new Date()]]), 1)).is<Option<Date>>();
typeOf(Option.get({ a: 1 }, "b")).is<Option<number>>();
typeOf(Option.all({ option, text: option.map(String) })).is<
  Option<{ option: number; text: string }>
>();
typeOf(
  Option.fn(function* (n: number) {
    return some([yield* maybe(n)]);
  }),
).is<(n: number) => Option<number[]>>();

export function wrapper<T>(input: Option<T>): Option<T[]> {
  return input.filter(Boolean).andThen((item) => some([item]));
}
