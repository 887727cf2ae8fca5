import type { Issue } from "../errors/validation-error.js";

/**
 * What a test says about a result or an option. An omitted `value` or `error` matches anything; an
 * explicit `undefined` matches only `undefined`.
 */
export type Claim =
  | { readonly type: "ok" | "some"; readonly value?: unknown }
  | { readonly type: "none" }
  | { readonly type: "err"; readonly error?: unknown }
  | { readonly type: "member"; readonly error: unknown }
  | { readonly type: "count"; readonly count: number }
  | { readonly type: "issue"; readonly path: string | Issue["path"]; readonly issue?: unknown };

/** The options of `checkClaim`, which an assertion library supplies. */
export interface ClaimOptions {
  /** Whether the assertion is negated, as with `.not`. Default: `false`. */
  readonly negated?: boolean | undefined;
  /** The library's deep equality. Default: the comparison that `Result.equals` uses. */
  readonly equals?: ((actual: unknown, expected: unknown) => boolean) | undefined;
}

/** Whether an assertion passes, with negation already counted. */
export type Verdict =
  | {
      readonly passed: true;
      /** The value, error, member or issue that was matched. A negated claim matches none. */
      readonly match?: { readonly payload: unknown } | undefined;
    }
  | {
      readonly passed: false;
      /** What was expected and what was received. */
      readonly message: string;
      /** The two sides to show as a diff, when that helps. */
      readonly diff?: { readonly actual: unknown; readonly expected: unknown } | undefined;
    };

export interface Diff {
  readonly actual: unknown;
  readonly expected: unknown;
}

export type Equals = NonNullable<ClaimOptions["equals"]>;

/** What examining a result or an option turned up. */
export interface Finding {
  /** Present when the claim is true. */
  readonly match?: { readonly payload: unknown } | undefined;
  readonly diff?: Diff | undefined;
  /** A last line for the message. */
  readonly note?: string | undefined;
}

export function compare(payload: unknown, diff: Diff, equals: Equals): Finding {
  return equals(diff.actual, diff.expected) ? { match: { payload } } : { diff };
}
