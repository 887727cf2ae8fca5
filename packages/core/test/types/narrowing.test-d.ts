import {
  Result,
  type Option,
  type AnyOption,
  type AnyResult,
  type Err,
  type ExceptionError,
  type None,
  type Ok,
  type Some,
} from "@turnout/core";
import { typeOf } from "./fixtures.js";

type Parsed = ReturnType<typeof JSON.parse>;

// An `any` stays `any`, and the other case keeps its type.
const parsed = Result.try((): Parsed => JSON.parse("{}"));
if (parsed.isOk()) typeOf(parsed).is<Ok<Parsed>>();
else typeOf(parsed).is<Err<ExceptionError>>();

declare const failed: Result<number, Parsed>;
if (failed.isErr()) typeOf(failed).is<Err<Parsed>>();
else typeOf(failed).is<Ok<number>>();

declare const found: Option<Parsed>;
if (found.isSome()) typeOf(found).is<Some<Parsed>>();
else typeOf(found).is<None>();
if (found.isNone()) typeOf(found).is<None>();
else typeOf(found).is<Some<Parsed>>();

// Generic code narrows too, whether it is generic in the parts or in the whole.
export function parts<T, E>(result: Result<T, E>): [T] | [undefined, E] {
  return result.isOk() ? [result.value] : [undefined, result.error];
}
export function whole<R extends AnyResult>(result: R): unknown {
  return result.isOk() ? result.value : result.error;
}
export function success<R extends AnyResult>(result: R): Ok<unknown> | undefined {
  return result.isOk() ? result : undefined;
}
export function failure<R extends AnyResult>(result: R): (R & Err<unknown>) | undefined {
  return result.isErr() ? result : undefined;
}
export function present<O extends AnyOption>(option: O): (O & Some<unknown>) | undefined {
  return option.isSome() ? option : undefined;
}
export function later<R extends AnyResult>(result: R): unknown {
  if (!result.isOk()) return undefined;
  const narrowed = result;
  const { value } = narrowed;
  return value;
}

// A lone case, a union of several, and a type that adds to a result.
declare const lone: Ok<number>;
if (lone.isErr()) typeOf(lone).is<never>();
else typeOf(lone).is<Ok<number>>();

declare const several: Ok<1> | Ok<string> | Err<"a"> | Err<number>;
if (several.isOk()) typeOf(several).is<Ok<1> | Ok<string>>();
else typeOf(several).is<Err<"a"> | Err<number>>();

declare const tagged: Result<number, string> & { tag: 1 };
if (tagged.isOk()) typeOf([tagged.value, tagged.tag] as const).is<readonly [number, 1]>();

declare const maybe: Result<number, string> | undefined;
if (maybe?.isErr()) typeOf(maybe).is<Err<string>>();
