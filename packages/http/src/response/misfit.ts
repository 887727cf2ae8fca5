import type { ValidationError } from "@turnout/core";
import type { InvalidResponseError } from "../errors/http-error.js";
import type { Incoming } from "../transport/transport.js";

const MAX_ISSUES = 100;

/** What is wrong with a body or an event that failed the call's schema. */
export function misfitOf(
  { status }: Incoming,
  body: unknown,
  { message, issues }: ValidationError,
): InvalidResponseError["data"] {
  if (body === undefined) {
    const detail =
      "The response has no body, and the schema needs one. If that is normal, set optional: true";
    return { reason: "empty", detail, status };
  }
  const detail = `The response does not fit the schema: ${message}`;
  return { reason: "schema", detail, status, issues: issues.slice(0, MAX_ISSUES) };
}
