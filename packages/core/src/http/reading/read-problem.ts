import { isObject, isPlainObject } from "../../base/shapes.js";
import { isErrorStatus } from "../../errors/kind.js";
import type { Issue } from "../../errors/validation-error.js";
import { toProblemIssue } from "../problem-parts.js";
import type { Problem } from "../problem.js";
import { titleOf } from "../status.js";
import { readXml } from "./read-xml.js";
import { isText, readFieldMap, readIssues } from "./read-issues.js";

const MAX_TEXT_LENGTH = 500;
const OTHER_MESSAGES = ["error_description", "Message", "errorMessage", "error_message", "msg"];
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
  const nested = isObject(error) ? error : undefined;
  const status = httpStatus ?? [members.status, members.statusCode].find(isErrorStatus) ?? 500;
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

  const problem: Record<string, unknown> = { ...members };
  problem.type = textOf(members.type) ?? "about:blank";
  problem.title = title ?? titleOf(status);
  problem.status = status;
  correct(problem, "detail", members.detail, detail);
  correct(problem, "instance", members.instance, textOf(members.instance));
  correct(problem, "code", members.code, textOf(members.code) ?? textOf(nested?.code));
  correct(
    problem,
    "errors",
    members.errors,
    issues.length > 0 ? issues.map(toProblemIssue) : undefined,
  );
  const { errorsOmitted, traceId } = members;
  correct(
    problem,
    "errorsOmitted",
    errorsOmitted,
    Number.isInteger(errorsOmitted) ? errorsOmitted : undefined,
  );
  correct(problem, "traceId", traceId, textOf(traceId));
  return { problem: problem as Problem, issues };
}

/** Most members are right as they were sent, or rightly missing, and are not touched. */
function correct(
  problem: Record<string, unknown>,
  name: string,
  sent: unknown,
  right: unknown,
): void {
  if (right === sent) return;
  if (right === undefined) delete problem[name];
  else problem[name] = right;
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

function textOf(value: unknown): string | undefined {
  return isText(value) && value !== "" ? value : undefined;
}
