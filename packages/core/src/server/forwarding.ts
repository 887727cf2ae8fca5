// A server failure goes down the framework's own error path, where monitors listen, and is answered
// when it comes back.
import { isDomainError, isResult } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { messageOf } from "../errors/describe.js";
import type { DomainError } from "../errors/domain-error.js";
import type { Failure } from "./failure.js";
import { isForeign, RejectedRequest } from "./refusal.js";

/**
 * What the framework's error handling is given for a failure. Monitors go by an error's own status,
 * so it has to be the response's. The app's errors go as they are, since its middleware knows them.
 */
export function standInFor({ error, publicError, status }: Failure): unknown {
  try {
    const isMapped = status < 500 && !(publicError instanceof RejectedRequest);
    const shown = isMapped ? publicError : error;
    if (isDomainError(shown)) return withStatus(copyOf(shown, status), status);
    if (isObject(shown) && !isResult(shown)) {
      return isForeign(shown) ? withStatus(Object.create(shown) as object, status) : shown;
    }
    // Express takes "route", and anything falsy, for no error at all.
    return new Error(`A handler failed with ${messageOf(shown)}`, { cause: shown });
  } catch {
    return new Error("A handler failed with a value that cannot be read");
  }
}

/** Sentry skips an error that it has seen, as a constant would be, and keeps no field but `message`. */
function copyOf(error: DomainError, status: number): DomainError {
  const { message, code, kind, cause } = error;
  const copy = error.withCause(cause);
  return status < 500 ? copy : Object.assign(copy, { message: `${message} [${code}, ${kind}]` });
}

function withStatus(error: object, value: number): object {
  const hidden = { value, writable: true, configurable: true };
  return Object.defineProperties(error, { status: hidden, statusCode: hidden });
}

/** `null` when nothing is left to do, whichever error comes back. */
const forwarded = /* @__PURE__ */ new WeakMap<object, { sent: unknown; send: () => void } | null>();

/** Calls `send` when the error that was forwarded comes back. */
export function awaitReturn(response: object, sent: unknown, send: () => void): void {
  forwarded.set(response, { sent, send });
}

export function ignoreReturn(response: object): void {
  forwarded.set(response, null);
}

/** Sends a forwarded failure that has come back. `false` for any other error, such as one put in its place. */
export function resume(response: object, arrived: unknown): boolean {
  const pending = forwarded.get(response);
  if (pending === undefined) return false;
  if (pending === null) return true;
  forwarded.delete(response);
  if (!Object.is(pending.sent, arrived)) return false;
  pending.send();
  return true;
}
