import { CombinedError, ValidationError, type DomainError } from "@turnout/core";
import { HttpStatusError } from "@turnout/core/http";
import type { Redactor } from "./redactor.js";

/**
 * Makes an error that was just revived safe to log and to serve. The program gets its `data` whole,
 * since it may need a key or a link in there. Whatever writes that data out gets a redacted copy.
 */
export function redactDeclared<E extends DomainError>(error: E, redactor: Redactor): E {
  const { message, data } = error;
  const fresh = error as { message: string; data: unknown };
  fresh.message = redactor.text(message);
  if (CombinedError.is(error)) {
    for (const member of error.data.errors) redactDeclared(member as DomainError, redactor);
    return error;
  }
  const redacted = HttpStatusError.is(error) ? redactor.unknownJson(data) : redactor.json(data);
  if (redacted === data) return error;

  // Only an object can have a second form, and servers read the issues of these two directly.
  if (
    typeof data !== "object" ||
    Array.isArray(data) ||
    ValidationError.is(error) ||
    HttpStatusError.is(error)
  ) {
    fresh.data = redacted;
  } else {
    const written = { value: () => redacted };
    fresh.data = Object.defineProperties(
      { ...data },
      {
        toJSON: written,
        [Symbol.for("nodejs.util.inspect.custom")]: written,
      },
    );
  }
  return error;
}
