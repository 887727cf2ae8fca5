import { SpanKind, SpanStatusCode, trace, type Span } from "@opentelemetry/api";
import { causeChain, isServerError, Result, type AnyResult } from "@turnout/core";
import { notify } from "@turnout/core/integration";
import { cut, MAX_STACK_LENGTH } from "./attributes.js";
import { endingAttributes, endingOf, type Ending } from "./outcome.js";

/** What a failure has left on each span. The API has no way to read that back. */
const recorded = /* @__PURE__ */ new WeakMap<Span, "type" | "type and status">();

/**
 * Records a result on a span, and leaves the span open. It fits `.finally`, whose `undefined` is
 * recorded as a throw. Record only an operation's last result: a span cannot take a failure back.
 *
 * @param span Default: the active span. With none, nothing happens.
 * @example
 * const receipt = await reserve(order).finally(recordResult);
 */
export function recordResult(result: AnyResult | undefined, span?: Span): void {
  if (result !== undefined && !Result.isResult(result)) {
    throw new TypeError("recordResult takes a Result: await it, or use .finally(recordResult)");
  }
  const target = span ?? trace.getActiveSpan();
  if (target === undefined) return;
  // The API has no way to ask for a span's kind, but the SDK's spans show theirs.
  const { kind } = target as { kind?: SpanKind };
  notify(recordEnding, target, kind, result ? endingOf(result) : { outcome: "thrown" });
}

export function recordEnding(span: Span, kind: SpanKind | undefined, ending: Ending): void {
  if (!span.isRecording()) return;
  span.setAttributes(endingAttributes(ending));
  const { outcome, error } = ending;
  if (outcome === "ok") return;

  recorded.set(span, "type");
  const isUnexpected = outcome === "thrown" || isServerError(error);
  if (isUnexpected) recordException(span, error);
  if (isUnexpected || (kind !== SpanKind.SERVER && outcome !== "cancelled")) {
    const message = typeof error === "string" ? error : textOf(error, "message");
    span.setStatus({ code: SpanStatusCode.ERROR, ...(message && { message: cut(message) }) });
    recorded.set(span, "type and status");
  }
}

/** Marks a span as failed, without replacing the code or the message of a recorded failure. */
export function recordServerStatus(span: Span, status: number): void {
  if (!recorded.has(span)) span.setAttribute("error.type", String(status));
  if (recorded.get(span) !== "type and status") span.setStatus({ code: SpanStatusCode.ERROR });
}

/** A `DomainError` has no stack, so the exception is the deepest cause that has one. */
function recordException(span: Span, error: unknown): void {
  const exception = causeChain(error).findLast((link) => textOf(link, "stack"));
  if (exception === undefined) return;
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
