import { isObject, isPlainObject } from "../../1-base/shapes.js";
import { isErrorStatus } from "../../2-errors/kind.js";
import type { Issue } from "../../2-errors/validation-error.js";
import { toProblemIssue } from "../problem-parts.js";
import type { Problem } from "../problem.js";
import { titleOf } from "../status.js";
import { readXml } from "./read-xml.js";
import { isText, readFieldMap, readIssues } from "./read-issues.js";

const MAX_TEXT_LENGTH = 500;
const MAX_ISSUES_IN_DETAIL = 3;
/** Elsewhere, lists of text are as likely to be something else, such as the methods of a 405. */
const INPUT_STATUSES = [undefined, 400, 409, 422];

/** Any error body as one problem. Members of the wrong type are ignored, as RFC 9457 asks. */
export function readProblem(
  body: unknown,
  httpStatus: number | undefined,
): { problem: Problem; issues: Issue[] } {
  const members = asMembers(body);
  const { error, message } = members;
  const nested = isObject(error) ? error : {};
  const status = httpStatus ?? [members.status, members.statusCode].find(isErrorStatus) ?? 500;
  const fieldMap = INPUT_STATUSES.includes(httpStatus) ? readFieldMap(body) : undefined;
  const issues = fieldMap ?? readIssues(members);
  const messages = Array.isArray(message) ? message.filter(isText).join("; ") : message;
  const title = firstText(members.title, error);
  const detail =
    firstText(members.detail, messages, nested.message, members.error_description) ??
    firstText(members.Message, members.errorMessage, members.error_message, members.msg);

  const known = {
    type: firstText(members.type) ?? "about:blank",
    title: title ?? titleOf(status),
    status,
    detail: detail ?? (title ? undefined : summarise(issues, Array.isArray(members.errors))),
    instance: firstText(members.instance),
    code: firstText(members.code, nested.code),
    errors: issues.length > 0 ? issues.map(toProblemIssue) : undefined,
    errorsOmitted: Number.isInteger(members.errorsOmitted) ? members.errorsOmitted : undefined,
    traceId: firstText(members.traceId),
  };
  const problem: Record<string, unknown> = { ...members };
  for (const name in known) {
    const value = known[name as keyof typeof known];
    if (value !== undefined) problem[name] = value;
    else if (name in problem) delete problem[name];
  }
  return { problem: problem as Problem, issues };
}

function asMembers(body: unknown): Record<string, unknown> {
  if (isPlainObject(body)) return body;
  if (Array.isArray(body)) return { errors: body };
  const text = isText(body) ? body.trim() : "";
  return text.startsWith("<") ? readXml(text) : { detail: text.slice(0, MAX_TEXT_LENGTH) };
}

/** A message by field, such as "is taken", means nothing without its field. A listed one does. */
function summarise(issues: Issue[], areListed: boolean): string | undefined {
  const whole = issues.filter(({ path }) => areListed || path.length === 0);
  const messages = whole.slice(0, MAX_ISSUES_IN_DETAIL).map(({ message }) => message);
  return messages.join("; ") || undefined;
}

function firstText(...candidates: unknown[]): string | undefined {
  return candidates.find((text): text is string => isText(text) && text !== "");
}
