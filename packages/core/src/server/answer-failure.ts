import { isDomainError } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { isErrorStatus } from "../errors/kind.js";
import type { Problem } from "../http/problem.js";
import type { ReplyHeaders } from "../http/serving/reply.js";
import { problemFor } from "../http/serving/to-problem.js";
import { writeJson } from "../http/serving/write-json.js";
import type { Answer } from "./answer.js";
import { writeErrorBody } from "./error-body.js";
import type { Failure, RequestContext } from "./failure.js";
import { callHook } from "./hook.js";
import { checkChallenge, type ServerOptions } from "./options.js";
import { RejectedRequest } from "./refusal.js";
import { report } from "./report.js";

const REPLAYED: ReplyHeaders = { "idempotent-replayed": "true" };
const PROBLEM_TYPE: ReplyHeaders = { "content-type": "application/problem+json; charset=utf-8" };
const TRACEPARENT =
  /^(?!ff)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(-.*)?$/;
const MAX_RETRY_AFTER_SECONDS = 2 ** 31 - 1;

/** The problem response for a failure, which is also reported from status 500 up. Never throws. */
export function answerFailure<Request>(
  failure: Failure,
  context: RequestContext<Request>,
): Answer<never> {
  const { error, publicError } = failure;
  const { options, facts } = context;
  const traceId = traceIdOf(context);
  try {
    if ("hookError" in failure) throw failure.hookError;
    const drafted = problemFor(publicError, options, facts.originalUrl, traceId);
    const problem = edit(drafted, error, context);
    const { status } = problem;
    const written = write(problem, options);
    const headers = headersFor(publicError, status, written.headers, context);
    if (status >= 500) report(error, problem, context);
    return { status, headers, body: written.body };
  } catch (hookError) {
    // The hook may have been there to hide something, so nothing of the first problem is sent.
    const problem = problemFor(undefined, options, facts.originalUrl, traceId);
    report(error, problem, context);
    report(hookError, problem, context);
    try {
      return { status: 500, ...write(problem, options) };
    } catch {
      return { status: 500, ...write(problem, {}) };
    }
  }
}

function write<Request>(problem: Problem, options: ServerOptions<Request>) {
  if (options.errorBody) {
    // A copy, for the same reason that `editProblem` gets one.
    const copy = JSON.parse(writeJson(problem, options)) as Problem;
    return writeErrorBody(options.errorBody, copy, options);
  }
  const body = options.editProblem ? writeJson(problem, options) : JSON.stringify(problem);
  return { headers: PROBLEM_TYPE, body };
}

/** Reports a failure that came too late to be answered. */
export function reportLate<Request>(error: unknown, context: RequestContext<Request>): void {
  const { options, facts } = context;
  report(error, problemFor(error, options, facts.originalUrl, traceIdOf(context)), context);
}

function edit<Request>(
  problem: Problem,
  error: unknown,
  context: RequestContext<Request>,
): Problem {
  const { options, request } = context;
  const { editProblem } = options;
  if (editProblem === undefined) return problem;
  // A copy, because `data` can be the error's own, and a hook may well delete a member of it.
  const copy = structuredClone(problem);
  const edited = callHook("editProblem", () => editProblem(copy, { error, request })) ?? copy;
  if (isObject(edited) && isErrorStatus(edited.status)) return edited;
  throw new TypeError("editProblem must return a problem with a status from 400 to 599");
}

export function headersFor<Request>(
  error: unknown,
  status: number,
  ofBody: ReplyHeaders,
  context: RequestContext<Request>,
): ReplyHeaders {
  const waitMs = isDomainError(error) ? error.retryAfterMs : undefined;
  // `runOnce` marks the failures that it replays.
  const isReplay = isDomainError(error) && error.context?.idempotentReplayed === true;
  const own = error instanceof RejectedRequest ? error.headers : isReplay ? REPLAYED : undefined;
  if (status !== 401 && waitMs === undefined && own === undefined) return ofBody;

  const headers = { ...own, ...ofBody };
  if (status === 401) headers["www-authenticate"] ??= challengeFor(error, context);
  if (waitMs !== undefined && Number.isFinite(waitMs)) {
    const seconds = Math.min(Math.ceil(Math.max(waitMs, 0) / 1000), MAX_RETRY_AFTER_SECONDS);
    headers["retry-after"] = String(seconds);
  }
  return headers;
}

function challengeFor<Request>(
  error: unknown,
  { options, request }: RequestContext<Request>,
): string {
  const { challenge = "Bearer" } = options;
  if (typeof challenge === "string") return challenge;
  return checkChallenge(callHook("challenge", () => challenge(error, request)));
}

function traceIdOf<Request>(context: RequestContext<Request>): string | undefined {
  const { options, request, facts } = context;
  const { traceId } = options;
  try {
    const own: unknown = traceId && callHook("traceId", () => traceId(request));
    if (typeof own === "string" && own !== "") return own;
  } catch (hookError) {
    report(hookError, problemFor(undefined, options, facts.originalUrl), context);
  }
  const { traceparent } = facts.headers;
  if (typeof traceparent !== "string") return undefined;
  const [, id, extension] = TRACEPARENT.exec(traceparent) ?? [];
  // Only later versions of the header may have more fields.
  return extension !== undefined && traceparent.startsWith("00") ? undefined : id;
}
