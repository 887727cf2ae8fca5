import { isDomainError, type ErrorClass } from "@turnout/core";
import { REPORTING_RULES, reporter, type Report, type ReportingOptions } from "../policy/events.js";
import type { ErrorPredicate } from "../policy/failures.js";
import { callback, checkOptions, count, delay, period, rule } from "../policy/option-rules.js";
import type { LeaseTerms } from "./lease.js";
import { MemoryStore } from "./memory-store.js";
import type { RunOnceStore } from "./store.js";

/** The options of `runOnce`. */
export interface RunOnceOptions extends ReportingOptions {
  /** How long an outcome is replayed. Default: 86,400,000, which is 24 hours. */
  readonly ttlMs?: number | undefined;
  /** Your error classes, so that a failure that another process stored is replayed as its class. */
  readonly errors?: readonly ErrorClass[] | undefined;
  /**
   * Which errors free the key instead of being stored. A throw is given as an `ExceptionError`.
   * Default: errors that mean nothing was done, such as `UnavailableError` or a rate limit.
   */
  readonly releaseWhen?: ErrorPredicate | undefined;
  /** Where records are kept. Default: in this process's memory. */
  readonly store?: RunOnceStore | undefined;
  /** How long a `store` keeps the key of a process that has died. Default: 30,000. */
  readonly leaseMs?: number | undefined;
  /** How many keys to hold in memory before new ones are refused. Default: 100,000. */
  readonly maxEntries?: number | undefined;
  /** How many bytes to hold in memory, counted as two for each character. Default: 64 MiB. */
  readonly maxBytes?: number | undefined;
}

export interface OnceSettings extends LeaseTerms {
  /** By code: those in `errors`, and any that an operation has failed with since. */
  readonly classes: Map<string, ErrorClass>;
  readonly releaseWhen: ErrorPredicate;
  readonly report: Report<typeof ONCE_EVENTS> | undefined;
}

const ONCE_EVENTS = {
  "once.replayed": "info",
  "once.rejected": "info",
  "once.lease-lost": "error",
  "once.unstorable": "error",
  "once.store-failed": "error",
} as const;

export const SHARED_ONCE_RULES = {
  ttlMs: period(1),
  errors: rule(
    "a list of error classes",
    (list) => Array.isArray(list) && list.every((item) => "definition" in Object(item)),
  ),
  releaseWhen: callback,
  leaseMs: delay(3),
  ...REPORTING_RULES,
};

export function toOnceSettings(options: RunOnceOptions): OnceSettings {
  checkOptions("runOnce", options, {
    ...SHARED_ONCE_RULES,
    store: rule("an object with the methods claim, replace and release", isStore),
    maxEntries: count(1),
    maxBytes: count(1),
  });
  const { store, maxEntries, maxBytes, errors = [], releaseWhen = didNothing } = options;
  if (store && (maxEntries ?? maxBytes)) {
    throw new TypeError("runOnce: maxEntries and maxBytes bound memory, so a store takes neither");
  }
  return {
    store: store ?? new MemoryStore(maxEntries ?? 100_000, maxBytes ?? 64 * 2 ** 20),
    leaseMs: store ? Math.ceil(options.leaseMs ?? 30_000) : Infinity,
    ttlMs: Math.ceil(options.ttlMs ?? 86_400_000),
    classes: new Map(errors.map((errorClass) => [errorClass.code, errorClass])),
    releaseWhen,
    report: reporter(ONCE_EVENTS, options, "runOnce"),
  };
}

function isStore(value: unknown): boolean {
  const methods = Object(value) as Record<string, unknown>;
  return ["claim", "replace", "release"].every((name) => typeof methods[name] === "function");
}

/** Whether an error says "nothing was done, try later". */
function didNothing(error: unknown): boolean {
  if (!isDomainError(error)) return false;
  const { code, kind, cause, retryAfterMs, data } = error;
  if (code === "Combined") return (data as { errors: unknown[] }).errors.every(didNothing);
  if (kind === "rate-limited" || code === "Circuit.Open") return true;
  if (kind !== "unavailable") return code === "Idempotency.InProgress";
  // A caught exception, a lost connection or a gateway's bare 503 may have come after the commit.
  if (cause !== undefined || code === "Exception") return false;
  return retryAfterMs !== undefined || !code.startsWith("Http.");
}
