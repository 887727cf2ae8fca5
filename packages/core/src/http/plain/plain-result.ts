import type { DomainError } from "../../errors/domain-error.js";
import type { AnyOption, None, Some } from "../../outcomes/option.js";
import type { Err, Ok } from "../../outcomes/result.js";
import type { Problem, ProblemIssue } from "../problem.js";

/** A result as plain data, which `toPlain` makes and `fromPlain` reads. */
export type PlainResult<T, E = DomainError> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: PlainError<E> };

/**
 * An error as problem details. Comparing `code` narrows `data`, whose dates and BigInts are text.
 * `data` is optional if the error may be a server error, whose data is not sent.
 */
export type PlainError<E> =
  E extends DomainError<infer Code, infer Kind, infer Data>
    ? Code extends "Validation"
      ? PlainProblem<Code>
      : Code extends "Combined"
        ? PlainProblem<"Validation"> | (PlainProblem<Code> & { readonly data?: CombinedData })
        : PlainProblem<Code> & DataMember<Kind, AsJson<Data>>
    : PlainProblem<"Unexpected">;

// Not `Problem` itself, whose index signature would hide a misspelt member and blur tRPC's types.
type PlainProblem<Code> = {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly code: Code;
  readonly errors?: readonly ProblemIssue[];
  readonly errorsOmitted?: number;
  readonly instance?: string;
  readonly traceId?: string;
  readonly retryAfterMs?: number;
};

type CombinedData = { readonly errors: readonly Problem[]; readonly errorsOmitted?: number };

type ServerKind = "unexpected" | "dependency" | "unavailable" | "timeout";

type DataMember<Kind, Data> = [Extract<Kind, ServerKind>] extends [never]
  ? undefined extends Data
    ? { readonly data?: Data }
    : { readonly data: Data }
  : { readonly data?: Data };

type Scalar = string | number | boolean | bigint | symbol | null | undefined;

type AsJson<T> = T extends Date | bigint
  ? string
  : T extends Scalar
    ? T
    : T extends Some<infer Value>
      ? AsJson<Value>
      : T extends None
        ? null
        : T extends Outcome
          ? PlainValue<T>
          : T extends { toJSON(): infer Json }
            ? Json
            : T extends readonly (infer Item)[]
              ? readonly AsJson<Item>[]
              : T extends object
                ? { [Key in keyof T]: AsJson<T[Key]> }
                : T;

type Outcome = Ok<unknown> | Err<unknown> | DomainError;

/**
 * A success value as `toPlain` leaves it: an option in it is its value or `null`, a result is a
 * `PlainResult` and an error is a `PlainError`. A type that holds none of these stays as it is.
 */
export type PlainValue<T> = true extends HoldsOutcome<T> ? Rewritten<T> : T;

type Rewritten<T> =
  T extends Some<infer Value>
    ? Value extends undefined
      ? null
      : PlainValue<Value>
    : T extends None
      ? null
      : T extends Ok<infer Value>
        ? { readonly ok: true; readonly value: PlainValue<Value> }
        : T extends Err<infer E>
          ? { readonly ok: false; readonly error: PlainError<E> }
          : IsError<T> extends true
            ? PlainError<T>
            : RewrittenMembers<T>;

type RewrittenMembers<T> = T extends Opaque
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<PlainValue<Key>, PlainValue<Value>>
    : T extends ReadonlySet<infer Item>
      ? Set<PlainValue<Item>>
      : { [Key in keyof T]: PlainValue<T[Key]> };

/** It looks eight levels down, because a type may hold itself. */
type HoldsOutcome<T, Depth extends 0[] = []> = unknown extends T
  ? false
  : T extends Opaque
    ? false
    : T extends Outcome | AnyOption
      ? true
      : IsError<T> extends true
        ? true
        : Depth["length"] extends 8
          ? false
          : MemberHoldsOutcome<T, [...Depth, 0]>;

type MemberHoldsOutcome<T, Depth extends 0[]> =
  T extends Iterable<infer Item>
    ? HoldsOutcome<Item, Depth>
    : { [Key in keyof T]: HoldsOutcome<T[Key], Depth> }[keyof T];

type Opaque = Scalar | Date | ArrayBufferView | ((...args: never) => unknown);

/** Any object with a `name` and a `message` fits `Error`, but few others declare a `stack`. */
type IsError<T> = T extends Error ? ("stack" extends keyof T ? true : false) : false;
