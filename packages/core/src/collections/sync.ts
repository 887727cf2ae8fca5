import { BRAND } from "../base/brand.js";
import { CombinedError } from "../errors/combined-error.js";
import type { Fix, ForItemStep, ForMember } from "../outcomes/advice.js";
import { expectResult } from "../outcomes/expect-result.js";
import type { HintedEach, Step, ResultLike } from "../outcomes/hints.js";
import type { Gathered } from "../outcomes/result-methods.js";
import { err, ok } from "../outcomes/result-runtime.js";
import type { AnyResult, ErrorOf, Result, ValueOf } from "../outcomes/result.js";
import {
  open,
  reshape,
  type Collection,
  type Filled,
  type KeyOf,
  type MemberOf,
  type Partition,
  type ValuesOf,
} from "./collection.js";

export function expectMember(member: unknown): AnyResult {
  return expectResult(
    member,
    "Each member of the collection",
    "use traverse to run a step on plain items",
  );
}

/**
 * Every value, in the shape of the input, or the first failure.
 *
 * @example
 * const both = Result.all({ user: findUser(id), cart: findCart(id) });
 */
export function all<const C extends Collection<C, Fix<ForMember, AnyResult>>>(
  results: C,
): Result<ValuesOf<C>, ErrorOf<MemberOf<C>>> {
  return (
    Array.isArray(results) ? allOfArray(results as AnyResult[]) : traverse(results, expectMember)
  ) as never;
}

/** An array's length is known, which saves growing the list of values. */
function allOfArray(results: readonly AnyResult[]): AnyResult {
  const { length } = results;
  const values = new Array<unknown>(length);
  for (let index = 0; index < length; index++) {
    const result = results[index] as (AnyResult & { [BRAND]?: unknown }) | null | undefined;
    // `isResult`, written out: V8 keeps type feedback by place, and this place sees only results.
    // Each test is exact, since `?.` and `!` make it look for every kind of falsy value.
    if (result === undefined || result === null) return expectMember(result);
    if (result[BRAND] !== "result" || result.ok !== true) return expectMember(result);
    values[index] = result.value;
  }
  return ok(values);
}

/** Every value, in the shape of the input, or every failure in a `CombinedError`. */
export function collect<const C extends Collection<C, Fix<ForMember, AnyResult>>>(
  results: C,
): Result<ValuesOf<C>, Gathered<ErrorOf<MemberOf<C>>>> {
  return traverseAll(results, expectMember) as never;
}

/** The first success, or all failures in a `CombinedError`. Throws a `RangeError` if given none. */
export function any<const C extends Collection<C, Fix<ForMember, AnyResult>>>(
  results: C,
): Result<ValueOf<MemberOf<C>>, Gathered<ErrorOf<MemberOf<C>>>> {
  const errors: unknown[] = [];
  for (const member of open(results).members) {
    const result = expectMember(member);
    if (result.ok) return result as never;
    errors.push(result.error);
  }
  if (errors.length === 0) throw new RangeError("any needs at least one result");
  return err(new CombinedError(errors)) as never;
}

/** Splits results into `values` and `errors`. */
export function partition<const C extends Collection<C, Fix<ForMember, AnyResult>>>(
  results: C,
): Partition<C> {
  const { members, keys } = open(results);
  const sorted = { values: [] as unknown[], errors: [] as unknown[] };
  let index = 0;
  for (const member of members) {
    const result = expectMember(member);
    const payload = result.ok ? result.value : result.error;
    sorted[result.ok ? "values" : "errors"].push(keys ? [keys[index++], payload] : payload);
  }
  if (!keys) return sorted as never;
  const toRecord = (entries: unknown[]) => Object.fromEntries(entries as [string, unknown][]);
  return { values: toRecord(sorted.values), errors: toRecord(sorted.errors) } as never;
}

/** Runs a step on each item in turn, and stops at the first failure. */
export function traverse<
  C extends object | [],
  R extends Fix<ForItemStep, ResultLike>,
  Hint = unknown,
>(
  items: C,
  step: (item: MemberOf<C>, key: KeyOf<C>) => Step<R, Hint>,
): Result<HintedEach<Filled<C, ValueOf<R>>, Hint>, ErrorOf<R>> {
  return walk(items, step as Callback, true) as never;
}

/** Runs a step on every item, and gathers the failures in a `CombinedError`. */
export function traverseAll<
  C extends object | [],
  R extends Fix<ForItemStep, ResultLike>,
  Hint = unknown,
>(
  items: C,
  step: (item: MemberOf<C>, key: KeyOf<C>) => Step<R, Hint>,
): Result<HintedEach<Filled<C, ValueOf<R>>, Hint>, Gathered<ErrorOf<R>>> {
  return walk(items, step as Callback, false) as never;
}

type Callback = (item: unknown, key: string | number) => unknown;

function walk(items: object, step: Callback, stopsAtFailure: boolean): AnyResult {
  const { members, keys } = open(items);
  const values: unknown[] = [];
  const errors: unknown[] = [];
  for (const item of members) {
    const index = values.length + errors.length;
    const result = expectResult(step(item, keys?.[index] ?? index), "What a step returns");
    if (result.ok) values.push(result.value);
    else if (stopsAtFailure) return result;
    else errors.push(result.error);
  }
  return errors.length > 0 ? err(new CombinedError(errors)) : ok(reshape(values, keys));
}
