import {
  context,
  propagation,
  ROOT_CONTEXT,
  trace,
  type Context,
  type SpanContext,
} from "@opentelemetry/api";
import { keepTraceHeadersSingle } from "./undici-headers.js";

/** The headers of a request or a message: Node's record of them, or a web `Headers`. */
export type IncomingHeaders =
  | Readonly<Record<string, string | readonly string[] | undefined>>
  | { forEach(visit: (value: string, name: string) => void): void };

/**
 * The id of the active trace, or `undefined` outside one. Pass it as the `traceId` option of the
 * server adapters and of features.
 */
export function currentTraceId(): string | undefined {
  return activeSpanContext()?.traceId;
}

/** The id of the active span, or `undefined` outside one. Pass it as a feature's `spanId` option. */
export function currentSpanId(): string | undefined {
  return activeSpanContext()?.spanId;
}

function activeSpanContext(): SpanContext | undefined {
  const spanContext = trace.getSpanContext(context.active());
  return spanContext && trace.isSpanContextValid(spanContext) ? spanContext : undefined;
}

/**
 * The headers that carry the active trace to another service, as the registered propagator writes
 * them. Pass it as the HTTP client's `headers` option. If the undici instrumentation adds the same
 * headers, only the instrumentation's are sent.
 */
export function traceHeaders(): Record<string, string> {
  const headers: Record<string, string> = {};
  propagation.inject(context.active(), headers);
  if (Object.keys(headers).length > 0) keepTraceHeadersSingle();
  return headers;
}

/**
 * The trace that these headers continue. It starts from nothing, because on a kept-alive connection
 * the active context can still be that of an earlier request.
 */
export function contextFrom(headers: IncomingHeaders): Context {
  const byName = new Map<string, string | string[]>();
  const add = (value: unknown, name: string) => {
    if (typeof value === "string" || Array.isArray(value)) byName.set(name.toLowerCase(), value);
  };
  if (typeof headers.forEach === "function") headers.forEach(add);
  else for (const [name, value] of Object.entries(headers)) add(value, name);

  return propagation.extract(ROOT_CONTEXT, byName, {
    keys: () => [...byName.keys()],
    get: (_carrier, name) => byName.get(name.toLowerCase()),
  });
}
