import { err, isDomainError, isTransient, ok } from "@turnout/core";
import type { AsyncResult, Err, Result } from "@turnout/core";
import { onAbort } from "@turnout/core/integration";
import { contextOf } from "../call/attempt.js";
import { call } from "../call/call.js";
import { isRepeatable, prepareCall, type Call } from "../call/prepare.js";
import { BadInput } from "../errors/bad-input.js";
import { NetworkError } from "../errors/http-error.js";
import { MAX_TIMEOUT_MS } from "../options/check-options.js";
import { onReturn, type Connection } from "./connection.js";
import type { StreamPosition } from "./event-parser.js";

const DEFAULT_RETRY_MS = 1000;
const MAX_BACKOFF_MS = 30_000;
const MAX_RETRY_AFTER_MS = 60_000;
/** How many reconnections in a row may bring nothing. */
const MAX_FAILURES = 10;
/** A connection that stays open this long has worked, even if there was no event to send. */
const STABLE_MS = 10_000;

/** `prepareCall` for a call with `reconnect`, which fails at once if it could never be repeated. */
export const prepareToReconnect: typeof prepareCall = (...args) => {
  const prepared = prepareCall(...args);
  if (prepared.options.as === "events" && isRepeatable(prepared)) return prepared;
  throw new BadInput(
    "option",
    'reconnect needs as: "events", and a request that can be repeated. Set idempotent: true if a POST can',
  );
};

/** The events of `first`, and then of each connection that resumes it. */
export function reconnecting(
  first: Connection,
  original: Call,
  position: StreamPosition,
): Connection {
  const { signal } = original.options;
  // Aborted by the caller's signal, and when the reader leaves.
  const controller = new AbortController();
  let current = first;
  let hasLeft = false;

  async function* read(): Connection {
    const abort = () => controller.abort(signal?.reason);
    if (signal?.aborted) abort();
    const unwatch = signal && onAbort(signal, abort);
    try {
      let connected: Result<Connection, unknown> = ok(first);
      for (let failures = 0; ; failures++) {
        let failure = connected.ok ? undefined : connected;
        if (connected.ok) {
          const { events } = position;
          const openedAt = performance.now();
          failure = (yield* (current = connected.value)) ?? undefined;
          if (position.events !== events || performance.now() - openedAt >= STABLE_MS) failures = 0;
        }
        if (hasLeft) return;
        if (position.isOver || (failure && !isWorthWaiting(failure.error))) return failure;
        if (failures === MAX_FAILURES) return failure ?? closedTooOften(original);

        await sleep(
          Math.max(backoffMs(position, failures), retryAfterOf(failure?.error)),
          controller.signal,
        );
        connected = await connect(original, position, controller.signal);
      }
    } finally {
      unwatch?.();
    }
  }

  return onReturn(read(), () => {
    hasLeft = true;
    controller.abort();
    void current.return();
  });
}

/** The same request as a new call, so that it has the policy, a fresh token and fresh headers. */
function connect(
  { settings, request, target, options }: Call,
  position: StreamPosition,
  signal: AbortSignal,
) {
  const bare = { ...options, signal, optional: false, withResponse: false };
  return call(settings, request.method, target, bare, (...args) => {
    const prepared = prepareCall(...args);
    const headers = { ...prepared.request.headers };
    // A `headers` function may make a key for each call, and under a new key the work is done again.
    const key = request.headers["idempotency-key"];
    if (key) headers["idempotency-key"] = key;
    // A header holds one byte in each character, and the standard sends the id as UTF-8.
    if (position.id) headers["last-event-id"] = toLatin1(new TextEncoder().encode(position.id));
    else if (position.id === "") delete headers["last-event-id"];
    return { ...prepared, position, request: { ...request, headers } };
  }) as AsyncResult<Connection, unknown>;
}

function toLatin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

function isWorthWaiting(error: unknown): boolean {
  return isTransient(error) && retryAfterOf(error) <= MAX_RETRY_AFTER_MS;
}

function retryAfterOf(error: unknown): number {
  return (isDomainError(error) && error.retryAfterMs) || 0;
}

/** Never less than the server asked for. The jitter keeps its clients from all coming back at once. */
function backoffMs({ retryMs = DEFAULT_RETRY_MS }: StreamPosition, failures: number): number {
  const doubled = Math.min(Math.max(retryMs, 1) * 2 ** failures, MAX_BACKOFF_MS);
  return Math.min(Math.max(retryMs, doubled) * (1 + Math.random() / 5), MAX_TIMEOUT_MS);
}

/** Ends early when the signal aborts. */
function sleep(delayMs: number, signal: AbortSignal): Promise<void> | undefined {
  if (signal.aborted) return undefined;
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      unwatch();
      resolve();
    };
    const timer = setTimeout(wake, delayMs);
    const unwatch = onAbort(signal, wake);
  });
}

/** A stream that is given up must not look like one that the server has finished. */
function closedTooOften({ settings, request, target }: Call): Err<NetworkError> {
  const context = contextOf(settings, request.method, target);
  return err(new NetworkError({ reason: "reset" }, { context }));
}
