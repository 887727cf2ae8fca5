// Programs that name a signature, wrap it or pass it on. Each compiles against release 0.2.1 too, so
// this file uses nothing newer.
import { AsyncResult, err, errAsync, matchError, ok, okAsync, Option } from "@turnout/core";
import { Result, some } from "@turnout/core";
import type { AnyError, AnyResult, Err, ErrorOf, ErrorSource } from "@turnout/core";
import type { ExceptionError, ValueOf } from "@turnout/core";
import { accepted, type Reply } from "@turnout/core/http";
import { Missing, Other, typeOf, type Absent } from "./fixtures.js";

type Awaitable<T> = T | PromiseLike<T>;
const work = () => 1;
const toOther = () => new Other();
declare const found: Result<number, Missing>;
declare const pending: AsyncResult<number, Missing>;

// A wrapper that is typed by `typeof`.
export const tries: (typeof Result.try)[] = [
  (operation, toError) => Result.try(operation, toError),
  (operation, toError) => Result.try(() => operation(), toError),
  (operation, ...rest) => Result.try(operation, ...rest),
  (...args) => Result.try(...args),
  (operation, toError) => Result.try(operation, toError).tapErr(String),
  (operation, toError) => (toError ? err(toError("refused")) : ok(operation())),
  (operation, toError) => ownTry(operation, toError),
  (operation) => ok(operation()),
  ownTry,
];
export const asyncTries: (typeof AsyncResult.try)[] = [
  (operation, toError) => AsyncResult.try(operation, toError),
  (operation, toError) => AsyncResult.try(() => operation(), toError),
  (operation, ...rest) => AsyncResult.try(operation, ...rest),
  (...args) => AsyncResult.try(...args),
  (operation, toError) => okAsync().tryMap(operation, toError),
  (operation, toError) => ownAsyncTry(operation, toError),
  ownAsyncTry,
];
export const wrap: typeof Result.wrap = (operation, toError) => Result.wrap(operation, toError);
export const wrapByTry: typeof Result.wrap =
  (operation, toError) =>
  (...args) =>
    Result.try(() => operation(...args), toError);
export const wrapAsync: typeof AsyncResult.wrap = (operation, toError) =>
  AsyncResult.wrap(operation, toError);
export const tryMap: typeof found.tryMap = function (transform, toError) {
  return this.tryMap(transform, toError);
};
export const errs: (typeof err)[] = [(error) => err(error), ownErr];
export const errsAsync: (typeof errAsync)[] = [
  (error) => errAsync(error),
  (error) => ownErr(error).toAsync(),
];
export const accept: typeof accepted = (value, location) => accepted(value, location);
export const okIf: typeof Result.okIf = (condition, error) => Result.okIf(condition, error);
export const from: typeof AsyncResult.from = (result) => AsyncResult.from(result);
export const all: typeof Result.all = (results) => Result.all(results);
export const collect: typeof Result.collect = (results) => Result.collect(results);
export const traverse: typeof Result.traverse = (items, step) => Result.traverse(items, step);
export const fn: typeof Result.fn = (body) => Result.fn(body);
export const asyncFn: typeof AsyncResult.fn = (body) => AsyncResult.fn(body);
export const optionFn: typeof Option.fn = (body) => Option.fn(body);

// A wrapper that copies the signature.
function ownTry<T, E = ExceptionError>(
  operation: () => T,
  toError?: (thrown: unknown) => E,
): Result<T, E> {
  return Math.random() ? Result.try<T, E>(operation, toError) : Result.try(operation, toError);
}
function ownAsyncTry<T, E = ExceptionError>(
  operation: () => Awaitable<T>,
  toError?: (thrown: unknown) => Awaitable<E>,
): AsyncResult<T, E> {
  return AsyncResult.try(operation, toError);
}
declare function ownErr<const E extends AnyError>(error: E): Err<E>;
export const copies: [typeof ownTry, typeof ownAsyncTry, typeof ownErr] = [
  Result.try,
  AsyncResult.try,
  err,
];
export const ownAccepted = <T = undefined>(value?: T): Reply<T> => accepted(value);

// Generic code infers its own type parameters, and no helper type.
export function generic<T, E, F extends () => Other, P extends PromiseLike<Other>>(
  operation: () => T,
  toError: (thrown: unknown) => E,
  either: (thrown: unknown) => E | Other,
  whole: F,
  promising: () => P,
  error: E,
): void {
  typeOf(Result.try(operation)).is<Result<T, ExceptionError>>();
  typeOf(Result.try(operation, toError)).is<Result<T, E>>();
  typeOf(Result.try<T, E>(operation, toError)).is<Result<T, E>>();
  typeOf(Result.try(operation, either)).is<Result<T, E | Other>>();
  typeOf(Result.try(operation, whole)).is<Result<T, Other>>();
  typeOf(AsyncResult.try(operation, toError)).is<AsyncResult<T, E>>();
  typeOf(AsyncResult.try(operation, either)).is<AsyncResult<T, E | Other>>();
  typeOf(AsyncResult.try(operation, promising)).is<AsyncResult<T, Other>>();
  typeOf(found.tryMap(operation, toError)).is<Result<T, Missing | E>>();
  typeOf(pending.tryMap(operation, toError)).is<AsyncResult<T, Missing | E>>();
  typeOf(err(error)).is<Err<E>>();
  typeOf(accepted(error)).is<Reply<E>>();
}

// Point-free.
declare function pipe<A, B>(value: A, next: (value: A) => B): B;
typeOf(ok(work).andThen(Result.try)).is<Result<number, ExceptionError>>();
typeOf(pipe(work, Result.try)).is<Result<number, ExceptionError>>();
typeOf(pipe(work, AsyncResult.try)).is<AsyncResult<number, ExceptionError>>();
typeOf(pipe(work, Result.wrap)).is<() => Result<number, ExceptionError>>();
typeOf([new Other()].map(err)).is<Err<Other>[]>();
typeOf(pending.orElse(errAsync)).is<AsyncResult<number, Missing>>();
typeOf(found.map(accepted)).is<Result<Reply<number>, Missing>>();

// What `toError` returns, with and without a declared type to guide it.
declare const mixed: () => Error | Promise<Other>;
declare const callable: (() => number) & PromiseLike<string>;
declare const vague: (() => number) & PromiseLike<unknown>;
typeOf(AsyncResult.try(work, mixed)).is<AsyncResult<number, Error>>();
typeOf(AsyncResult.try(callable)).is<AsyncResult<number, ExceptionError>>();
typeOf(AsyncResult.try(vague)).is<AsyncResult<number, ExceptionError>>();
typeOf(Result.try(work, (thrown) => thrown)).is<Result<number, unknown>>();
typeOf(Result.try(work, (thrown) => (thrown ? new Other() : new Missing()))).is<
  Result<number, Other | Missing>
>();
typeOf(
  Result.try(work, (thrown): never => {
    throw thrown;
  }),
).is<Result<number, never>>();
export const guided: [
  Result<"a", "bad">,
  Result<number, Set<string>>,
  Result<number, { path: [string, number]; format(width: number): string }>,
  AsyncResult<{ type: "a" }, { type: "bad" }>,
  Reply<{ type: "queued" }>,
] = [
  Result.try(
    () => "a",
    () => "bad",
  ),
  Result.try(work, () => new Set()),
  Result.try(work, () => ({ path: ["a", 1], format: (width) => width.toFixed() })),
  AsyncResult.try(
    async () => ({ type: "a" }),
    async () => ({ type: "bad" }),
  ),
  accepted({ type: "queued" }),
];

// `Parameters` and `ReturnType`.
declare function typeFor<T>(): ReturnType<typeof typeOf<T>>;
typeFor<Parameters<typeof err<Missing>>>().is<[error: Missing]>();
typeFor<Parameters<typeof errAsync<"a" | "b">>[0]>().is<"a" | "b">();
typeFor<Parameters<typeof AsyncResult.try>[0]>().is<() => unknown>();
typeFor<Parameters<typeof Result.try>[1]>().is<((thrown: unknown) => unknown) | undefined>();
typeFor<Parameters<typeof Result.try<number, Other>>[1]>().is<
  ((thrown: unknown) => Other) | undefined
>();
typeFor<Parameters<typeof accepted<number>>[0]>().is<number | undefined>();
typeFor<ReturnType<typeof Result.try>>().is<Result<unknown, unknown>>();
typeFor<ReturnType<typeof Result.try<number>>>().is<Result<number, ExceptionError>>();
typeFor<ReturnType<typeof AsyncResult.wrap<[], number, Other>>>().is<
  () => AsyncResult<number, Other>
>();
typeFor<ReturnType<typeof accepted>>().is<Reply<unknown>>();
export const codeOf = <E extends Missing>(error: Parameters<typeof err<E>>[0]): [E, string] => [
  error,
  error.code,
];
export const made = (source: ErrorSource<Missing>): Missing | undefined =>
  typeof source === "function" ? undefined : source;
export const spreads = [
  (...args: Parameters<typeof Result.try>) => Result.try(...args),
  (...args: Parameters<typeof AsyncResult.try>) => AsyncResult.try(...args),
  (...args: Parameters<typeof Result.wrap>) => Result.wrap(...args),
  (...args: Parameters<typeof AsyncResult.wrap>) => AsyncResult.wrap(...args),
  (...args: Parameters<typeof AsyncResult.from>) => AsyncResult.from(...args),
  (...args: Parameters<typeof Result.traverse>) => Result.traverse(...args),
  (...args: Parameters<typeof AsyncResult.traverse>) => AsyncResult.traverse(...args),
  (...args: Parameters<typeof Result.fn>) => Result.fn(...args),
  (...args: Parameters<typeof Result.gen>) => Result.gen(...args),
  (...args: Parameters<typeof AsyncResult.gen>) => AsyncResult.gen(...args),
  (...args: Parameters<typeof Option.gen>) => Option.gen(...args),
  (...args: Parameters<typeof Result.okIf>) => Result.okIf(...args),
  (...args: Parameters<typeof err>) => err(...args),
  (...args: Parameters<typeof accepted>) => accepted(...args),
  (...args: Parameters<typeof found.tryMap>) => found.tryMap(...args),
  (...args: Parameters<typeof found.andThen>) => found.andThen(...args),
  (...args: Parameters<typeof found.andThrough>) => found.andThrough(...args),
  (...args: Parameters<typeof found.orElse>) => found.orElse(...args),
  (...args: Parameters<typeof found.or>) => found.or(...args),
  (...args: Parameters<typeof pending.tryMap>) => pending.tryMap(...args),
  (...args: Parameters<typeof pending.andThen>) => pending.andThen(...args),
  (...args: Parameters<typeof pending.andThrough>) => pending.andThrough(...args),
  (...args: Parameters<typeof pending.orElse>) => pending.orElse(...args),
  (...args: Parameters<Option<number>["andThen"]>) => some(1).andThen(...args),
];
export const passes = (step: Parameters<typeof found.andThen>[0]): boolean => step(1).ok;
export const holds = (step: Parameters<typeof found.andThrough>[0]): AnyResult => step(1);
export const settles = async (step: Parameters<typeof pending.andThen>[0]): Promise<boolean> =>
  (await step(1)).ok;
export const checked = (step: Parameters<typeof found.andThrough>[0]): unknown => {
  const result = step(1);
  return result.ok ? result.value : result.error;
};

// A `toError` of type `any`, as from `bind` without `strictBindCallApply`, can make any error.
export const untyped: Result<number, Other> = Result.try(work, JSON.parse(""));
typeOf(Result.try(work, JSON.parse(""))).is<Result<number, ExceptionError>>();
typeOf(Result.try(work, undefined)).is<Result<number, ExceptionError>>();
typeOf(accepted("a")).is<Reply<string>>();
typeOf(accepted(true)).is<Reply<boolean>>();

// Explicit type arguments.
typeOf(Result.wrap<[], number, Other>(work, toOther)).is<() => Result<number, Other>>();
typeOf(found.tryMap<typeof found, number, Other>(work, toOther)).is<
  Result<number, Missing | Other>
>();
typeOf(found.andThen<typeof found, Result<string, Other>>(() => ok(""))).is<
  Result<string, Missing | Other>
>();
typeOf(Result.all<[typeof found]>([found])).is<Result<[number], Missing>>();
typeOf(accepted<number | undefined>()).is<Reply<number | undefined>>();

// `ValueOf` and `ErrorOf` of a type parameter.
export function parts<R extends Result<number, Missing>>(value: ValueOf<R>, error: ErrorOf<R>) {
  return [value.toFixed(), error.code] as const;
}

// A handler whose type is a type parameter takes its error away from `otherwise`.
export function handle<F extends (error: Missing) => string>(error: Missing | Absent, missing: F) {
  return matchError(error, { "Test.Missing": missing }, (rest) => typeOf(rest).is<Absent>());
}
