import { isDomainError } from "../../base/brand.js";
import { isServerError, membersOf } from "../../errors/classify.js";
import type { ErrorClass } from "../../errors/define-error.js";
import type { DomainError } from "../../errors/domain-error.js";
import { isErrorStatus, STATUS_BY_KIND } from "../../errors/kind.js";
import { andMore, hasIssues, ValidationError, type Issue } from "../../errors/validation-error.js";
import { escapeComponent } from "../pointer.js";
import { writeData } from "../problem-data.js";
import { toProblemIssue, WITHHELD } from "../problem-parts.js";
import type { Problem } from "../problem.js";
import { titleOf } from "../status.js";
import { escapePath } from "./header-text.js";
import { checkProblemOptions, DEFAULT_MAX_ISSUES, type ProblemOptions } from "./problem-options.js";
import { toPublic } from "./to-public.js";

/** `ProblemOptions`, plus the request's path and trace id. */
export interface ToProblemOptions extends ProblemOptions {
  /** The request's path or URL. An origin and a query string are left out. */
  readonly instance?: string | undefined;
  /** The id under which the request can be found in traces and logs. */
  readonly traceId?: string | undefined;
}

type Draft = { -readonly [Member in keyof Problem]: Problem[Member] };

/** The options, and the errors whose data is being described: data can lead back to its error. */
type Scope = ProblemOptions & { readonly enclosing?: readonly unknown[] };

/** Most URLs have nothing to cut or escape, and a test costs far less than a replacement. */
const PLAIN_PATH = /^\/\w[\w./-]*$/;
const ORIGIN_OR_QUERY = /^https?:\/\/[^/?#]*|[?#].*/gis;

/**
 * Converts an error to problem details for HTTP callers. From status 500 up they hold only a fixed
 * text and the code, unless the error has `expose`. Anything that is not a `DomainError` is a 500.
 */
export function toProblem(error: unknown, options: ToProblemOptions = {}): Problem {
  checkProblemOptions(options);
  return problemFor(error, options, options.instance, options.traceId);
}

/** `toProblem` for options that have been checked. */
export function problemFor(
  error: unknown,
  options: ProblemOptions,
  url?: string,
  traceId?: string,
): Problem {
  const problem = describe(error, options);
  if (url !== undefined) {
    problem.instance = PLAIN_PATH.test(url) ? url : escapePath(url.replace(ORIGIN_OR_QUERY, ""));
  }
  if (traceId !== undefined) problem.traceId = traceId;
  return problem;
}

/** The status of an error's problem, without the cost of describing it. */
export function statusFor(error: unknown, options: ProblemOptions): number {
  if (!isDomainError(error)) return 500;
  return membersOf(error) ? describeCombined(error, options).status : statusOf(error, options);
}

/** An error's problem without the facts of a request, which a client's bundle has no use for. */
export function describe(error: unknown, options: Scope): Draft {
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
  } else if (error.data !== undefined && !options.enclosing?.includes(error)) {
    addData(problem, error, options);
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
  const { statusByCode, statusByKind } = options;
  const byCode = statusByCode && Object.hasOwn(statusByCode, code) ? statusByCode[code] : undefined;
  const status = byCode ?? httpStatus ?? statusByKind?.[kind] ?? STATUS_BY_KIND[kind];
  // A definition's `httpStatus` function can return anything, and a failure is never a 200.
  return isErrorStatus(status) ? status : 500;
}

function describeCombined(combined: DomainError, options: Scope): Draft {
  const leaves = leavesOf(combined);
  const statusOfLeaf = (leaf: unknown) => (isDomainError(leaf) ? statusOf(leaf, options) : 500);
  const serverStatuses = new Set(leaves.map(statusOfLeaf).filter((status) => status >= 500));
  const chosenStatus = options.statusByCode?.[combined.code];
  if (serverStatuses.size > 0) {
    return outline(combined, chosenStatus ?? Math.min(...serverStatuses), options);
  }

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
  const problem = outline(combined, chosenStatus ?? statusOf(gravest, options), options);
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

function addData(problem: Draft, error: DomainError, options: Scope): void {
  try {
    const { data, dataTypes } = writeData(
      toPublic(error.data, (inner) =>
        describe(inner, { ...options, enclosing: [...(options.enclosing ?? []), error] }),
      ),
    );
    problem.data = data;
    if (dataTypes) problem.dataTypes = dataTypes;
  } catch {
    // Data that cannot be serialised is left out: the status and the code are still worth sending.
  }
}
