import { isDomainError, isResult } from "../base/brand.js";
import { isObject } from "../base/shapes.js";
import { messageOf } from "../errors/describe.js";
import type { DomainError } from "../errors/domain-error.js";
import { statusFor } from "../http/serving/to-problem.js";
import type { Interpret, Occasion } from "./failure.js";
import { isForeign, Refusal } from "./refusal.js";

/** What a failure will be answered with. Settled once, so that `mapError` is called once. */
export interface Verdict {
  readonly status: number;
  /** The error that callers will be told of. */
  readonly told: unknown;
  /** Gives `told` again, or throws what `mapError` threw. */
  readonly interpret: Interpret;
}

export function judge<Request>(
  error: unknown,
  interpret: Interpret,
  occasion: Occasion<Request>,
): Verdict {
  try {
    const told = interpret(error, occasion);
    return { status: statusFor(told, occasion.options), told, interpret: () => told };
  } catch (hookFailure) {
    const rethrow = () => {
      throw hookFailure;
    };
    return { status: 500, told: undefined, interpret: rethrow };
  }
}

/**
 * What the framework's error handling is given for a failure. Monitors go by an error's own status,
 * so it has to be the response's. The app's errors go as they are, since its middleware knows them.
 */
export function standInFor(error: unknown, { status, told }: Verdict): unknown {
  try {
    const isMapped = status < 500 && !(told instanceof Refusal);
    const shown = isMapped ? told : error;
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

/** A failure on its way through the framework's error handling. */
interface Detour {
  readonly sent: unknown;
  /** Answers it. Missing when there is nothing left to do, whichever error comes back. */
  readonly answer?: () => void;
}

const detours = /* @__PURE__ */ new WeakMap<object, Detour>();

export function startDetour(response: object, detour: Detour): void {
  detours.set(response, detour);
}

/** Whether an error was a failure coming back. Error middleware may have put another in its place. */
export function endDetour(response: object, arrived: unknown): boolean {
  const detour = detours.get(response);
  if (detour === undefined) return false;
  if (detour.answer === undefined) return true;
  detours.delete(response);
  if (!Object.is(detour.sent, arrived)) return false;
  detour.answer();
  return true;
}
