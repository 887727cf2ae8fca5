import { isObject, isThenable } from "../base/shapes.js";
import { CancelledError } from "../errors/built-in.js";
import { expectResult } from "../outcomes/expect-result.js";
import { err } from "../outcomes/result-runtime.js";
import type { AnyResult } from "../outcomes/result.js";
import type { TraverseContext, TraverseOptions } from "./async-traverse.js";
import { open, reshape } from "./collection.js";
import { collect } from "./sync.js";

export type Step = (item: unknown, context: TraverseContext<string | number>) => unknown;

/**
 * A signal for each step, since Node warns when many listen to one. Signals are slow to make, so
 * it is made when first needed.
 */
class StepContext implements TraverseContext<string | number> {
  readonly key: string | number;
  #controller: AbortController | undefined;

  constructor(key: string | number) {
    this.key = key;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }
}

/** One run of `AsyncResult.traverse` or `traverseAll`. */
export class Traversal {
  readonly #step: Step;
  readonly #stopsAtFailure: boolean;
  readonly #results: (AnyResult | undefined)[] = [];
  readonly #running = new Set<StepContext>();
  #stopped = false;
  #wakeFeeder = () => {};
  #resolve: (result: AnyResult) => void = () => {};
  #reject: (thrown: unknown) => void = () => {};

  constructor(step: Step, stopsAtFailure: boolean) {
    this.#step = step;
    this.#stopsAtFailure = stopsAtFailure;
  }

  async run(items: object, { concurrency = 1, signal }: TraverseOptions = {}): Promise<AnyResult> {
    if (!(concurrency >= 1 && Math.floor(concurrency) === concurrency)) {
      throw new RangeError(`concurrency must be a whole number from 1, but is ${concurrency}`);
    }
    const cancel = () => {
      const cause: unknown = signal?.reason;
      this.#resolve(err(new CancelledError(undefined, { cause })));
      this.#stop(cause);
    };
    signal?.addEventListener("abort", cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.#resolve = resolve;
        this.#reject = reject;
        if (signal?.aborted) cancel();
        else this.#feed(items, concurrency).catch((thrown) => this.#crash(thrown));
      });
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  /** Leaving either loop closes the source, so that a generator or a cursor can clean up. */
  async #feed(items: object, concurrency: number): Promise<void> {
    let keys: readonly string[] | undefined;
    // An `AsyncResult` is iterable only for `yield*`, and is left for `open` to refuse.
    if (isObject(items) && Symbol.asyncIterator in items && !("andThen" in items)) {
      for await (const item of items as AsyncIterable<unknown>) {
        if (!this.#stopped) void this.#start(item);
        if (this.#running.size >= concurrency) await this.#aStepEnds();
        if (this.#stopped) return;
      }
    } else {
      // Not `for await`, which would wait for items that are promises and hand on their values.
      const opened = open(items);
      keys = opened.keys;
      for (const item of opened.members) {
        void this.#start(item, keys);
        if (this.#running.size >= concurrency) await this.#aStepEnds();
        if (this.#stopped) return;
      }
    }
    while (this.#running.size > 0 && !this.#stopped) await this.#aStepEnds();
    if (!this.#stopped) this.#resolve(collect(reshape(this.#results, keys) as AnyResult[]));
  }

  async #start(item: unknown, keys?: readonly string[]): Promise<void> {
    const index = this.#results.push(undefined) - 1;
    const context = new StepContext(keys?.[index] ?? index);
    this.#running.add(context);
    try {
      let outcome = this.#step(item, context);
      // A step that fails synchronously must stop the very next item from starting.
      if (isThenable(outcome)) outcome = await outcome;
      const result = expectResult(outcome, "What a step returns");
      this.#results[index] = result;
      if (this.#stopsAtFailure && !result.ok) {
        this.#resolve(result);
        this.#stop();
      }
    } catch (thrown) {
      this.#crash(thrown);
    }
    this.#running.delete(context);
    this.#wakeFeeder();
  }

  #aStepEnds(): Promise<void> {
    return new Promise((wake) => (this.#stopped ? wake() : (this.#wakeFeeder = wake)));
  }

  #crash(thrown: unknown): void {
    this.#reject(thrown);
    this.#stop();
  }

  #stop(reason?: unknown): void {
    this.#stopped = true;
    for (const context of this.#running) context.abort(reason);
    this.#wakeFeeder();
  }
}
