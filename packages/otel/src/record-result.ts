import { trace, type Span } from "@opentelemetry/api";
import type { AnyResult } from "@turnout/core";
import { isResult, notify } from "@turnout/core/integration";
import { endingOf, type Ending } from "./outcome.js";
import { recordEnding } from "./record-ending.js";
import { isRequestSpan, serverSpan } from "./request-span.js";

/**
 * Records a result on a span, and leaves the span open. Pass it to `.finally`. `undefined` is
 * recorded as a throw. Record only the final result, because a failed span stays failed.
 *
 * @param span Default: the active span, and the server span too if that is a handler span from a
 *   framework's instrumentation. Without a span, nothing is recorded.
 * @example
 * const receipt = await reserve(order).finally(recordResult);
 */
export function recordResult(result: AnyResult | undefined, span?: Span): void {
  if (result !== undefined && !isResult(result)) {
    throw new TypeError("recordResult takes a Result: await it, or use .finally(recordResult)");
  }
  const target = span ?? trace.getActiveSpan();
  if (target === undefined) return;
  const ending: Ending = result ? endingOf(result) : { outcome: "thrown" };
  const isRequest = isRequestSpan(target);
  notify(recordEnding, target, isRequest, ending);

  const server = isRequest && span === undefined ? serverSpan() : undefined;
  if (server && server !== target) notify(recordEnding, server, true, ending);
}
