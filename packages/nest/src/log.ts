import { Logger, type ExecutionContext } from "@nestjs/common";
import { describeError } from "@turnout/core";
import type { Problem } from "@turnout/core/http";
import { httpOf } from "./platform.js";

export function log(place: string, error: unknown, problem: Partial<Problem> = {}): true {
  const { status, traceId } = problem;
  const heading = [place, "failed", status && `with ${status}`, traceId && `(trace ${traceId})`];
  new Logger("Turnout").error(heading.filter(Boolean).join(" "), describeError(error));
  return true;
}

/** What the log calls a request, or a call of any other handler. */
export function placeOf(context: ExecutionContext): string {
  const request = httpOf(context)?.request;
  if (request) return `${request.method} ${request.originalUrl.split("?")[0]}`;
  return `${context.getClass().name}.${context.getHandler().name}`;
}
