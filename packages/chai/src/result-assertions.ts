/// <reference types="chai" preserve="true" />
import type { DomainError, ErrorKind, Issue } from "@turnout/core";

/** Asserts as soon as it is read, so it can be written with parentheses or without. */
interface CallableAssertion extends Chai.Assertion {
  (): Chai.Assertion;
}

/**
 * The assertions that `turnoutChai` adds. Each is about the result or option itself, so they chain
 * in any order; `.which` then moves on to the value, error or issue that the last one matched.
 */
export interface ResultAssertions {
  /** The result is an Ok. */
  readonly succeed: CallableAssertion;
  /** The result is an Err. */
  readonly fail: CallableAssertion;
  /** The option is a Some. */
  readonly some: CallableAssertion;
  /** The option is None. */
  readonly none: CallableAssertion;
  /** The result is an Ok, or the option a Some, whose value deeply equals the argument. */
  withValue(value: unknown): Chai.Assertion;
  /** The result is an Err whose error passes this test. Annotate the parameter to narrow it. */
  failWith<E = DomainError>(predicate: (error: E) => unknown): Chai.Assertion;
  /**
   * The result is an Err whose error fits this pattern: a class, a code, a regular expression for
   * the message, an equal error, or some of its members.
   */
  failWith(pattern: unknown): Chai.Assertion;
  /** The result is an Err whose error has this code. */
  withCode(code: string): Chai.Assertion;
  /** The result is an Err whose error is of this kind. */
  withKind(kind: ErrorKind): Chai.Assertion;
  /** The result is an Err whose message is exactly this text, or matches this expression. */
  withMessage(message: string | RegExp): Chai.Assertion;
  /** The result is an Err whose `data` has these members. It may have others. */
  withData(data: unknown): Chai.Assertion;
  /**
   * The result is an Err with a validation issue at this path. `issue` is the whole message, a
   * regular expression for it, or some of the issue's members.
   */
  withIssue(path: string | Issue["path"], issue?: string | object): Chai.Assertion;
  /** The result is an Err, and a member of its `CombinedError` passes this test. */
  containingError<E = DomainError>(predicate: (error: E) => unknown): Chai.Assertion;
  /**
   * The result is an Err, and a member of its `CombinedError` fits this pattern, as for `failWith`.
   * Nested `CombinedError`s are flattened, and any other error counts as a list of one.
   */
  containingError(pattern: unknown): Chai.Assertion;
  /** The result is an Err with this many errors, counted the way `containingError` sees them. */
  withErrorCount(count: number): Chai.Assertion;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Chai's types are a global namespace.
  namespace Chai {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into chai's.
    interface Assertion extends ResultAssertions {}
  }
}
