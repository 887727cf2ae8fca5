import * as turnout from "@turnout/resilience";
import { longLivedSignal, succeed, succeedReadingSignal, TIMEOUT_MS } from "./operations.js";

const policies = {
  retry: turnout.retry({ attempts: 3 }),
  breaker: turnout.circuitBreaker({ failures: 5, openMs: 10_000 }),
  rateBreaker: turnout.circuitBreaker({ failureRate: 0.5, windowMs: 10_000 }),
  timeout: turnout.timeout(TIMEOUT_MS),
  bulkhead: turnout.bulkhead({ maxConcurrent: 10 }),
};
const three = turnout.pipeline(policies.retry, policies.breaker, policies.timeout);

export const retry = () => policies.retry.run(succeed);
export const breaker = () => policies.breaker.run(succeed);
export const rateBreaker = () => policies.rateBreaker.run(succeed);
export const timeout = () => policies.timeout.run(succeed);
export const bulkhead = () => policies.bulkhead.run(succeed);
export const together = () => three.run(succeed);
export const signalRead = () => three.run(succeedReadingSignal);
export const callerSignal = () => three.run(succeed, { signal: longLivedSignal });
