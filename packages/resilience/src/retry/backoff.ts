import { isThenable } from "@turnout/core/integration";
import { checkOptions, delay, flag, numberRule, oneOf } from "../policy/option-rules.js";

/** The options of the built-in backoff, which sets the delay between retries. */
export interface BackoffOptions {
  /**
   * `exponential` multiplies the delay by `factor` each time, `linear` adds `delayMs`, `constant`
   * keeps it, and `decorrelated` picks from `delayMs` to three times the previous delay. Default:
   * `exponential`.
   */
  readonly type?: "exponential" | "linear" | "constant" | "decorrelated" | undefined;
  /** The first delay. Default: 200. */
  readonly delayMs?: number | undefined;
  /** How fast an exponential delay grows. Default: 2. */
  readonly factor?: number | undefined;
  /** Shortens each delay by up to half, at random. Default: `true` for `exponential` only. */
  readonly jitter?: boolean | undefined;
}

/** The failed attempt that is about to be retried. */
export interface FailedAttempt {
  /** The attempt's number, counting from 1. */
  readonly attempt: number;
  /** The attempt's error. */
  readonly error: unknown;
  /** The delay before this attempt, or 0 for the first. */
  readonly previousDelayMs: number;
}

/** Gives the milliseconds to wait after a failed attempt. */
export type BackoffFunction = (failed: FailedAttempt) => number;

/** Turns the `backoff` option into a function whose delays are from 0 to `maxDelayMs`. */
export function toBackoff(
  backoff: BackoffOptions | BackoffFunction,
  maxDelayMs: number,
): BackoffFunction {
  if (typeof backoff === "function") return capped(backoff, maxDelayMs);
  checkOptions("retry: backoff", backoff, {
    type: oneOf("exponential", "linear", "constant", "decorrelated"),
    delayMs: delay(0),
    factor: numberRule("a finite number from 1", (n) => n >= 1 && n < Infinity),
    jitter: flag,
  });
  const { type = "exponential", delayMs = 200, factor = 2 } = backoff;
  const { jitter = type === "exponential" } = backoff;
  // Zero times an overflowed power would be NaN.
  if (delayMs === 0) return () => 0;

  const curves: Record<typeof type, BackoffFunction> = {
    exponential: ({ attempt }) => delayMs * factor ** (attempt - 1),
    linear: ({ attempt }) => delayMs * attempt,
    constant: () => delayMs,
    decorrelated: ({ previousDelayMs }) => between(delayMs, 3 * Math.max(delayMs, previousDelayMs)),
  };
  const curve = capped(curves[type], maxDelayMs);
  // Jitter comes after the cap, or callers that have reached it would all retry in step.
  return jitter ? (failed) => Math.round(curve(failed) * between(0.5, 1)) : curve;
}

function capped(backoff: BackoffFunction, maxDelayMs: number): BackoffFunction {
  return (failed) => {
    const delayMs = backoff(failed);
    if (typeof delayMs === "number" && delayMs >= 0)
      return Math.floor(Math.min(delayMs, maxDelayMs));
    const returned = isThenable(delayMs) ? "a promise: do async work in onRetry" : delayMs;
    throw new RangeError(
      `retry: backoff must return milliseconds from 0, but returned ${returned}`,
    );
  };
}

function between(least: number, most: number): number {
  return least + Math.random() * (most - least);
}
