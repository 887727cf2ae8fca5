import { isObject } from "../../base/shapes.js";
import { CombinedError } from "../../errors/combined-error.js";
import type { ErrorClass, InstanceOf } from "../../errors/define-error.js";
import type { DomainError } from "../../errors/domain-error.js";
import { reviveAs } from "../../errors/revive.js";
import { ValidationError, type Issue } from "../../errors/validation-error.js";
import { readData } from "../problem-data.js";
import { WITHHELD } from "../problem-parts.js";
import type { Problem } from "../problem.js";
import { HttpStatusError } from "./http-status-error.js";
import { readProblemDetails, type ParsedProblem } from "./problem-details.js";
import { readProblem } from "./read-problem.js";
import { KeptResponse, type SentResponse } from "./sent-response.js";

/** The options of `fromProblem`. */
export interface FromProblemOptions<Class extends ErrorClass = ErrorClass> {
  /** The HTTP status, which wins over the body's. */
  readonly status?: number | undefined;
  /** Error classes to revive, built-in ones too. Without a `schema`, `data` is not validated. */
  readonly errors?: readonly Class[] | undefined;
  /** From the `Retry-After` header. */
  readonly retryAfterMs?: number | undefined;
  /** Fields for logs, such as the URL, that become the error's `context`. */
  readonly context?: Readonly<Record<string, unknown>> | undefined;
  /** What `responseBody` and `responseHeaders` give. Default: the body, and no headers. */
  readonly response?: SentResponse | undefined;
}

type Reader = (body: unknown, status: number | undefined) => ParsedProblem;

/** A type that only names a status: the default, a section of an RFC, or a page about that status. */
const GENERIC_TYPE = /^about:blank$|\/rfc\d|\/[45]\d\d\/?$/i;
const STANDARD_MEMBER = /^(type|title|status|detail|instance|code|traceId)$/;

/**
 * Converts a parsed response body to an error: the class in `errors` that has its `code` or its
 * `type`, if the data fits, and otherwise an `HttpStatusError`. It reads the error bodies of most
 * servers, and never throws.
 */
export function fromProblem<Class extends ErrorClass = never>(
  body: unknown,
  options: FromProblemOptions<Class> = {},
): InstanceOf<Class> | HttpStatusError {
  return toError(readProblem, body, options) as InstanceOf<Class> | HttpStatusError;
}

/** `fromProblem` for RFC 9457 bodies only, which keeps other formats' parsers out of a bundle. */
export function fromProblemDetails(body: unknown, options: FromProblemOptions): DomainError {
  return toError(readProblemDetails, body, options);
}

function toError(read: Reader, body: unknown, options: FromProblemOptions): DomainError {
  const { errors = [], retryAfterMs, context, response = { body } } = options;
  const { problem, issues } = read(body, options.status);
  let cause: Error | undefined;
  for (const errorClass of classesFor(problem, errors)) {
    const data = dataFor(read, problem, issues, errors);
    const candidates = data === undefined ? [data, ...topLevelData(errorClass, body)] : [data];
    const message = messageFor(errorClass, problem);
    for (const candidate of candidates) {
      const declared = reviveAs(errorClass, message, candidate, { retryAfterMs, context });
      if (declared) return declared;
    }
    const members: unknown[] = Object.values(candidates[1] ?? {});
    const isSent = data !== undefined || members.some((member) => member !== undefined);
    const missing = errorClass.definition.schema
      ? ""
      : ", or needs a schema to be read from top-level members";
    const fault = isSent ? "does not fit its class" : `was not sent${missing}`;
    cause = new TypeError(`${errorClass.code} was not revived: its data ${fault}`);
  }
  const data = { status: problem.status, problem, issues };
  KeptResponse.attach(data, response);
  return new HttpStatusError(data, { retryAfterMs, cause, context });
}

/** A `code` names one class, while several may share a `type`. */
function classesFor({ code, type, data }: Problem, errors: readonly ErrorClass[]): ErrorClass[] {
  const byCode = errors.find((errorClass) => errorClass.code === code);
  if (byCode) return [byCode];
  if (GENERIC_TYPE.test(type)) return [];
  // Data that was written for another code is taken only if a schema can check it.
  const needsSchema = code !== undefined && data !== undefined;
  return errors.filter(
    ({ definition }) => definition.type === type && (definition.schema || !needsSchema),
  );
}

/**
 * RFC 9457 puts data in extension members. Only a schema can tell those from whatever else a server
 * adds. A strict one is tried without the standard members, and then with them for one that wants them.
 */
function topLevelData({ definition }: ErrorClass, body: unknown): unknown[] {
  if (!definition.schema || !isObject(body) || body.detail === WITHHELD) return [];
  const extensions = Object.entries(body).filter(([name]) => !STANDARD_MEMBER.test(name));
  return [Object.fromEntries(extensions), body];
}

function messageFor({ definition: { message } }: ErrorClass, { detail, title }: Problem): string {
  const isMissing = detail === undefined || detail === WITHHELD;
  return isMissing && typeof message === "string" ? message : (detail ?? title);
}

function dataFor(
  read: Reader,
  problem: Problem,
  issues: Issue[],
  errors: readonly ErrorClass[],
): unknown {
  const { code, data, detail } = problem;
  if (code === ValidationError.code) return detail === WITHHELD ? undefined : { issues };
  if (code !== CombinedError.code || !isObject(data) || !Array.isArray(data.errors)) {
    return readData(problem);
  }
  // Members are sent flat, so a nested list is not ours and is not followed.
  const memberClasses = errors.filter((errorClass) => errorClass.code !== CombinedError.code);
  return {
    errors: data.errors.map((member): DomainError =>
      toError(read, member, { errors: memberClasses }),
    ),
  };
}
