import type {
  CancelledError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
  UnavailableError,
  UnexpectedError,
} from "@turnout/core";
import { toPolicy, type ResiliencePolicy } from "../policy/resilience-policy.js";
import { fingerprintOf, sha256 } from "./fingerprint.js";
import { KeyedRun } from "./keyed-run.js";
import { toOnceSettings, type RunOnceOptions } from "./options.js";
import type { RunOnceStore } from "./store.js";

/** What `runOnce` adds to an operation's errors. `UnexpectedError` is the replay of a throw. */
export type RunOnceError =
  | IdempotencyInProgressError
  | IdempotencyKeyReusedError
  | UnavailableError
  | UnexpectedError
  | CancelledError;

/** Short enough for a database's index. */
const MAX_KEY_LENGTH = 512;

/**
 * Calls the operation once for each `key`, and gives later runs with that key the same outcome. A
 * run whose `fingerprint` differs from the first one's is rejected.
 *
 * @example
 * const once = runOnce();
 * const receipt = await once.run(() => charge(order), { key: message.id, fingerprint: order });
 */
export function runOnce(options: RunOnceOptions = {}): ResiliencePolicy<RunOnceError> {
  const settings = toOnceSettings(options);
  const { store } = settings;

  const policy = toPolicy<RunOnceError>((next) => async (scope) => {
    const { key, fingerprint } = scope.run;
    if (!key) throw new TypeError("runOnce needs a key for each run: once.run(operation, { key })");
    const bounded =
      key.length > MAX_KEY_LENGTH ? key.slice(0, MAX_KEY_LENGTH) + (await sha256(key)) : key;
    const run = new KeyedRun(settings, bounded, await fingerprintOf(fingerprint), scope);
    return store.transaction
      ? run.inTransaction(next, store as Required<RunOnceStore>)
      : run.underLease(next);
  });
  return { ...policy, runsOnce: true };
}
