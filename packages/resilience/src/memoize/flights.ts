import type { AnyResult, AwaitableResult, PolicyContext } from "@turnout/core";
import { cancelled, Scope } from "../policy/scope.js";
import { onAbort } from "@turnout/core/integration";
import { callOperation, operationResult } from "../policy/strategy.js";
import { keepingAlive } from "../policy/waiting.js";
import type { CacheKey } from "./options.js";

export type Operation = (input: unknown, context: PolicyContext) => AwaitableResult;

/** One load of one key, which any number of callers wait for. */
export interface Flight {
  readonly key: CacheKey;
  /** Calls the user's function. */
  readonly call: () => Promise<AnyResult>;
  /** False once it was invalidated or abandoned: its outcome must then leave the cache alone. */
  readonly isCurrent: () => boolean;
}

interface Entry {
  readonly scope: Scope;
  readonly outcome: Promise<AnyResult>;
  waiters: number;
}

/** Keeps one load in flight for each key, and aborts it when its last waiter leaves. */
export class Flights {
  readonly #operation: Operation;
  readonly #load: (flight: Flight) => Promise<AnyResult>;
  readonly #byKey = new Map<CacheKey, Entry>();

  constructor(operation: Operation, load: (flight: Flight) => Promise<AnyResult>) {
    this.#operation = operation;
    this.#load = load;
  }

  join(key: CacheKey, input: unknown, signal: AbortSignal | undefined): Promise<AnyResult> {
    if (signal?.aborted) return Promise.resolve(cancelled(signal.reason));
    const entry = this.#byKey.get(key) ?? this.#start(key, input);
    entry.waiters++;
    return keepingAlive(signal ? this.#follow(key, entry, signal) : entry.outcome);
  }

  #follow(key: CacheKey, entry: Entry, signal: AbortSignal): Promise<AnyResult> {
    return new Promise((resolve, reject) => {
      const unwatch = onAbort(signal, () => {
        resolve(cancelled(signal.reason));
        if (--entry.waiters > 0) return;
        this.#end(key, entry);
        entry.scope.abort(signal.reason);
      });
      entry.outcome.then(unwatch, unwatch);
      entry.outcome.then(resolve, reject);
    });
  }

  /** Those who wait for the load still get its outcome, but later callers start another. */
  forget(key: CacheKey): void {
    this.#byKey.delete(key);
  }

  forgetAll(): void {
    this.#byKey.clear();
  }

  #start(key: CacheKey, input: unknown): Entry {
    const operation = this.#operation;
    const scope = Scope.root((context) => operation(input, context));
    const flight = {
      key,
      call: () => callOperation(scope).then(operationResult),
      isCurrent: () => this.#byKey.get(key) === entry,
    };
    // Deferred, so that the entry and its first waiter are in place before any user code runs.
    const outcome = Promise.resolve(flight)
      .then(this.#load)
      .finally(() => this.#end(key, entry));
    const entry: Entry = { scope, outcome, waiters: 0 };
    this.#byKey.set(key, entry);
    return entry;
  }

  #end(key: CacheKey, entry: Entry): void {
    if (this.#byKey.get(key) === entry) this.#byKey.delete(key);
  }
}
