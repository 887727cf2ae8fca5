import { describeError } from "../errors/describe.js";
import type { Problem } from "../http/problem.js";
import { callOnError } from "../http/serving/on-error.js";
import type { RequestContext } from "./failure.js";
import { leaveForRequestLog } from "./request-log.js";

/** Writes a failure to the framework's logger. `false` says that there is none. */
export type Log<Request> = (error: unknown, problem: Problem, request: Request) => boolean;

/** Reports a failure to `onError`, or else to the framework's logger or the console. */
export function report<Request>(
  error: unknown,
  problem: Problem,
  { request, facts, options: { onError }, adapter, connection }: RequestContext<Request>,
): void {
  if (connection) leaveForRequestLog(error, connection);
  callOnError(onError, error, { problem, request }, (failure) => {
    if (adapter?.log(failure, problem, request)) return;
    const { instance, status, traceId } = problem;
    const heading = [
      facts.method,
      instance,
      "failed with",
      status,
      traceId && `(trace ${traceId})`,
    ];
    console.error("%s\n%s", heading.filter(Boolean).join(" "), describeError(failure));
  });
}
