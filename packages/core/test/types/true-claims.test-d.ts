import {
  AsyncResult,
  err,
  errAsync,
  matchError,
  ok,
  okAsync,
  Result,
  type ExceptionError,
} from "@turnout/core";
import { accepted, type Reply } from "@turnout/core/http";
import { Missing, Other, typeOf, type Absent } from "./fixtures.js";

const work = () => 1;
const toOther = () => new Other();
declare const perhaps: typeof toOther | undefined;

// Without `toError`, nothing can claim an error type that leaves out `ExceptionError`.
export const refused: Result<number, Other>[] = [
  // @ts-expect-error the error is an ExceptionError
  Result.try(work),
  // @ts-expect-error the error is an ExceptionError
  ok().tryMap(work),
  // @ts-expect-error the error is an ExceptionError
  Result.try(work, undefined),
];
export const refusedAsync: AsyncResult<number, never>[] = [
  // @ts-expect-error it can fail
  AsyncResult.try(work),
  // @ts-expect-error it can fail
  AsyncResult.try(Promise.resolve(1)),
  // @ts-expect-error it can fail
  okAsync().tryMap(work),
];
// @ts-expect-error the error is an ExceptionError
export const wrapped: () => Result<number, Other> = Result.wrap(work);
// @ts-expect-error the error is an ExceptionError
export const wrappedAsync: () => AsyncResult<number, Other> = AsyncResult.wrap(work);

// Nor does the place where the call stands choose one.
typeOf(okAsync().andThen(() => AsyncResult.try(work))).is<AsyncResult<number, ExceptionError>>();
typeOf(okAsync().andThen(() => okAsync().tryMap(work))).is<AsyncResult<number, ExceptionError>>();
typeOf(Result.all([Result.try(work)])).is<Result<[number], ExceptionError>>();
typeOf(AsyncResult.traverse([1], () => AsyncResult.try(work))).is<
  AsyncResult<[number], ExceptionError>
>();

// Every true claim compiles.
export const wider: [Result<number>, Result<number, Error>, Result<number, unknown>] = [
  Result.try(work),
  ok().tryMap(work),
  Result.wrap(work)(),
];
export const union: AsyncResult<number, Other | ExceptionError> = AsyncResult.try(work);
export const literal: Result<number, { type: "bad" }> = Result.try(work, () => ({ type: "bad" }));
export const word: AsyncResult<number, "bad"> = AsyncResult.try(work, async () => "bad" as const);
typeOf(Result.try<number>(work)).is<Result<number, ExceptionError>>();
typeOf(Result.try<number, Error>(work, perhaps)).is<Result<number, Error>>();
typeOf(AsyncResult.try<number, Other>(work, toOther)).is<AsyncResult<number, Other>>();
typeOf(Result.try(work, (thrown) => [thrown])).is<Result<number, unknown[]>>();
typeOf(AsyncResult.try<number>(Promise.resolve(1))).is<AsyncResult<number, ExceptionError>>();
typeOf(okAsync(Promise.resolve(1)).andThen(AsyncResult.try)).is<
  AsyncResult<number, ExceptionError>
>();
export const awaited = <T>(promise: Promise<T>): AsyncResult<T, ExceptionError> =>
  AsyncResult.try(promise);
typeOf(okAsync(work).andThen(AsyncResult.try)).is<AsyncResult<number, ExceptionError>>();
export function generic<E, F extends () => Other>(
  given: (thrown: unknown) => E,
  optional: ((thrown: unknown) => E) | undefined,
  whole: F,
): [
  Result<number, E>[],
  AsyncResult<number, E>[],
  Result<number, E | ExceptionError>[],
  Result<number, Other>,
] {
  return [
    [Result.try(work, given), Result.try<number, E>(work, given), ok().tryMap(work, given)],
    [AsyncResult.try(work, given), AsyncResult.wrap(work, given)(), okAsync().tryMap(work, given)],
    [Result.try(work), Result.try(work, optional), Result.try<number, E | ExceptionError>(work)],
    Result.try(work, whole),
  ];
}

// A handler that may be absent leaves its error to `otherwise`.
declare const error: Missing | Absent;
declare const handlers: { "Test.Missing"?: () => Absent; "Test.Absent": () => Missing };
matchError(error, handlers, (rest) => typeOf(rest).is<Missing>());
// @ts-expect-error the handler may be undefined
matchError(error, { "Test.Missing": perhaps }, (rest: Absent) => rest);

// An error can quote a value that an exhaustive switch has ruled out.
declare const size: never;
export const exhausted = [
  err(`No size ${size}`),
  err({ type: "size", details: [{ text: `No size ${size}` }] }),
  errAsync(`No size ${size}`),
  errAsync({ text: `No size ${size}` }),
];
export const declared: Result<number, string> = err(`No size ${size}`);
// @ts-expect-error an explicit error type is still checked
err<Missing>({ text: "No size" });
typeOf(errAsync(new Missing()).orElse(err)).is<AsyncResult<never, Missing>>();

// A reply that was given no value cannot claim one.
// @ts-expect-error the value is missing
export const queued: Reply<number> = accepted();
export const maybeQueued: Reply<number | undefined>[] = [
  accepted(),
  accepted(undefined, "/jobs/1"),
];
export const maybe = <T>(value?: T): Reply<T | undefined> => accepted(value);
typeOf(accepted()).is<Reply<undefined>>();
typeOf(accepted(1, "/jobs/1")).is<Reply<number>>();
typeOf(ok(1).map(accepted)).is<Result<Reply<number>, never>>();
