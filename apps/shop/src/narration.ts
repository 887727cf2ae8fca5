import { SpanKind } from "@opentelemetry/api";
import type { ReadableSpan, SpanProcessor } from "@opentelemetry/sdk-trace-node";
import * as z from "zod";

const LogLine = z.object({
  service: z.string(),
  event: z.string().optional(),
  operation: z.string().optional(),
  status: z.number().optional(),
  traceId: z.string().optional(),
  error: z
    .object({ type: z.string(), code: z.string().optional(), data: z.unknown().optional() })
    .optional(),
});

/** Prints the log lines about calls to inventory, replays and a throw, and drops the rest. */
export function narrateLog(json: string): void {
  const { service, event, operation, status, traceId, error } =
    LogLine.safeParse(JSON.parse(json)).data ?? {};
  if (event === "once.replayed") console.log(`    ${service} logs ${event}, and runs no handler`);
  if (service !== "orders") return;
  if (event) {
    console.log(`    orders logs ${event}${error ? ` after ${error.type}` : ""}`);
  } else if (operation && error?.code?.startsWith("Stock.")) {
    console.log(`    orders logs a typed ${error.type} with data ${JSON.stringify(error.data)}`);
  } else if (status === 500) {
    console.log(`    orders logs the ${error?.type} and its stack, in trace ${traceId}`);
  }
}

/** Prints the exception on the span of a request that was answered with 500. */
export const narrateSpans: SpanProcessor = {
  onEnd({ name, kind, attributes, events }: ReadableSpan) {
    if (kind !== SpanKind.SERVER || attributes["http.response.status_code"] !== 500) return;
    for (const event of events.filter((event) => event.name === "exception")) {
      const message = String(event.attributes?.["exception.message"]);
      console.log(`    the span ${name} has the exception: ${message}`);
    }
  },
  onStart() {},
  forceFlush: () => Promise.resolve(),
  shutdown: () => Promise.resolve(),
};

/** Sends a request and prints the exchange. It throws when the status is not the expected one. */
export async function show(
  title: string,
  request: Request,
  expectedStatus: number,
): Promise<Response> {
  console.log(
    `\n${title}\n  > ${request.method} ${new URL(request.url).pathname} ${await request.clone().text()}`.trimEnd(),
  );
  const response = await fetch(request);
  const headers = ["location", "retry-after"].flatMap((name) =>
    response.headers.has(name) ? `${name}: ${response.headers.get(name)}` : [],
  );
  console.log(`  < ${[response.status, ...headers].join("  ")}\n  < ${await response.text()}`);
  if (response.status !== expectedStatus) throw new Error(`Expected status ${expectedStatus}`);
  return response;
}
