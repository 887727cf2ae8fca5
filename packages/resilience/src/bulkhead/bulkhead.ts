import { err, type CancelledError } from "@turnout/core";
import {
  BULKHEAD_EVENTS,
  REPORTING_RULES,
  reporter,
  type ReportingOptions,
} from "../policy/events.js";
import { checkOptions, count } from "../policy/option-rules.js";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { cancelled } from "../policy/scope.js";
import { BulkheadFullError } from "./bulkhead-full-error.js";
import { occupying } from "./occupying.js";
import { Slots } from "./slots.js";

/** The options of `bulkhead`. */
export interface BulkheadOptions extends ReportingOptions {
  /** How many operations may run at once. */
  readonly maxConcurrent: number;
  /** How many more may wait for a slot, in order of arrival. Default: 0. */
  readonly maxQueue?: number | undefined;
}

/** A policy that limits concurrency. */
export interface Bulkhead extends ResiliencePolicy<BulkheadFullError | CancelledError> {
  /** How many slots are taken. */
  readonly running: number;
  /** How many runs are waiting for a slot. */
  readonly queued: number;
}

/**
 * Limits how many operations run at once, and rejects the rest with a `BulkheadFullError`. A slot
 * is held until its work really ends, even when a timeout or an abort has already ended the run.
 *
 * @example
 * const reports = bulkhead({ maxConcurrent: 4, maxQueue: 20 });
 */
export function bulkhead(options: BulkheadOptions): Bulkhead {
  const rules = { maxConcurrent: count(1), maxQueue: count(0), ...REPORTING_RULES };
  checkOptions("bulkhead", options, rules, ["maxConcurrent"]);
  const { maxConcurrent, maxQueue = 0, name = "bulkhead" } = options;
  const report = reporter(BULKHEAD_EVENTS, options, name);
  const slots = new Slots(maxConcurrent);

  const policy = toPolicy<BulkheadFullError | CancelledError>((next) => {
    const occupy = occupying(slots, next);
    return (scope) => {
      if (scope.aborted) return Promise.resolve(cancelled(scope.reason));
      if (slots.tryTake()) return occupy(scope);
      if (slots.queued >= maxQueue) {
        const error = new BulkheadFullError({ name });
        report?.("bulkhead.rejected", { maxConcurrent, maxQueue }, error);
        return Promise.resolve(err(error));
      }
      const turn = slots.wait(scope);
      report?.("bulkhead.queued", { queued: slots.queued });
      return turn.then((hasSlot) => (hasSlot ? occupy(scope) : cancelled(scope.reason)));
    };
  });

  return {
    ...policy,
    get running() {
      return slots.taken;
    },
    get queued() {
      return slots.queued;
    },
  };
}
