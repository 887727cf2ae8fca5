import {
  err,
  UnexpectedError,
  type AwaitableResult,
  type Result,
  type ValidationError,
} from "@turnout/core";
import { after } from "../../eventually.js";
import type { Checker } from "../../schema/checker.js";

export type OutputChecker = (value: unknown) => AwaitableResult<unknown, UnexpectedError>;

/** Passed on as it is, a `ValidationError` would blame the caller with a 422. */
export function blamingServer(check: Checker, subject: string): OutputChecker {
  const misfit = (cause: ValidationError) =>
    err(new UnexpectedError(`${subject} does not fit its schema: ${cause.message}`, { cause }));
  const judge = (checked: Result<unknown, ValidationError>) =>
    checked.ok ? checked : misfit(checked.error);
  return (value) => after(check(value), judge);
}
