import { trace } from "@opentelemetry/api";
import type { TelemetryEvent } from "@turnout/core";
import { toAttributes } from "./attributes.js";
import { countEvent, measureOperation } from "./metrics.js";
import { endingAttributes, errorAttributes } from "./outcome.js";

/**
 * A listener for the `onEvent` option of policies and features. It counts the event, records its
 * duration, and adds it to the active span as a span event. It leaves the span's status and
 * attributes alone, since a failure may still be retried.
 *
 * @example
 * const policy = retry({ name: "inventory", onEvent: recordEvent });
 */
export function recordEvent(event: TelemetryEvent): void {
  const { type, name, outcome, durationMs, error, fields } = event;
  const subject = { "turnout.operation": name, "turnout.event": type };
  const attributes = {
    ...subject,
    ...(outcome && endingAttributes({ outcome, error })),
    ...(error !== undefined && errorAttributes(error)),
  };
  countEvent(attributes);
  if (outcome) {
    // A success may come with the error of a side effect, which is not the operation's.
    measureOperation({ ...subject, ...endingAttributes({ outcome, error }) }, durationMs);
  }

  const span = trace.getActiveSpan();
  if (!span?.isRecording()) return;
  span.addEvent(type, {
    ...attributes,
    ...(durationMs !== undefined && { "turnout.duration_ms": durationMs }),
    ...toAttributes(fields, "turnout.fields"),
  });
}
