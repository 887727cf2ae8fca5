// Sentry, OpenTelemetry and pino with their defaults, but for keeping their output in this process.
// It has to be loaded before anything that they instrument.
import { FastifyOtelInstrumentation } from "@fastify/otel";
import { ExpressInstrumentation } from "@opentelemetry/instrumentation-express";
import { HttpInstrumentation } from "@opentelemetry/instrumentation-http";
import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import * as Sentry from "@sentry/node";

/** Sentry's Fastify integration and @fastify/otel claim one decorator, so an app has one of them. */
export const hasFastifyOtel = process.env.APP === "Fastify 5 with @fastify/otel";

const events = [];
const lines = [];
const exporter = new InMemorySpanExporter();

new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
// Each is enabled as it is made.
new HttpInstrumentation();
new ExpressInstrumentation();
new UndiciInstrumentation();
if (hasFastifyOtel) new FastifyOtelInstrumentation({ registerOnInitialization: true });

Sentry.init({
  // Without one, Sentry captures nothing. The transport never calls it.
  dsn: "http://key@127.0.0.1:1/1",
  integrations: (all) => all.filter(({ name }) => !(hasFastifyOtel && name === "Fastify")),
  transport: () => ({
    async send([, items]) {
      for (const [{ type }, event] of items) if (type === "event") events.push(event);
      return {};
    },
    flush: async () => true,
  }),
});

export const logStream = { write: (line) => lines.push(JSON.parse(line)) };

/** All that has been recorded since the last call. */
export async function drain() {
  await Sentry.flush();
  const spans = exporter.getFinishedSpans().map((span) => {
    const { name, kind, status, attributes, events } = span;
    return { ...span.spanContext(), name, kind, status, attributes, events };
  });
  exporter.reset();
  return { spans, events: events.splice(0), lines: lines.splice(0) };
}
