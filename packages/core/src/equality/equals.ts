import { membersOf } from "../errors/classify.js";
import type { AnyOption, SomeOf } from "../outcomes/option.js";
import type { AnyResult, ErrorOf, ValueOf } from "../outcomes/result.js";
import { deepEqual, fingerprint } from "./deep-equal.js";

/** How `Result.equals` compares. */
export interface EqualsOptions<T, E> {
  /** Replaces the comparison of two values. */
  readonly compareValues?: (a: T, b: T) => boolean;
  /** Replaces the comparison of two errors, or of two members of `CombinedError`s. */
  readonly compareErrors?: (a: E | MemberOf<E>, b: E | MemberOf<E>) => boolean;
  /**
   * Whether the members of two `CombinedError`s may be in any order. Together with `compareErrors`,
   * every pair may have to be compared. Default: `false`.
   */
  readonly anyOrder?: boolean;
}

type MemberOf<E> = E extends { readonly errors: readonly (infer Member)[] } ? Member : never;
type Compare = (a: unknown, b: unknown) => boolean;

/**
 * Whether two results hold the same thing, compared by structure. Domain errors are equal when
 * their code, message and data are. Causes, context, metadata and notes do not count.
 */
export function equals<A extends AnyResult, B extends AnyResult>(
  a: A,
  b: B,
  options: EqualsOptions<ValueOf<A | B>, ErrorOf<A | B>> = {},
): boolean {
  const {
    compareValues = deepEqual,
    compareErrors = deepEqual,
    anyOrder,
  } = options as EqualsOptions<unknown, unknown>;
  if (a.ok || b.ok) return a.ok && b.ok && compareValues(a.value, b.value);

  // Nothing is known of what a caller's own comparison takes for equal.
  const keyOf = compareErrors === deepEqual ? keyInAnyOrder : () => "";
  const sameError: Compare = (x, y) => {
    const [left, right] = [membersOf(x), membersOf(y)];
    if (!left || !right) return compareErrors(x, y);
    if (left.length !== right.length) return false;
    return anyOrder
      ? pairUp(left, right, sameError, keyOf)
      : left.every((e, i) => sameError(e, right[i]));
  };
  return sameError(a.error, b.error);
}

/** Each error is compared only with those of its own key, which is what keeps this near linear. */
function pairUp(
  left: readonly unknown[],
  right: readonly unknown[],
  same: Compare,
  keyOf: (error: unknown) => string,
): boolean {
  const unpaired = new Map<string, unknown[]>();
  for (const error of right) {
    const key = keyOf(error);
    if (!unpaired.get(key)?.push(error)) unpaired.set(key, [error]);
  }
  return left.every((error) => {
    const candidates = unpaired.get(keyOf(error)) ?? [];
    const index = candidates.findIndex((other) => same(error, other));
    return index >= 0 && candidates.splice(index, 1).length > 0;
  });
}

function keyInAnyOrder(error: unknown): string {
  return membersOf(error)?.map(keyInAnyOrder).sort().join() ?? fingerprint(error);
}

/** Whether two options hold the same thing, compared by structure unless `compareValues` is given. */
export function optionsEqual<A extends AnyOption, B extends AnyOption>(
  a: A,
  b: B,
  options: { readonly compareValues?: (a: SomeOf<A | B>, b: SomeOf<A | B>) => boolean } = {},
): boolean {
  const { compareValues = deepEqual } = options;
  return a.some && b.some ? compareValues(a.value as never, b.value as never) : a.some === b.some;
}
