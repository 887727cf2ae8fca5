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
import { readProblem } from "./read-problem.js";
import { KeptResponse, type SentResponse } from "./sent-response.js";

/** What `fromProblem` knows beside the body. */
export interface FromProblemOptions<Class extends ErrorClass = ErrorClass> {
  /** The HTTP status, which wins over the body's. */
  readonly status?: number | undefined;
  /** The classes to revive, built-in ones included. Without a `schema`, a class's data is trusted. */
  readonly errors?: readonly Class[] | undefined;
  /** From the `Retry-After` header. */
  readonly retryAfterMs?: number | undefined;
  /** Facts for logs, such as the URL, that become the error's `context`. */
  readonly context?: Readonly<Record<string, unknown>> | undefined;
  /** What `responseBody` and `responseHeaders` give. Default: the body, and no headers. */
  readonly response?: SentResponse | undefined;
}

/**
 * The error that a parsed response body stands for: one of `errors` when its code and data fit,
 * otherwise an `HttpStatusError`. It reads the error bodies of most servers, and never throws.
 */
export function fromProblem<Class extends ErrorClass = never>(
  body: unknown,
  options: FromProblemOptions<Class> = {},
): InstanceOf<Class> | HttpStatusError {
  const { errors = [], retryAfterMs, context, response = { body } } = options;
  const { problem, issues } = readProblem(body, options.status);
  const errorClass = errors.find(({ code }) => code === problem.code);
  let cause: Error | undefined;
  if (errorClass) {
    const data = dataFor(problem, issues, errors);
    const message = messageFor(errorClass, problem);
    const declared = reviveAs(errorClass, message, data, { retryAfterMs, context });
    if (declared) return declared as InstanceOf<Class>;
    const fault = data === undefined ? "was not sent" : "does not fit its class";
    cause = new TypeError(`${errorClass.code} was not revived: its data ${fault}`);
  }
  const data = { status: problem.status, problem, issues };
  KeptResponse.attach(data, response);
  return new HttpStatusError(data, { retryAfterMs, cause, context });
}

function messageFor({ definition: { message } }: ErrorClass, { detail, title }: Problem): string {
  const isMissing = detail === undefined || detail === WITHHELD;
  return isMissing && typeof message === "string" ? message : (detail ?? title);
}

function dataFor(problem: Problem, issues: Issue[], errors: readonly ErrorClass[]): unknown {
  const { code, data, detail } = problem;
  if (code === ValidationError.code) return detail === WITHHELD ? undefined : { issues };
  if (code !== CombinedError.code || !isObject(data) || !Array.isArray(data.errors)) {
    return readData(problem);
  }
  // Members are sent flat, so a nested list is not ours and is not followed.
  const memberClasses = errors.filter((errorClass) => errorClass.code !== CombinedError.code);
  return {
    errors: data.errors.map((member): DomainError =>
      fromProblem(member, { errors: memberClasses }),
    ),
  };
}
