import { isObject, isPlainObject } from "../../base/shapes.js";
import { isErrorStatus } from "../../errors/kind.js";
import type { Issue } from "../../errors/validation-error.js";
import { fromPointer } from "../pointer.js";
import { toProblemIssue } from "../problem-parts.js";
import type { Problem } from "../problem.js";
import { titleOf } from "../status.js";

export type Members = Record<string, unknown>;

/** An error body as a problem, and the field issues that it names. */
export interface ParsedProblem {
  readonly problem: Problem;
  readonly issues: Issue[];
}

/** What a reader has found, in whichever members the server keeps it. */
interface Findings {
  readonly status: number | undefined;
  readonly title: unknown;
  readonly detail: unknown;
  readonly code: unknown;
  readonly issues: Issue[];
}

export const REQUEST_PARTS: readonly unknown[] = ["path", "query", "header", "body"];

/** Reads RFC 9457 problem details. Any other body says no more than its status. */
export function readProblemDetails(body: unknown, httpStatus: number | undefined): ParsedProblem {
  const members = isPlainObject(body) ? body : {};
  const { title, detail, code, errors } = members;
  const status = httpStatus ?? [members.status].find(isErrorStatus);
  const issues = Array.isArray(errors) ? errors.flatMap(readIssue) : [];
  return asProblem(members, { status, title, detail, code, issues });
}

function readIssue(entry: unknown): Issue[] {
  if (!isObject(entry) || !isText(entry.detail)) return [];
  const { pointer, detail: message, code } = entry;
  const path = fromPointer(textOf(pointer) ?? "");
  return [{ path, ...partOf(entry.in), message, ...(isText(code) && { code }) }];
}

/** Members of the wrong type are ignored, as RFC 9457 asks, and unknown ones are kept. */
export function asProblem(members: Members, found: Findings): ParsedProblem {
  const { status = 500, issues } = found;
  const problem: Members = { ...members };
  // Most members are right as they were sent, or rightly missing, and are not touched.
  const set = (name: string, value: unknown) => {
    if (value === members[name]) return;
    if (value === undefined) delete problem[name];
    else problem[name] = value;
  };
  set("type", textOf(members.type) ?? "about:blank");
  set("title", textOf(found.title) ?? titleOf(status));
  set("status", status);
  set("detail", textOf(found.detail));
  set("instance", textOf(members.instance));
  set("code", textOf(found.code));
  set("errors", issues.length > 0 ? issues.map(toProblemIssue) : undefined);
  set("errorsOmitted", [members.errorsOmitted].find(Number.isInteger));
  set("traceId", textOf(members.traceId));
  return { problem: problem as Problem, issues };
}

export function partOf(part: unknown): Pick<Issue, "in"> {
  return REQUEST_PARTS.includes(part) ? { in: part as NonNullable<Issue["in"]> } : {};
}

export function isText(value: unknown): value is string {
  return typeof value === "string";
}

export function textOf(value: unknown): string | undefined {
  return isText(value) && value !== "" ? value : undefined;
}
