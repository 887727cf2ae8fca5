import { isOption, isResult } from "../base/brand.js";
import type { AnyOption } from "../outcomes/option.js";
import type { AnyResult } from "../outcomes/result.js";
import { deepEqual } from "../equality/deep-equal.js";
import {
  compare,
  type Claim,
  type ClaimOptions,
  type Equals,
  type Finding,
  type Verdict,
} from "./claim.js";
import { examineError } from "./error-pattern.js";
import { checkIssuePath, examineIssues } from "./issue-pattern.js";
import { leavesOf } from "./leaves.js";
import { describeClaim, describeMisuse, describeReceived } from "./messages.js";
import { print } from "./print.js";

/**
 * Checks a test's assertion about a result or an option, for an assertion library to report. A
 * promise, or any other value of the wrong type, fails whether negated or not.
 *
 * @throws TypeError when the claim itself is malformed.
 */
export function checkClaim(received: unknown, claim: Claim, options: ClaimOptions = {}): Verdict {
  const { negated = false, equals = deepEqual } = options;
  checkArguments(claim);

  const isAboutOption = claim.type === "some" || claim.type === "none";
  const isSubject = isAboutOption ? isOption : isResult;
  if (!isSubject(received)) {
    const message = describeMisuse(received, isAboutOption ? "an Option" : "a Result");
    return { passed: false, message };
  }

  const { match, diff, note } = examine(received, claim, equals);
  if ((match !== undefined) !== negated) return { passed: true, match };

  const expected = `${negated ? "anything but " : ""}${describeClaim(claim)}`;
  const summary = `Expected ${expected}, but received ${describeReceived(received)}`;
  return { passed: false, message: note ? `${summary}\n\n${note}` : summary, diff };
}

function checkArguments(claim: Claim): void {
  if (claim.type === "issue") checkIssuePath(claim.path);
  if (claim.type === "count" && !(Number.isInteger(claim.count) && claim.count > 0)) {
    throw new TypeError(
      `An Err holds at least one error, so the count must be a whole number from 1 up, not ${print(claim.count)}`,
    );
  }
}

function examine(subject: AnyResult | AnyOption, claim: Claim, equals: Equals): Finding {
  switch (claim.type) {
    case "none":
      return "value" in subject ? {} : { match: { payload: undefined } };
    case "ok":
    case "some": {
      if (!("value" in subject)) return {};
      const { value } = subject;
      if (!("value" in claim)) return { match: { payload: value } };
      return compare(value, { actual: value, expected: claim.value }, equals);
    }
    case "err":
      if (!("error" in subject)) return {};
      if (!("error" in claim)) return { match: { payload: subject.error } };
      return examineError(subject.error, claim.error, equals);
    case "member": {
      if (!("error" in subject)) return {};
      const findings = leavesOf(subject.error).map((e) => examineError(e, claim.error, equals));
      return findings.find(({ match }) => match) ?? {};
    }
    case "count": {
      if (!("error" in subject)) return {};
      const { length } = leavesOf(subject.error);
      if (length === claim.count) return { match: { payload: subject.error } };
      return { note: `It holds ${length}.` };
    }
    case "issue":
      return "error" in subject ? examineIssues(subject.error, claim, equals) : {};
  }
}
