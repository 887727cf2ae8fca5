import { WITHHELD } from "../http/problem-parts.js";
import type { ProblemIssue } from "../http/problem.js";
import type { ReplyHeaders } from "../http/serving/reply.js";
import { problemFor } from "../http/serving/to-problem.js";
import { titleOf } from "../http/status.js";
import { headersFor } from "./answer-failure.js";
import { classify, type RequestContext } from "./failure.js";

/**
 * The error that `delegate` forwards for a failure, in the format of http-errors. Every member but
 * `cause` is safe to send, and `cause` is not enumerable.
 */
export interface DelegatedError extends Error {
  /** From 400 to 599. */
  readonly status: number;
  /** The same as `status`. */
  readonly statusCode: number;
  /** Whether `message` is the error's own, and not the fixed text of a server failure. */
  readonly expose: boolean;
  /** The error's code. */
  readonly code: string;
  /** The error's data, as JSON. */
  readonly data?: unknown;
  /** The issues of a `ValidationError`. */
  readonly errors?: readonly ProblemIssue[];
  /** How many issues past `maxIssues` were left out. */
  readonly errorsOmitted?: number;
  /** Such as `Retry-After` and `WWW-Authenticate`. Names are in lower case. */
  readonly headers?: ReplyHeaders;
  /** The real error, for loggers and monitors. */
  readonly cause: unknown;
}

/** http-errors names its classes after these, which RFC 9110 has since changed. */
const OLDER_TITLES: Readonly<Record<number, string>> = {
  413: "Payload Too Large",
  422: "Unprocessable Entity",
};

const delegated = /* @__PURE__ */ new WeakSet<object>();

/** Whether `delegate` made this error, whose cause is then the error of a handler's result. */
export function isDelegated(error: unknown): error is DelegatedError {
  return delegated.has(error as object);
}

export function httpErrorFor<Request>(
  error: unknown,
  context: RequestContext<Request>,
): DelegatedError {
  const { publicError } = classify(error, "result", context);
  const { status, detail, code, data, errors, errorsOmitted } = problemFor(
    publicError,
    context.options,
  );
  const headers = headersFor(publicError, status, {}, context);
  const name = `${(OLDER_TITLES[status] ?? titleOf(status)).replace(/\W|Error$/g, "")}Error`;
  const expose = detail !== WITHHELD;
  // Frames would all be Turnout's own, and Express's default error page shows them.
  const stack = `${name}: ${detail}`;

  const made = new Error(undefined, { cause: error });
  delegated.add(made);
  // As in http-errors, `res.json(error)` gives the message and the rest, and not these.
  for (const [key, value] of Object.entries({ name, stack, status, statusCode: status, expose })) {
    Object.defineProperty(made, key, { value, writable: true, configurable: true });
  }
  return Object.assign(
    made,
    { message: detail, code },
    data !== undefined && { data },
    errors && { errors },
    errorsOmitted !== undefined && { errorsOmitted },
    Object.keys(headers).length > 0 && { headers },
  ) as never;
}
