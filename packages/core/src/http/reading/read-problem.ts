import { isObject, isPlainObject } from "../../base/shapes.js";
import { isErrorStatus } from "../../errors/kind.js";
import type { Issue } from "../../errors/validation-error.js";
import { asProblem, isText, textOf, type ParsedProblem } from "./problem-details.js";
import { readXml } from "./read-xml.js";
import { readFieldMap, readIssues } from "./read-issues.js";

const MAX_TEXT_LENGTH = 500;
const OTHER_MESSAGES = ["error_description", "Message", "errorMessage", "error_message", "msg"];
const MAX_ISSUES_IN_DETAIL = 3;
/** Elsewhere, lists of text are as likely to be something else, such as the methods of a 405. */
const INPUT_STATUSES = [undefined, 400, 409, 422];

/** Any error body as one problem. */
export function readProblem(body: unknown, httpStatus: number | undefined): ParsedProblem {
  const members = asMembers(body);
  const { error, message } = members;
  const nested = isObject(error) ? error : undefined;
  const status = httpStatus ?? [members.status, members.statusCode].find(isErrorStatus);
  const fieldMap = INPUT_STATUSES.includes(httpStatus) ? readFieldMap(body) : undefined;
  const issues = fieldMap ?? readIssues(members);
  const title = textOf(members.title) ?? textOf(error);
  const detail =
    textOf(members.detail) ??
    textOf(Array.isArray(message) ? message.filter(isText).join("; ") : message) ??
    textOf(nested?.message) ??
    OTHER_MESSAGES.map((name) => textOf(members[name])).find(Boolean) ??
    (title
      ? undefined
      : (textOf(members.errors) ?? summarise(issues, Array.isArray(members.errors))));
  const code = textOf(members.code) ?? nested?.code;
  return asProblem(members, { status, title, detail, code, issues });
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
