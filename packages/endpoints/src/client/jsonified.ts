import type { Err, None, Ok, Some } from "@turnout/core";
import type { Problem } from "@turnout/core/http";

type Scalar = string | number | boolean | null | undefined;

/** What a value is after a trip through JSON: a `Date` or a bigint is a string, an `Option` its value or `null`. */
export type Jsonified<T> = unknown extends T
  ? unknown
  : T extends Scalar
    ? T
    : T extends bigint
      ? string
      : T extends MaybeSpecial
        ? JsonifiedSpecial<T>
        : JsonifiedPlain<T>;

/** One cheap test spares plain data the six of `JsonifiedSpecial`. */
type MaybeSpecial =
  { isSome: unknown } | { isOk: unknown } | { toJSON: unknown } | { has: unknown };

type JsonifiedSpecial<T> =
  T extends Some<infer Value>
    ? Jsonified<Value>
    : T extends None
      ? null
      : T extends Ok<infer Value>
        ? { ok: true; value: Jsonified<Value> }
        : T extends Err<unknown>
          ? { ok: false; error: Problem }
          : T extends { toJSON(): infer Written }
            ? Written
            : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
              ? Record<string, never>
              : JsonifiedPlain<T>;

type JsonifiedPlain<T> = T extends readonly unknown[]
  ? JsonifiedList<T>
  : T extends object
    ? { [Key in keyof T]: Jsonified<T[Key]> }
    : T extends void
      ? undefined
      : never;

// A mapped array type is worked out at once, which never ends for a recursive one.
type JsonifiedList<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? Jsonified<T[number]>[]
    : readonly Jsonified<T[number]>[]
  : { [Index in keyof T]: Jsonified<T[Index]> };
