import { context, SpanKind, trace, type Span } from "@opentelemetry/api";
import { notify } from "@turnout/core/integration";
import { cut } from "./attributes.js";
import { contextFrom, type IncomingHeaders } from "./propagation.js";
import { recordServerStatus } from "./record-ending.js";
import { withServerSpan } from "./request-span.js";
import { followRoute, pathOf, type Routing } from "./route.js";
import { SCOPE } from "./scope.js";

/** What `traceRequests` needs of a request. Those of Node, Express and Fastify all have it. */
export interface TracedRequest {
  /** The HTTP method. */
  readonly method?: string | undefined;
  /** The path and the query string, of which only the path is recorded. */
  readonly url?: string | undefined;
  /** The headers, which carry the caller's trace. */
  readonly headers: IncomingHeaders;
}

/** What `traceRequests` needs of Node's response. Fastify's reply holds one as `raw`. */
export interface TracedResponse {
  /** The HTTP status. */
  readonly statusCode: number;
  /** Whether the status was sent. */
  readonly headersSent: boolean;
  /** Whether the whole response was sent. */
  readonly writableFinished: boolean;
  /** Registers a listener for when the response closes, finished or not. */
  once(event: "close", listener: () => void): unknown;
}

const KNOWN_METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE|QUERY)$/;

/**
 * Middleware for a service without auto-instrumentation. It continues the caller's trace in a
 * server span, which is active for the handler and the error handler and ends with the response.
 *
 * @example
 * expressApp.use(traceRequests());
 * fastifyApp.addHook("onRequest", traceRequests());
 */
export function traceRequests(): (
  request: TracedRequest,
  response: TracedResponse | { readonly raw: TracedResponse },
  next: () => void,
) => void {
  // Mounted without being called, it would never call `next`, and every request would hang.
  if (arguments.length > 0) throw new TypeError("Call traceRequests: app.use(traceRequests())");
  return (request: TracedRequest & Routing, reply, next) => {
    const response = "raw" in reply ? reply.raw : reply;
    const method = KNOWN_METHOD.test(request.method ?? "") ? request.method : undefined;
    const attributes = {
      "http.request.method": method ?? "_OTHER",
      "url.path": cut(pathOf(request.originalUrl ?? request.url)),
      ...(request.protocol && { "url.scheme": request.protocol }),
    };
    const name = method ?? "HTTP";
    const parent = contextFrom(request.headers);
    const span = trace
      .getTracer(SCOPE)
      .startSpan(name, { kind: SpanKind.SERVER, attributes }, parent);

    if (span.isRecording()) {
      const routeOf = followRoute(request);
      response.once("close", () => {
        notify(() => recordRoute(span, name, routeOf()));
        notify(recordResponse, span, response);
        notify(() => span.end());
      });
    }
    context.with(withServerSpan(trace.setSpan(parent, span), span), next);
  };
}

/** Express knows the route only once it has been matched, so the span is named at its end. */
function recordRoute(span: Span, method: string, route: string | undefined): void {
  if (route !== undefined) span.setAttribute("http.route", route).updateName(`${method} ${route}`);
}

function recordResponse(span: Span, response: TracedResponse): void {
  if (!response.writableFinished) span.setAttribute("turnout.response.unfinished", true);
  if (!response.headersSent) return;
  span.setAttribute("http.response.status_code", response.statusCode);
  if (response.statusCode >= 500) recordServerStatus(span, response.statusCode);
}
