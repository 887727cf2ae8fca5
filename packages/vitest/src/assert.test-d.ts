import type { AsyncResult, CombinedError, NotFoundError, Result } from "@turnout/core";
import * as core from "@turnout/core";
import { assertErr, assertOk } from "@turnout/vitest";
import { expectTypeOf } from "vitest";

type Failure = NotFoundError | CombinedError<core.TimeoutError>;
declare const result: Result<number, Failure>;
declare const loose: Result<number, unknown>;
declare const pending: AsyncResult<number, Failure>;

expectTypeOf(assertOk(result)).toEqualTypeOf<number>();
expectTypeOf(assertErr(result)).toEqualTypeOf<Failure>();
expectTypeOf(assertErr(result, "NotFound")).toEqualTypeOf<NotFoundError>();
expectTypeOf(assertErr(result, core.NotFoundError)).toEqualTypeOf<NotFoundError>();
expectTypeOf(assertErr(result, core.CombinedError).errors[0]).toEqualTypeOf<core.TimeoutError>();
expectTypeOf(assertErr(loose, core.NotFoundError)).toEqualTypeOf<NotFoundError>();
expectTypeOf(assertErr(loose, TypeError)).toEqualTypeOf<TypeError>();
expectTypeOf(assertErr(result, (error) => error.message !== "")).toEqualTypeOf<Failure>();
expectTypeOf(
  assertErr(result, (error): error is NotFoundError => error.code === "NotFound"),
).toEqualTypeOf<NotFoundError>();

// @ts-expect-error It has to be awaited first.
assertOk(pending);
// @ts-expect-error This result cannot fail with that code.
assertErr(result, "Gone");
