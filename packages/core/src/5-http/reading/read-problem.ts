import { isObject, isPlainObject } from "../../1-base/shapes.js";
import { isErrorStatus } from "../../2-errors/kind.js";
import type { Issue } from "../../2-errors/validation-error.js";
import { toProblemIssue } from "../problem-parts.js";
import type { Problem } from "../problem.js";
import { titleOf } from "../status.js";
import { isText, readIssues } from "./read-issues.js";

const MAX_TEXT_LENGTH = 500;

/** Any error body as one problem. Members of the wrong type are ignored, as RFC 9457 asks. */
export function readProblem(
  body: unknown,
  httpStatus: number | undefined,
): { problem: Problem; issues: Issue[] } {
  const members = asMembers(body);
  const { error, message } = members;
  const nested = isObject(error) ? error : {};
  const status = httpStatus ?? [members.status, members.statusCode].find(isErrorStatus) ?? 500;
  const issues = readIssues(members);
  const messages = Array.isArray(message) ? message.filter(isText).join("; ") : message;

  const known = {
    type: firstText(members.type) ?? "about:blank",
    title: firstText(members.title, error) ?? titleOf(status),
    status,
    detail: firstText(members.detail, messages, nested.message, members.error_description),
    instance: firstText(members.instance),
    code: firstText(members.code, nested.code),
    errors: issues.length > 0 ? issues.map(toProblemIssue) : undefined,
    errorsOmitted: Number.isInteger(members.errorsOmitted) ? members.errorsOmitted : undefined,
    traceId: firstText(members.traceId),
  };
  const problem: Record<string, unknown> = { ...members };
  for (const [name, value] of Object.entries(known)) {
    if (value !== undefined) problem[name] = value;
    else if (name in problem) delete problem[name];
  }
  return { problem: problem as Problem, issues };
}

function asMembers(body: unknown): Record<string, unknown> {
  if (isPlainObject(body)) return body;
  if (Array.isArray(body)) return { errors: body };
  const text = isText(body) ? body.trim() : "";
  // A proxy's HTML page is no message.
  return text.startsWith("<") ? {} : { detail: text.slice(0, MAX_TEXT_LENGTH) };
}

function firstText(...candidates: unknown[]): string | undefined {
  return candidates.filter(isText).find(Boolean);
}
