import { now } from "../state/clock.js";
import type { BreakerSettings } from "./options.js";

/** Counts one call of a closed circuit, and says whether the circuit has to open. */
export type Tally = (failed: boolean) => boolean;

/** The window moves on in steps of a tenth, so that its memory does not grow with the traffic. */
export const BUCKETS = 10;

export function createTally(settings: BreakerSettings): Tally {
  const { failures, failureRate } = settings;
  return failureRate === undefined ? inARow(failures) : byRate(failureRate, settings);
}

function inARow(limit: number): Tally {
  let failures = 0;
  return (failed) => {
    failures = failed ? failures + 1 : 0;
    return failures >= limit;
  };
}

function byRate(failureRate: number, { windowMs, minCalls }: BreakerSettings): Tally {
  let buckets: { readonly step: number; calls: number; failures: number }[] = [];
  return (failed) => {
    const step = Math.floor((now() * BUCKETS) / windowMs);
    let current = buckets.at(-1);
    if (current?.step !== step) {
      current = { step, calls: 0, failures: 0 };
      buckets = [...buckets.filter((bucket) => bucket.step > step - BUCKETS), current];
    }
    current.calls++;
    if (!failed) return false;

    current.failures++;
    const calls = buckets.reduce((sum, bucket) => sum + bucket.calls, 0);
    const failures = buckets.reduce((sum, bucket) => sum + bucket.failures, 0);
    return calls >= minCalls && failures / calls >= failureRate;
  };
}
