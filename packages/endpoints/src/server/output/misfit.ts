import { err, UnexpectedError, type AwaitableResult } from "@turnout/core";
import { release } from "@turnout/core/integration";
import { after } from "../../eventually.js";
import type { Checker } from "../../schema/checker.js";
import { streamIn } from "./streams.js";

export type OutputChecker = (value: unknown) => AwaitableResult<unknown, UnexpectedError>;

/** Passed on as it is, a `ValidationError` would blame the caller with a 422. */
export function blamingServer(check: Checker, subject: string): OutputChecker {
  return (value) =>
    after(check(value), (checked) => {
      if (checked.ok) return checked;
      release(streamIn(value));
      const cause = checked.error;
      return err(
        new UnexpectedError(`${subject} does not fit its schema: ${cause.message}`, { cause }),
      );
    });
}
