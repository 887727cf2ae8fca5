import { metrics, type Attributes, type MeterProvider } from "@opentelemetry/api";
import { SCOPE } from "./scope.js";

/** The SDK's default boundaries suit milliseconds, and would put nearly every run in one bucket. */
const BOUNDARIES_IN_SECONDS = [
  0.001, 0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10, 30, 60,
];

let current: ReturnType<typeof createInstruments> | undefined;

export function measureOperation(attributes: Attributes, durationMs: number | undefined): void {
  const { outcomes, duration } = instruments();
  outcomes.add(1, attributes);
  if (durationMs !== undefined) duration.record(durationMs / 1000, attributes);
}

export function countEvent(attributes: Attributes): void {
  instruments().events.add(1, attributes);
}

/** Unlike a tracer, an instrument that was made before the SDK was registered stays a no-op. */
function instruments() {
  const provider = metrics.getMeterProvider();
  if (current?.provider !== provider) current = createInstruments(provider);
  return current;
}

function createInstruments(provider: MeterProvider) {
  const meter = provider.getMeter(SCOPE);
  return {
    provider,
    outcomes: meter.createCounter("turnout.operation.outcomes", {
      description: "Operations that have ended, by outcome",
      unit: "{operation}",
    }),
    duration: meter.createHistogram("turnout.operation.duration", {
      description: "How long operations took",
      unit: "s",
      advice: { explicitBucketBoundaries: BOUNDARIES_IN_SECONDS },
    }),
    events: meter.createCounter("turnout.events", {
      description: "Events of policies and features, by type",
      unit: "{event}",
    }),
  };
}
