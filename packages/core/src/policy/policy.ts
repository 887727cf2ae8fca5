import type { ErrorClass } from "../errors/define-error.js";
import type { AsyncResult } from "../outcomes/async-result.js";
import type { AwaitableResult, ErrorOf, ValueOf } from "../outcomes/result.js";

/** The context that a policy passes to the operation that it runs. */
export interface PolicyContext {
  /** Aborts when this attempt is cancelled. Created on first read, so ignoring it costs nothing. */
  readonly signal: AbortSignal;
  /** The attempt's number, counting from 1. */
  readonly attempt: number;
  /**
   * The timeout that the user set for this attempt, if there is one. An operation with a default
   * timeout of its own should not end sooner.
   */
  readonly timeoutMs?: number | undefined;
}

/** The options of one run of a policy. */
export interface PolicyRunOptions<T = unknown> {
  /** Ends the run, and any wait in it, with a `CancelledError`. */
  readonly signal?: AbortSignal | undefined;
  /** Which user, tenant or host the run is for. Policies that keep state per key use it. */
  readonly key?: string | undefined;
  /** The run's input, for `runOnce`, which rejects a `key` that is reused with different input. */
  readonly fingerprint?: unknown;
  /** The operation's error classes, for `runOnce`, which replays a stored failure as its class. */
  readonly errors?: readonly ErrorClass[] | undefined;
  /** `false` forbids running the operation twice, so it is neither retried nor hedged. Default: `true`. */
  readonly idempotent?: boolean | undefined;
  /**
   * Selects the errors after which the operation is known to have done nothing, such as a 429. A
   * retry may follow such an error even when the run is not `idempotent`.
   */
  readonly repeatWhen?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Selects the errors that show that the dependency is up, such as a 304. A breaker that has no
   * `when` of its own counts them as successes.
   */
  readonly healthyWhen?: ((error: unknown) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * The timeout that the user set on the operation itself, which the operation enforces. A policy's
   * default timeouts never cut it short.
   */
  readonly operationTimeoutMs?: number | undefined;
  /** Releases a value that will not be returned, such as a losing hedge's or one that came too late. */
  readonly onDiscard?: ((value: T) => void) | undefined;
}

/** A resilience policy, such as a retry or a timeout. `E` is the errors that it may add. */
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
