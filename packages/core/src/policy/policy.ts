import type { ErrorClass } from "../errors/define-error.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import type { AwaitableResult, ErrorOf, ValueOf } from "../outcomes/result.js";

/** What a policy gives the operation that it runs. */
export interface PolicyContext {
  /** Aborts when this attempt is no longer wanted. Made when first read, so ignoring it is free. */
  readonly signal: AbortSignal;
  /** Which call this is, counting from 1. */
  readonly attempt: number;
  /**
   * The timeout that the user set for this attempt, if there is one. An operation with a default
   * timeout of its own should not end sooner.
   */
  readonly timeoutMs?: number | undefined;
}

/** What the caller tells a policy about one run. */
export interface PolicyRunOptions<T = unknown> {
  /** Ends the run, and any wait in it, with a `CancelledError`. */
  readonly signal?: AbortSignal | undefined;
  /** Which user, tenant or host the run is for. Policies that keep state per key use it. */
  readonly key?: string | undefined;
  /** The run's input, for `runOnce`, which refuses a `key` that comes again with other input. */
  readonly fingerprint?: unknown;
  /** The operation's error classes, for `runOnce`, which replays a stored failure as its class. */
  readonly errors?: readonly ErrorClass[] | undefined;
  /** `false` forbids running the operation twice, so it is neither retried nor hedged. Default: `true`. */
  readonly idempotent?: boolean | undefined;
  /**
   * Picks the failures after which the operation is known to have done nothing, such as a 429. A
   * retry may follow those even when the run is not `idempotent`.
   */
  readonly repeatWhen?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Picks the failures that show the dependency to be up, such as a 304. A breaker that has no
   * `when` of its own counts them as successes.
   */
  readonly healthyWhen?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * The timeout that the user set on the operation itself, which the operation enforces. A policy's
   * default timeouts give way to it.
   */
  readonly operationTimeoutMs?: number | undefined;
  /** Releases a value that will not be returned, such as a losing hedge's or one that came too late. */
  readonly onDiscard?: ((value: T) => void) | undefined;
}

/** A way to run an operation, such as a retry or a timeout, that may add errors `E` of its own. */
export interface Policy<out E = unknown> {
  /** Runs the operation under this policy. */
  run<R extends AwaitableResult>(
    operation: (context: PolicyContext) => R,
    options?: PolicyRunOptions<ValueOf<R>>,
  ): AsyncResult<ValueOf<R>, ErrorOf<R> | E>;
  /** `true` for `runOnce`, and for a pipeline that has it. `implement` checks this at start-up. */
  readonly runsOnce?: boolean;
  /** Never set. TypeScript cannot infer `E` from the generic `run`, so it reads it here. */
  readonly "~error"?: E;
}
