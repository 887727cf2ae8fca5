/// <reference types="chai" preserve="true" />
import {
  checkClaim,
  isResult,
  isThenable,
  type Claim,
  type ClaimOptions,
} from "@turnout/core/integration";
import { CASES, DETAILS } from "./claims.js";

/** The flag in which an assertion leaves what it matched, for `.which`. */
const LAST_CHECK = "turnout.lastCheck";

interface LastCheck {
  readonly subject: unknown;
  readonly match: { readonly payload: unknown } | undefined;
}

type Getter = (this: object) => unknown;

/**
 * Adds assertions on results and options to `expect` and `should`.
 *
 * @example
 * chai.use(turnoutChai);
 * expect(result).to.fail().withCode("Stock.OutOfStock").withMessage(/left/);
 */
export function turnoutChai(chai: Chai.ChaiStatic, utils: Chai.ChaiUtils): void {
  const { Assertion, AssertionError } = chai;
  const flag = (assertion: object, name: string): unknown => utils.flag(assertion, name);

  function check(assertion: object, claim: Claim): void {
    const subject = flag(assertion, "object");
    const verdict = checkClaim(subject, claim, {
      negated: flag(assertion, "negate") === true,
      equals: flag(assertion, "eql") as ClaimOptions["equals"],
    });
    if (verdict.passed) {
      utils.flag(assertion, LAST_CHECK, { subject, match: verdict.match } satisfies LastCheck);
      return;
    }
    // Not through `assertion.assert`, which would expand a "#{this}" in an error's own text.
    const label = flag(assertion, "message") as string | undefined;
    throw new AssertionError(
      label ? `${label}: ${verdict.message}` : verdict.message,
      { ...verdict.diff, showDiff: verdict.diff !== undefined && chai.config.showDiff },
      chai.config.includeStack ? undefined : (flag(assertion, "ssfi") as () => void),
    );
  }

  for (const [name, claim] of Object.entries(CASES)) {
    Assertion.addChainableMethod(
      name,
      (...args: unknown[]) => refuseArguments(name, args),
      function (this: object) {
        check(this, claim);
      },
    );
  }

  for (const [name, claimOf] of Object.entries(DETAILS)) {
    Assertion.addMethod(name, function (...args: unknown[]) {
      check(this, claimOf(flag(this, "object"), ...args));
    });
  }

  function overwrite(
    name: string,
    getter: (assertion: object, original: () => unknown) => unknown,
  ) {
    const replace = (original: Getter): Getter =>
      function () {
        return getter(this, () => original.call(this));
      };
    Assertion.overwriteProperty(name, replace as never);
  }

  // An Err is an object, so chai's own `ok` would let it pass.
  overwrite("ok", (assertion, original) => {
    const subject = flag(assertion, "object");
    const isOurs = isResult(subject) || isAsyncResult(subject);
    return isOurs ? check(assertion, CASES.succeed) : original();
  });

  overwrite("which", (assertion, original) => {
    const last = flag(assertion, LAST_CHECK) as LastCheck | undefined;
    if (last === undefined || last.subject !== flag(assertion, "object")) return original();
    if (last.match === undefined) {
      throw new TypeError(
        "`.which` cannot follow a negated assertion, which matches nothing. Say what the subject is, and put `.not` after `.which`.",
      );
    }
    utils.flag(assertion, "object", last.match.payload);
    return undefined;
  });
}

function refuseArguments(name: string, args: readonly unknown[]): void {
  if (args.length === 0) return;
  throw new TypeError(
    `${name}() takes no arguments. Check a value with withValue(value), and an error with failWith(pattern).`,
  );
}

/** An `AsyncResult` has no brand, so its methods distinguish it from other thenables. */
function isAsyncResult(value: unknown): boolean {
  return isThenable(value) && "tryMap" in value && "ensureAll" in value;
}
