import { context, createContextKey, SpanKind, type Context, type Span } from "@opentelemetry/api";

const OWN_SERVER_SPAN = /* @__PURE__ */ createContextKey("@turnout/otel server span");

/**
 * Where the http instrumentation leaves its span for those of the frameworks. The key is a
 * registered symbol, so it can be read without depending on `@opentelemetry/core`.
 */
const RPC_METADATA = /* @__PURE__ */ createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");

/** What the frameworks' instrumentations put on their spans for a handler or a middleware. */
const FRAMEWORK_ATTRIBUTES = ["http.route", "express.type", "router.type", "fastify.type"];

export function withServerSpan(parent: Context, span: Span): Context {
  return parent.setValue(OWN_SERVER_SPAN, span);
}

/** The span of the request that is being served, however many spans have started inside it. */
export function serverSpan(): Span | undefined {
  const active = context.active();
  const metadata = active.getValue(RPC_METADATA) as { span?: Span } | undefined;
  return (active.getValue(OWN_SERVER_SPAN) as Span | undefined) ?? metadata?.span;
}

/** Whether a span stands for the serving of a request, and not for an operation within it. */
export function isRequestSpan(span: Span): boolean {
  // The API has no way to ask for these, but the SDK's spans show theirs.
  const { kind, attributes = {} } = span as { kind?: SpanKind; attributes?: object };
  return kind === SpanKind.SERVER || FRAMEWORK_ATTRIBUTES.some((name) => name in attributes);
}
