import { notify } from "../base/notify.js";
import { describeError } from "../errors/describe.js";
import type { Problem } from "../http/problem.js";
import type { RequestContext } from "./failure.js";
import { leaveForRequestLog } from "./request-log.js";

/** Writes a failure to the framework's logger. `false` says that there is none. */
export type Log<Request> = (error: unknown, problem: Problem, request: Request) => boolean;

/** Hands the real error to `onError`, or to the log when there is no such hook or it fails. */
export function report<Request>(
  error: unknown,
  problem: Problem,
  { request, facts, options: { onError }, adapter, connection }: RequestContext<Request>,
): void {
  if (connection) leaveForRequestLog(error, connection);
  const write = (failure: unknown) => {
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
  };
  notify(async () => {
    if (onError === undefined) return write(error);
    try {
      await onError(error, { problem, request });
    } catch (cause) {
      write(error);
      write(new Error("The onError option threw", { cause }));
    }
  });
}
