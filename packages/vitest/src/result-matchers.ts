import type { DomainError, Issue } from "@turnout/core";

/**
 * What the runner's own matchers return in the same place: nothing, a promise after `.resolves`, or
 * an asymmetric matcher. Each runner and major has its own type parameter for it, so it is inferred.
 */
type Returned<Host> = Host extends { toBeNull(): infer Outcome }
  ? Outcome
  : Host extends { stringContaining(text: string): infer Asymmetric }
    ? Asymmetric
    : unknown;

/** The matchers that this package adds. Each is also an asymmetric matcher: `expect.toBeOk(5)`. */
export interface ResultMatchers {
  /** The result is an Ok. With an argument, its value must equal that, as for `toEqual`. */
  toBeOk(value?: unknown): Returned<this>;
  /**
   * The result is an Err whose error passes this test. Annotate the parameter to narrow it.
   *
   * @example
   * expect(result).toBeErr((error: OutOfStock) => error.data.left < 5);
   */
  toBeErr<E = DomainError>(predicate: (error: E) => unknown): Returned<this>;
  /**
   * The result is an Err. With an argument, its error fits that pattern: a class, a code, a regular
   * expression for the message, an equal error, or some of its members.
   *
   * @example
   * expect(result).toBeErr(OutOfStock);
   * expect(result).toBeErr({ code: "Stock.OutOfStock", data: { left: 2 } });
   */
  toBeErr(pattern?: unknown): Returned<this>;
  /** The option is a Some. With an argument, its value must equal that, as for `toEqual`. */
  toBeSome(value?: unknown): Returned<this>;
  /** The option is None. */
  toBeNone(): Returned<this>;
  /**
   * The result is an Err with a validation issue at this path. `issue` is the whole message, a
   * regular expression for it, or some of the issue's members.
   *
   * @example
   * expect(result).toHaveIssue("lines[0].quantity", { code: "too_small" });
   */
  toHaveIssue(path: string | Issue["path"], issue?: string | object): Returned<this>;
  /** The result is an Err, and a member of its `CombinedError` passes this test. */
  toContainError<E = DomainError>(predicate: (error: E) => unknown): Returned<this>;
  /**
   * The result is an Err, and a member of its `CombinedError` fits this pattern, as for `toBeErr`.
   * Nested `CombinedError`s are flattened, and any other error counts as a list of one.
   */
  toContainError(pattern: unknown): Returned<this>;
  /** The result is an Err with this many errors, counted the way `toContainError` sees them. */
  toHaveErrorCount(count: number): Returned<this>;
}
