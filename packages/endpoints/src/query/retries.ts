import { IdempotencyInProgressError, isTransient } from "@turnout/core";
import { newIdempotencyKey } from "../client/idempotency-key.js";

/** As many as TanStack Query makes by default. */
const MAX_RETRIES = 3;

/** A write that is still in progress will have an outcome to replay. */
export function retry(failureCount: number, error: unknown): boolean {
  return failureCount < MAX_RETRIES && (isTransient(error) || IdempotencyInProgressError.is(error));
}

// Not kept in the options, which React makes again on each render.
const keys = /* @__PURE__ */ new WeakMap<object, string>();

/**
 * The idempotency key of one call of `mutate`, for which TanStack makes one context. The input
 * would not do, since a second, deliberate write may pass the same object.
 */
export function idempotencyKeyFor(context: object | undefined): string {
  if (context === undefined) {
    throw new TypeError(
      "mutationFn cannot tell a retry from a new write without its second argument, which TanStack Query passes from 5.89. Pass that on, or give an idempotencyKey",
    );
  }
  const key = keys.get(context) ?? newIdempotencyKey();
  keys.set(context, key);
  return key;
}
