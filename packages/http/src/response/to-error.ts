import type { DomainError } from "@turnout/core";
import { HttpStatusError, type FromProblemOptions } from "@turnout/core/http";
import type { Attempt } from "../call/attempt.js";
import { limitDepth } from "../errors/map-strings.js";
import { redactDeclared } from "../errors/redact-declared.js";

/** The declared error or the `HttpStatusError` that `read` makes of a failure's body, redacted. */
export function toError(
  attempt: Attempt,
  read: (body: unknown, options: FromProblemOptions) => DomainError,
  body: unknown,
  facts: FromProblemOptions,
): DomainError {
  const { settings, options } = attempt.call;
  const errors = options.errors ? [...options.errors, ...settings.errors] : settings.errors;
  const redactor = attempt.redactor();

  let whyNotRevived: unknown;
  if (errors.length > 0) {
    const declared = read(limitDepth(body), { ...facts, errors });
    if (!HttpStatusError.is(declared)) return redactDeclared(declared, redactor);
    whyNotRevived = declared.cause;
  }
  const undeclared = read(redactor.unknownJson(body), facts);
  return whyNotRevived === undefined ? undeclared : undeclared.withCause(whyNotRevived);
}
