import { isDomainError } from "../brand.js";
import { isServerError, membersOf } from "../errors/classify.js";
import type { ErrorClass } from "../errors/define-error.js";
import type { DomainError } from "../errors/domain-error.js";
import { STATUS_BY_KIND, type ErrorKind } from "../errors/kind.js";
import { andMore, hasIssues, ValidationError, type Issue } from "../errors/validation-error.js";
import { escapeComponent, toPointer } from "./pointer.js";
import type { Problem, ProblemIssue } from "./problem.js";
import { titleOf } from "./status.js";
import { publicForm } from "./public-json.js";

/** How errors become problems. */
export interface ProblemOptions {
  /** Gives each problem the `type` `<typeBase><code>`, so end it with `/`, `#` or `:`. */
  readonly typeBase?: string | undefined;
  /** Statuses in place of the kinds' own. An error that has an `httpStatus` keeps it. */
  readonly statusByKind?: Readonly<Partial<Record<ErrorKind, number>>> | undefined;
  /** Statuses for single codes. They win over everything else. */
  readonly statusByCode?: Readonly<Record<string, number>> | undefined;
  /** How many issues, or members of a `CombinedError`, a problem lists. Default: 100. */
  readonly maxIssues?: number | undefined;
}

/** `ProblemOptions`, and the facts of one request. */
export interface ToProblemOptions extends ProblemOptions {
  /** The request's path. A query string is left out. */
  readonly instance?: string | undefined;
  /** The id under which the request can be found in traces and logs. */
  readonly traceId?: string | undefined;
}

type Draft = { -readonly [Member in keyof Problem]: Problem[Member] };

const DEFAULT_MAX_ISSUES = 100;

/** The `detail` of a problem whose real message is not for callers. */
export const WITHHELD = "The request could not be completed.";

/**
 * The problem that HTTP callers get for an error. From status 500 up it holds only a fixed text and
 * the code, unless the error has `expose`. Anything that is not a `DomainError` is a 500.
 */
export function toProblem(error: unknown, options: ToProblemOptions = {}): Problem {
  const problem = describe(error, options);
  if (options.instance !== undefined) problem.instance = options.instance.replace(/[?#].*/s, "");
  if (options.traceId !== undefined) problem.traceId = options.traceId;
  return problem;
}

function describe(error: unknown, options: ProblemOptions): Draft {
  if (!isDomainError(error)) return outline({ code: "Unexpected" }, 500, options);
  if (membersOf(error)) return describeCombined(error, options);

  const problem = outline(error, statusOf(error, options), options);
  // An override that lowers a server-side error's status does not make its message fit for callers.
  if (!(error.expose ?? (problem.status < 500 && !isServerError(error)))) return problem;

  problem.detail = error.message;
  const issues = issuesOf(error);
  if (issues) {
    const { maxIssues = DEFAULT_MAX_ISSUES } = options;
    problem.errors = issues.slice(0, maxIssues).map(toProblemIssue);
    if (issues.length > maxIssues) problem.errorsOmitted = issues.length - maxIssues;
  } else if (error.data !== undefined) {
    const data = publicData(error.data, options);
    if (data !== undefined) problem.data = data;
  }
  return problem;
}

/** A problem that says nothing but the status and the code. */
function outline(error: { code: string }, status: number, { typeBase }: ProblemOptions): Draft {
  const { code } = error;
  const definition = (error.constructor as Partial<ErrorClass>).definition;
  const type = definition?.type ?? (typeBase && typeBase + escapeComponent(code));
  const title = (type && definition?.title) || titleOf(status);
  return { type: type || "about:blank", title, status, detail: WITHHELD, code };
}

function statusOf({ code, kind, httpStatus }: DomainError, options: ProblemOptions): number {
  const { statusByCode = {}, statusByKind } = options;
  const byCode = Object.hasOwn(statusByCode, code) ? statusByCode[code] : undefined;
  return byCode ?? httpStatus ?? statusByKind?.[kind] ?? STATUS_BY_KIND[kind];
}

function describeCombined(combined: DomainError, options: ProblemOptions): Draft {
  const leaves = leavesOf(combined);
  const statusOfLeaf = (leaf: unknown) => (isDomainError(leaf) ? statusOf(leaf, options) : 500);
  const serverStatuses = new Set(leaves.map(statusOfLeaf).filter((status) => status >= 500));
  if (serverStatuses.size > 0) return outline(combined, Math.min(...serverStatuses), options);

  const errors = leaves.filter(isDomainError);
  const invalid = errors.filter(isPublicValidation);
  const others = errors.filter((error) => !isPublicValidation(error));
  const issues = invalid.flatMap(
    (error) => issuesOf(error) ?? { path: [], message: error.message, code: error.code },
  );
  const validation =
    invalid.length > 0 ? describe(new ValidationError(issues), options) : undefined;
  if (validation && others.length === 0) return validation;

  const { maxIssues = DEFAULT_MAX_ISSUES } = options;
  const members = others.slice(0, maxIssues).map((error) => describe(error, options));
  const gravest = errors.find((error) => error.kind === combined.kind) ?? combined;
  const status = options.statusByCode?.[combined.code] ?? statusOf(gravest, options);
  const problem = outline(combined, status, options);
  problem.detail = andMore(members[0]?.detail ?? WITHHELD, errors.length);
  problem.data = {
    errors: validation ? [...members, validation] : members,
    ...(others.length > maxIssues && { errorsOmitted: others.length - maxIssues }),
  };
  if (validation?.errors) problem.errors = validation.errors;
  if (validation?.errorsOmitted) problem.errorsOmitted = validation.errorsOmitted;
  return problem;
}

function leavesOf(error: unknown): unknown[] {
  return membersOf(error)?.flatMap(leavesOf) ?? [error];
}

function isPublicValidation(error: DomainError): boolean {
  return error.kind === "validation" && (error.expose ?? !isServerError(error));
}

function issuesOf({ code, data }: DomainError): readonly Issue[] | undefined {
  return code === ValidationError.code && hasIssues(data) ? data.issues : undefined;
}

export function toProblemIssue({ path, message, code, in: part }: Issue): ProblemIssue {
  return {
    pointer: toPointer(path),
    detail: message,
    ...(code !== undefined && { code }),
    ...(part && { in: part }),
  };
}

/** Data that cannot be serialised is left out: the status and the code are still worth sending. */
function publicData(data: unknown, options: ProblemOptions): unknown {
  try {
    const text = JSON.stringify(data, function (this: Record<string, unknown>, key, converted) {
      if (typeof converted === "bigint") return String(converted);
      return publicForm(this[key], converted, (error) => describe(error, options));
    });
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
