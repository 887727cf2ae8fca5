import type { Issue } from "@turnout/core";
import { isOption, type Claim } from "@turnout/core/integration";

/** What each assertion without arguments claims. */
export const CASES = {
  succeed: { type: "ok" },
  fail: { type: "err" },
  some: { type: "some" },
  none: { type: "none" },
} as const satisfies Record<string, Claim>;

type ClaimOf = (subject: unknown, ...args: unknown[]) => Claim;

/** What each assertion with arguments claims. */
export const DETAILS: Readonly<Record<string, ClaimOf>> = {
  withValue: (subject, value) => ({ type: isOption(subject) ? "some" : "ok", value }),
  failWith: (_, error) => ({ type: "err", error }),
  withCode: (_, code) => ({ type: "err", error: { code } }),
  withKind: (_, kind) => ({ type: "err", error: { kind } }),
  withMessage: (_, message) => ({ type: "err", error: { message } }),
  withData: (_, data) => ({ type: "err", error: { data } }),
  withIssue: (_, path, issue) => ({ type: "issue", path: path as Issue["path"], issue }),
  containingError: (_, error) => ({ type: "member", error }),
  withErrorCount: (_, count) => ({ type: "count", count: count as number }),
};
