import { isDomainError, isOption, isResult } from "../base/brand.js";
import { isObject, isThenable } from "../base/shapes.js";
import { describeWith } from "../errors/describe.js";
import type { AnyOption } from "../outcomes/option.js";
import type { AnyResult } from "../outcomes/result.js";
import type { Claim } from "./claim.js";
import { describeErrorPattern } from "./error-pattern.js";
import { describeIssuePattern } from "./issue-pattern.js";
import { isError, print } from "./print.js";

const MAX_FRAMES_SHOWN = 3;

/** Completes "Expected …". */
export function describeClaim(claim: Claim): string {
  switch (claim.type) {
    case "ok":
      return "value" in claim ? `Ok(${print(claim.value)})` : "an Ok";
    case "some":
      return "value" in claim ? `Some(${print(claim.value)})` : "a Some";
    case "none":
      return "None";
    case "err":
      return "error" in claim ? `an Err ${describeErrorPattern(claim.error)}` : "an Err";
    case "member":
      return `an Err containing an error ${describeErrorPattern(claim.error)}`;
    case "count":
      return `an Err with ${claim.count} ${claim.count === 1 ? "error" : "errors"}`;
    case "issue":
      return `an Err with an issue ${describeIssuePattern(claim)}`;
  }
}

/** Completes "… but received …". */
export function describeReceived(subject: AnyResult | AnyOption): string {
  if (!("error" in subject && isError(subject.error))) return print(subject);
  return `an Err:\n\n${quoteStacks(describeWith(subject.error, print)).replace(/^/gm, "  ")}`;
}

/** Says why a value is not what the assertion is for, and what was probably meant. */
export function describeMisuse(received: unknown, wanted: string): string {
  const opening = `Expected ${wanted}, but received`;
  if (isThenable(received))
    return `${opening} a promise or an AsyncResult. Did you forget \`await\`?`;
  if (isResult(received)) return `${opening} a Result: ${describeReceived(received)}`;
  if (isOption(received)) return `${opening} an Option: ${describeReceived(received)}`;
  if (isDomainError(received)) {
    return `${opening} an error that is not wrapped in \`err()\`: ${received.toString()}`;
  }
  if (typeof received === "function") return `${opening} a function. Did you forget to call it?`;
  if (isObject(received) && ("ok" in received || "some" in received)) {
    return `${opening} an object that only looks like one: ${print(received)}. If it was serialised or cloned, revive it with \`fromJSON\`.`;
  }
  return `${opening} ${print(received)}`;
}

/**
 * Test runners take any "at …" line of a message for the assertion's own stack, and would point at
 * where a cause was thrown instead of at the failing test.
 */
function quoteStacks(description: string): string {
  return description.replace(/(?:\n {4,}at .*)+/g, (frames) =>
    frames
      .split("\n", MAX_FRAMES_SHOWN + 1)
      .map((frame) => frame.replace("at ", "from "))
      .join("\n"),
  );
}
