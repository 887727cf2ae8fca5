import { trace } from "@opentelemetry/api";
import { notify } from "@turnout/core/integration";
import { recordFault } from "./record-ending.js";
import { serverSpan } from "./request-span.js";

/**
 * A hook for the `onError` option of the server adapters. It puts the real error behind a 5xx
 * on the request's server span: its code and kind, its message, and the exception with its stack.
 *
 * @example
 * app.use(problemDetails({ forwardThrows: true, onError: recordProblem }));
 */
export function recordProblem(error: unknown): void {
  const span = serverSpan() ?? trace.getActiveSpan();
  if (span?.isRecording()) notify(recordFault, span, error);
}
