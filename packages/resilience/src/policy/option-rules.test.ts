import { ok } from "@turnout/core";
import { bulkhead, circuitBreaker, hedge, memoize, pipeline } from "@turnout/resilience";
import { rateLimit, retry, standardPipeline, timeout } from "@turnout/resilience";
import { redisPolicies } from "@turnout/resilience/redis";
import { expect, test } from "vitest";

const client = { evalSha() {}, eval() {} };

test.each([
  [
    RangeError,
    "retry: attempts must be a whole number from 1, but is 0",
    () => retry({ attempts: 0 }),
  ],
  [RangeError, "but is Infinity", () => retry({ attempts: Infinity })],
  [TypeError, "but is a string", () => retry({ attempts: "3" })],
  [TypeError, 'no option "retries": use attempts,', () => retry({ retries: 3 })],
  [TypeError, "retry: The options must be an object, but are 3", () => retry(3)],
  [TypeError, "when must be a function", () => retry({ when: true })],
  [TypeError, "onEvent must be a function or a list", () => retry({ onEvent: [ok, "log"] })],
  [TypeError, "backoff must be an object or a function", () => retry({ backoff: 100 })],
  [TypeError, "type must be one of", () => retry({ backoff: { type: "fibonacci" } })],
  [RangeError, "factor", () => retry({ backoff: { factor: 0.5 } })],
  [RangeError, "delayMs", () => retry({ backoff: { delayMs: NaN } })],
  [RangeError, "maxDelayMs", () => retry({ maxDelayMs: 2 ** 31 })],
  [RangeError, "budget: ratio", () => retry({ budget: { ratio: 0 } })],
  [RangeError, "failureRate", () => circuitBreaker({ failureRate: 50 })],
  [TypeError, "not both", () => circuitBreaker({ failures: 3, failureRate: 0.5 })],
  [TypeError, "need failureRate", () => circuitBreaker({ minCalls: 3 })],
  [RangeError, "probes", () => circuitBreaker({ probes: 1.5 })],
  [RangeError, "from 1 to 2147483647, but is 0", () => timeout(0)],
  [RangeError, "but is Infinity", () => timeout(Infinity)],
  [TypeError, "timeoutMs is required", () => timeout()],
  [TypeError, "maxConcurrent", () => bulkhead({})],
  [RangeError, "maxQueue", () => bulkhead({ maxConcurrent: 1, maxQueue: -1 })],
  [TypeError, "windowMs", () => rateLimit({ limit: 1 })],
  [TypeError, "hedge: The options must be an object", () => hedge()],
  [RangeError, "ttlMs", () => memoize(ok, { ttlMs: -1 })],
  [TypeError, "must be a function", () => memoize({})],
  [TypeError, "at least one", () => pipeline()],
  [TypeError, "argument 2 must be a policy", () => pipeline(retry(), timeout)],
  [RangeError, "attemptTimeoutMs", () => standardPipeline({ attemptTimeoutMs: 0 })],
  [RangeError, "attempts", () => standardPipeline({ retry: { attempts: 0 } })],
  [TypeError, "retry must be an object", () => standardPipeline({ retry })],
  [TypeError, "pass () => result", () => retry().run(ok())],
  [TypeError, "A key must be a string", () => retry().run(ok, { key: 7 })],
  [TypeError, "await it", () => redisPolicies(Promise.resolve(client))],
  [TypeError, "whenDown", () => redisPolicies(client, { whenDown: "allow" })],
  [TypeError, "circuitBreaker: name", () => redisPolicies(client).circuitBreaker()],
  [
    TypeError,
    "Standard Schema",
    () => redisPolicies(client).memoize(ok, { name: "a", schema: {} }),
  ],
])("throws %o: %s", (errorClass, message, make) => {
  expect(make).toThrow(errorClass);
  expect(make).toThrow(message);
});

test("a controller given for a signal is named as the mistake", async () => {
  const run = retry().run(ok, { signal: new AbortController() });
  await expect(run).rejects.toThrow("pass controller.signal");
});

test("an option that is undefined takes its default", async () => {
  const retry = { attempts: undefined, backoff: undefined, budget: undefined };
  const policy = standardPipeline({ retry, circuitBreaker: undefined, name: undefined });
  expect(await policy.run(() => ok(), { signal: undefined })).toEqual(ok());
});
