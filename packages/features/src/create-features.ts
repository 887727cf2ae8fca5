import { buildMutation, buildQuery } from "./build.js";
import type { MutationBuilder, QueryBuilder } from "./builders.js";
import type { Reporting } from "./definition.js";
import type { FeatureEvent, FeatureFields } from "./event.js";

/** The options of `createFeatures`: where wide events go, and the fields that they all have. */
export interface FeaturesOptions {
  /** One listener or several. They are not awaited, and a throw or a rejection is ignored. */
  readonly onEvent:
    ((event: FeatureEvent) => unknown) | readonly ((event: FeatureEvent) => unknown)[];
  /** Gives the event's `traceId`. It is called as each run begins. */
  readonly traceId?: (() => string | undefined) | undefined;
  /** Gives the event's `spanId`. It is called as each run begins. */
  readonly spanId?: (() => string | undefined) | undefined;
  /** Facts about the service, such as its name, version and region. */
  readonly service?: FeatureFields["service"];
}

/** The two ways to start a feature. The name goes into events and metrics, so keep it fixed. */
export interface Features {
  /** Starts a feature that reads: `validate`, then `execute`. */
  readonly query: (name: string) => QueryBuilder;
  /** Starts a feature that writes: `validate`, `requirements`, `execute`, then side effects. */
  readonly mutation: (name: string) => MutationBuilder;
}

/**
 * Makes the `query` and `mutation` with which a service declares its features.
 *
 * @example
 * const { query } = createFeatures({ onEvent: console.log });
 * const findOrder = query("orders.find").validate(z.uuid()).execute((id) => orders.find(id));
 */
export function createFeatures(options: FeaturesOptions): Features {
  const reporting = toReporting(options);
  return {
    query: (name) => buildQuery(name, reporting),
    mutation: (name) => buildMutation(name, reporting),
  };
}

function toReporting({
  onEvent,
  traceId,
  spanId,
  service,
}: Partial<FeaturesOptions> = {}): Reporting {
  const sinks = [onEvent].flat();
  if (!sinks.every((sink) => typeof sink === "function")) {
    throw new TypeError("onEvent must be a function or a list of them. Pass [] to report nothing");
  }
  if (traceId !== undefined && typeof traceId !== "function") {
    throw new TypeError("traceId must be a function that returns the current trace id");
  }
  if (spanId !== undefined && typeof spanId !== "function") {
    throw new TypeError("spanId must be a function that returns the current span id");
  }
  if (service !== undefined && (typeof service !== "object" || service === null)) {
    throw new TypeError('service must be an object, such as { name: "orders" }');
  }
  return { sinks, traceId, spanId, service: service && { ...service } };
}
