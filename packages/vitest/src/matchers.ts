import type { Issue } from "@turnout/core";
import { checkClaim, isThenable, type Claim, type Verdict } from "@turnout/core/integration";
import { equalityTester, type Equality, type Tester } from "./equality-tester.js";
import type { ResultMatchers } from "./result-matchers.js";

/** What vitest and Jest both give a matcher as `this`. */
interface Context extends Equality {
  readonly isNot?: boolean;
  readonly customTesters: Tester[];
  readonly utils: { iterableEquality: Tester };
}

interface Report {
  readonly message: () => string;
}

type Failure = Extract<Verdict, { passed: false }>;
type Matcher<C> = (this: C, received: unknown, ...args: unknown[]) => Report & { pass: boolean };

/** The matchers, for a runner that wants its failures in the form that `report` gives them. */
export function createMatchers<C extends Context>(
  report: (failure: Failure, context: C) => Report,
): Record<keyof ResultMatchers, Matcher<C>> {
  const matcher = (claimOf: (...args: unknown[]) => Claim): Matcher<C> =>
    function (received, ...args) {
      const negated = this.isNot === true;
      const testers = [...this.customTesters, equalityTester, this.utils.iterableEquality];
      const verdict = checkClaim(received, claimOf(...args), {
        negated,
        equals: (actual, expected) => this.equals(actual, expected, testers),
      });
      // The runner applies the negation again, which the verdict has already counted.
      if (verdict.passed) return { pass: !negated, message: () => "" };
      // An asymmetric matcher's message is never shown, and an outer `.not` would undo its failure.
      if (isThenable(received)) throw new TypeError(verdict.message);
      return { pass: negated, ...report(verdict, this) };
    };

  return {
    toBeOk: matcher((...args) => ({ type: "ok", ...(args.length > 0 && { value: args[0] }) })),
    toBeErr: matcher((...args) => ({ type: "err", ...(args.length > 0 && { error: args[0] }) })),
    toBeSome: matcher((...args) => ({ type: "some", ...(args.length > 0 && { value: args[0] }) })),
    toBeNone: matcher(() => ({ type: "none" })),
    toHaveIssue: matcher((path, issue) => ({ type: "issue", path: path as Issue["path"], issue })),
    toContainError: matcher((error) => ({ type: "member", error })),
    toHaveErrorCount: matcher((count) => ({ type: "count", count: count as number })),
  };
}
