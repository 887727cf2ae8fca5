import type { TelemetryEvent } from "@turnout/core";
import type { FeatureEvent } from "./event.js";

/**
 * Wraps a sink so that it gets every failure but only a random share of the successes, each marked
 * with `fields.sampleRate`. Other sinks still get every event, so metrics stay exact.
 *
 * @param rate From 0, for none of the successes, to 1, for all of them.
 * @example
 * createFeatures({ onEvent: [sampleSuccesses(0.1, toLogs), toMetrics] });
 */
export function sampleSuccesses<Event extends TelemetryEvent = FeatureEvent>(
  rate: number,
  sink: (event: Event) => unknown,
): (event: Event) => unknown {
  if (typeof rate !== "number" || !(rate >= 0 && rate <= 1)) {
    throw new RangeError(`The sample rate must be a number from 0 to 1, but is ${String(rate)}`);
  }
  if (typeof sink !== "function") {
    throw new TypeError("sampleSuccesses needs a sink: sampleSuccesses(0.1, (event) => ...)");
  }
  return (event) => {
    // A success with a failed side effect has an error.
    if (event.outcome !== "ok" || "error" in event) return sink(event);
    if (Math.random() >= rate) return undefined;
    return sink({ ...event, fields: { ...event.fields, sampleRate: rate } });
  };
}
