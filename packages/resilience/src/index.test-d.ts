import {
  defineError,
  err,
  ok,
  type AsyncResult,
  type CancelledError,
  type Option,
  type Policy,
  type RateLimitedError,
  type TimeoutError,
  type UnavailableError,
} from "@turnout/core";
import type { StandardSchema } from "@turnout/core/schema";
import {
  bulkhead,
  circuitBreaker,
  hedge,
  memoize,
  pipeline,
  rateLimit,
  retry,
  standardPipeline,
  timeout,
  type BulkheadFullError,
  type CircuitOpenError,
  type CircuitState,
  type PolicyErrorOf,
} from "@turnout/resilience";
import { redisPolicies, type RedisClient } from "@turnout/resilience/redis";
import { expectTypeOf } from "vitest";

class Missing extends defineError("Stock.Missing", { kind: "not-found", message: "Missing" }) {}
class Frozen extends defineError("Stock.Frozen", { kind: "locked", message: "Frozen" }) {}

async function count(sku: string) {
  if (sku === "") return err(new Missing());
  return sku === "ice" ? err(new Frozen()) : ok(sku.length);
}
type Counted<Added> = AsyncResult<number, Missing | Frozen | CancelledError | Added>;
const operation = () => count("A-1");

// Each policy adds exactly its own errors.
expectTypeOf(retry().run(operation)).toEqualTypeOf<Counted<never>>();
expectTypeOf(hedge({ delayMs: 1 }).run(operation)).toEqualTypeOf<Counted<never>>();
expectTypeOf(timeout(1).run(operation)).toEqualTypeOf<Counted<TimeoutError>>();
expectTypeOf(circuitBreaker().run(operation)).toEqualTypeOf<Counted<CircuitOpenError>>();
retry().run(operation, { onDiscard: (value) => expectTypeOf(value).toEqualTypeOf<number>() });
// @ts-expect-error An operation gives a result.
retry().run(() => 1);
// @ts-expect-error A policy cannot pass for one with fewer errors.
const narrower: Policy<CancelledError> = timeout(1);

// A pipeline has the exact union, also when nested and with a policy from elsewhere.
declare const mine: Policy<"mine">;
const limits = pipeline(bulkhead({ maxConcurrent: 1 }), rateLimit({ limit: 1, windowMs: 1 }));
expectTypeOf(pipeline(retry(), limits, mine, circuitBreaker()).run(operation)).toEqualTypeOf<
  Counted<BulkheadFullError | RateLimitedError | "mine" | CircuitOpenError>
>();
type Standard = Counted<TimeoutError | CircuitOpenError>;
expectTypeOf(standardPipeline().run(operation)).toEqualTypeOf<Standard>();
expectTypeOf(pipeline(standardPipeline()).run(operation)).toEqualTypeOf<Standard>();
const tuned = standardPipeline({ circuitBreaker: { onStateChange: ({ to }) => to.length } });
expectTypeOf(tuned.run(operation)).toEqualTypeOf<Standard>();
expectTypeOf(
  standardPipeline({ circuitBreaker: circuitBreaker() }).run(operation),
).toEqualTypeOf<Standard>();

// A wrapped function fits andThen.
expectTypeOf(ok("A-1").toAsync().andThen(timeout(1).wrap(count))).toEqualTypeOf<
  Counted<TimeoutError>
>();
expectTypeOf(retry().wrap(operation)()).toEqualTypeOf<Counted<never>>();
// @ts-expect-error A second input would receive the context.
retry().wrap((sku: string, more: number) => ok(sku.length + more));

// memoize needs a key for what is not a primitive.
expectTypeOf(memoize(count)("A-1")).toEqualTypeOf<Counted<never>>();
expectTypeOf(memoize(operation)()).toEqualTypeOf<Counted<never>>();
const countLine = (line: { sku: string }) => count(line.sku);
expectTypeOf(memoize(countLine, { key: (line) => line.sku })({ sku: "A-1" })).toEqualTypeOf<
  Counted<never>
>();
// @ts-expect-error An object is not a key.
memoize(countLine);

// Only `whenDown: "refuse"` adds an error.
declare const client: RedisClient;
const name = "stock";
const shared = redisPolicies(client);
const strict = redisPolicies(client, { whenDown: "refuse" });
const limit = shared.rateLimit({ name, limit: 1, windowMs: 1 });
expectTypeOf<PolicyErrorOf<typeof limit>>().toEqualTypeOf<RateLimitedError | CancelledError>();
expectTypeOf(
  standardPipeline({ circuitBreaker: strict.circuitBreaker({ name }) }).run(operation),
).toEqualTypeOf<Counted<TimeoutError | CircuitOpenError | UnavailableError>>();
expectTypeOf(shared.circuitBreaker({ name }).state()).toEqualTypeOf<
  AsyncResult<CircuitState, UnavailableError>
>();
expectTypeOf(strict.memoize(count, { name })("A-1")).toEqualTypeOf<Counted<UnavailableError>>();
expectTypeOf(
  shared.memoize(countLine, { name, key: (line) => line.sku })({ sku: "" }),
).toEqualTypeOf<Counted<never>>();
// @ts-expect-error Processes find shared state by its name.
shared.circuitBreaker({ failures: 1 });

// A value that JSON would change needs a schema.
interface Category {
  readonly total: bigint;
  readonly note?: Option<string>;
  readonly children: readonly Category[];
}
declare const category: Category;
declare const linked: StandardSchema<{ to: string }, { to: URL }>;
declare const link: URL;
shared.memoize(() => ok(category), { name });
shared.memoize(() => ok(new Map([["a", new Set([new Date()])]])), { name });
shared.memoize(() => ok({ to: link }), { name, schema: linked });
// @ts-expect-error The URL would come back as a string.
shared.memoize(() => ok({ to: link }), { name });
// @ts-expect-error It would in a map too.
shared.memoize(() => ok(new Map([["a", link]])), { name });
// @ts-expect-error The schema has to give the function's own type.
shared.memoize(count, { name, schema: linked });
