import { context, metrics, propagation, trace } from "@opentelemetry/api";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { onTestFinished } from "vitest";

export const TRACE_ID = "0af7651916cd43dd8448eb211c80319c";
export const PARENT_ID = "b7ad6b7169203331";
export const traceparent = `00-${TRACE_ID}-${PARENT_ID}-01`;

/** Registers the real SDK, with in-memory exporters, until the running test ends. */
export function registerSdk(...otherProcessors) {
  const spanExporter = new InMemorySpanExporter();
  const spanProcessors = [new SimpleSpanProcessor(spanExporter), ...otherProcessors];
  new NodeTracerProvider({ spanProcessors }).register();

  const exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const reader = new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 3_600_000 });
  const meterProvider = new MeterProvider({ readers: [reader] });
  metrics.setGlobalMeterProvider(meterProvider);

  onTestFinished(async () => {
    await meterProvider.shutdown();
    for (const api of [trace, metrics, context, propagation]) api.disable();
  });

  return {
    spans: () => spanExporter.getFinishedSpans(),
    /** The data points of one metric. */
    async points(name) {
      await reader.forceFlush();
      const all = exporter.getMetrics().at(-1)?.scopeMetrics[0]?.metrics ?? [];
      const points = all.find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? [];
      return points.map(({ attributes, value }) => ({ attributes, value }));
    },
  };
}
