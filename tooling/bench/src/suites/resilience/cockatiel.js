import * as cockatiel from "cockatiel";
import { longLivedSignal, resolve, resolveReadingSignal, TIMEOUT_MS } from "./operations.js";

const { handleAll, circuitBreaker, ConsecutiveBreaker, SamplingBreaker } = cockatiel;
const policies = {
  retry: cockatiel.retry(handleAll, {
    maxAttempts: 2,
    backoff: new cockatiel.ExponentialBackoff(),
  }),
  breaker: circuitBreaker(handleAll, { halfOpenAfter: 10_000, breaker: new ConsecutiveBreaker(5) }),
  rateBreaker: circuitBreaker(handleAll, {
    halfOpenAfter: 10_000,
    breaker: new SamplingBreaker({ threshold: 0.5, duration: 10_000 }),
  }),
  bulkhead: cockatiel.bulkhead(10),
};

export const retry = () => policies.retry.execute(resolve);
export const breaker = () => policies.breaker.execute(resolve);
export const rateBreaker = () => policies.rateBreaker.execute(resolve);
export const bulkhead = () => policies.bulkhead.execute(resolve);

/** Aggressive, because Turnout's timeout does not wait for the operation to notice either. */
export function withTimeout(options) {
  const strategy = cockatiel.TimeoutStrategy.Aggressive;
  const timed = cockatiel.timeout(TIMEOUT_MS, { strategy, ...options });
  const three = cockatiel.wrap(policies.retry, policies.breaker, timed);
  return {
    timeout: () => timed.execute(resolve),
    together: () => three.execute(resolve),
    signalRead: () => three.execute(resolveReadingSignal),
    callerSignal: () => three.execute(resolve, longLivedSignal),
  };
}

export const { timeout, together, signalRead, callerSignal } = withTimeout();
