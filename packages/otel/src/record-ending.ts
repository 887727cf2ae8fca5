import { SpanStatusCode, type Span } from "@opentelemetry/api";
import { causeChain, isServerError } from "@turnout/core";
import { cut, MAX_STACK_LENGTH } from "./attributes.js";
import { endingAttributes, errorAttributes, type Ending } from "./outcome.js";

/** What a failure has left on each span. The API has no way to read that back. */
const recorded = /* @__PURE__ */ new WeakMap<Span, "type" | "type and status">();
const lastException = /* @__PURE__ */ new WeakMap<Span, unknown>();

/** An expected failure fails an operation, but a 4xx does not fail a request's span. */
export function recordEnding(span: Span, isRequest: boolean, ending: Ending): void {
  if (!span.isRecording()) return;
  span.setAttributes(endingAttributes(ending));
  const { outcome, error } = ending;
  if (outcome === "ok") return;

  recorded.set(span, "type");
  if (outcome === "thrown" || isServerError(error)) recordFault(span, error);
  else if (!isRequest && outcome !== "cancelled") markFailed(span, error);
}

/** Marks a span as failed by a bug or an unexpected failure, with the exception behind it. */
export function recordFault(span: Span, error: unknown): void {
  span.setAttributes(errorAttributes(error));
  recordException(span, error);
  markFailed(span, error);
}

/** Marks a span as failed, without replacing the code or the message of a recorded failure. */
export function recordServerStatus(span: Span, status: number): void {
  if (!recorded.has(span)) span.setAttribute("error.type", String(status));
  if (recorded.get(span) !== "type and status") span.setStatus({ code: SpanStatusCode.ERROR });
}

function markFailed(span: Span, error: unknown): void {
  const message = typeof error === "string" ? error : textOf(error, "message");
  span.setStatus({ code: SpanStatusCode.ERROR, ...(message && { message: cut(message) }) });
  recorded.set(span, "type and status");
}

/** A `DomainError` has no stack, so the exception is the deepest cause that has one. */
function recordException(span: Span, error: unknown): void {
  const exception = causeChain(error).findLast((link) => textOf(link, "stack"));
  // `recordResult` and then `recordProblem` can both meet one failure.
  if (exception === undefined || exception === lastException.get(span)) return;
  lastException.set(span, exception);
  const message = textOf(exception, "message");
  // A stack begins with the message, which when long would leave no room for the frames.
  const stack = textOf(exception, "stack").replace(message, () => cut(message));
  span.recordException({
    name: cut(textOf(exception, "name")),
    message: cut(message),
    stack: cut(stack, MAX_STACK_LENGTH),
  });
}

function textOf(error: unknown, key: keyof Error): string {
  const value = (error as Partial<Error> | null | undefined)?.[key];
  return typeof value === "string" ? value : "";
}
