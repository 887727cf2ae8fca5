// Sentry, OpenTelemetry and pino, which keep their output in this process. It is loaded first.
import { HttpInstrumentation } from "@opentelemetry/instrumentation-http";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import * as Sentry from "@sentry/nestjs";

const events = [];
const lines = [];
const exporter = new InMemorySpanExporter();

new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
new HttpInstrumentation();

Sentry.init({
  // Without one, Sentry captures nothing. The transport never calls it.
  dsn: "http://key@127.0.0.1:1/1",
  // The same error comes from each app in turn.
  integrations: (all) => all.filter(({ name }) => name !== "Dedupe"),
  transport: () => ({
    async send([, items]) {
      for (const [{ type }, event] of items) if (type === "event") events.push(event);
      return {};
    },
    flush: async () => true,
  }),
});

export const logStream = { write: (line) => lines.push(JSON.parse(line)) };

/** What has been recorded since the last call, without times, ids and stacks. */
export async function drain() {
  await Sentry.flush();
  const spans = exporter.getFinishedSpans().map(({ name, status, attributes, events }) => ({
    name,
    status: status.code,
    httpStatus: attributes["http.response.status_code"],
    exceptions: events.map((event) => event.attributes["exception.message"]),
  }));
  exporter.reset();
  return {
    spans,
    events: events.splice(0).map(({ exception }) => exception.values.map(({ value }) => value)),
    lines: lines
      .splice(0)
      .map(({ level, msg, res, err }) => [level, msg, res.statusCode, err?.message]),
  };
}
