import { INVALID_SPAN_CONTEXT, trace, type Attributes } from "@opentelemetry/api";
import { err, NotFoundError, ok } from "@turnout/core";
import { withSpan } from "@turnout/otel";

// The SDK is not a peer, so a span that only keeps its attributes stands in for it.
const recorded: Attributes = {};
const span = Object.assign(trace.wrapSpanContext(INVALID_SPAN_CONTEXT), {
  isRecording: () => true,
  setAttributes: (attributes: Attributes) => Object.assign(recorded, attributes),
  setAttribute: (name: string, value: string) => Object.assign(recorded, { [name]: value }),
});
const tracer = Object.assign(trace.getTracer("test"), { startSpan: () => span });
trace.setGlobalTracerProvider({ getTracer: () => tracer });

async function main() {
  console.log(await withSpan("users.count", () => ok(2)).unwrap()); // => 2
  await withSpan("users.find", async () => err(new NotFoundError()));
  console.log(recorded["error.type"]); // => NotFound
}
void main();
