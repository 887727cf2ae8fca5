import { BRAND } from "../base/brand.js";
import { encode } from "../base/encode.js";
import { INSPECT, showWithin, type InspectArguments } from "../base/show.js";
import { isServerError, statusOf } from "./classify.js";
import { derive } from "./derived.js";
import { describeWith } from "./describe.js";
import type { ErrorKind } from "./kind.js";

/** The options that every error's constructor takes after its message or data. */
export interface DomainErrorOptions {
  /** The error or exception behind this one. Never serialised or sent. */
  readonly cause?: unknown;
  /** Extra fields for logs. Never serialised or sent. */
  readonly context?: Readonly<Record<string, unknown>> | undefined;
  /** How long to wait before trying again. Sent as `Retry-After`. */
  readonly retryAfterMs?: number | undefined;
}

export interface ErrorFields {
  readonly code: string;
  readonly kind: ErrorKind;
  readonly message: string;
  readonly data: unknown;
  readonly httpStatus: number | undefined;
  readonly expose: boolean | undefined;
}

let capturesStacks = false;

/**
 * Makes every `DomainError` created from now on record its `stack`. For debugging: capturing a
 * stack costs far more than the rest of the error.
 */
export function captureErrorStacks(enabled: boolean): void {
  capturesStacks = enabled;
}

/**
 * An expected failure, as a value. Declare your own with `defineError`.
 *
 * It is `instanceof Error` but never runs the `Error` constructor, so no stack is captured. At run
 * time it also has the `status` that frameworks and error reporters look for.
 */
export abstract class DomainError<
  Code extends string = string,
  Kind extends ErrorKind = ErrorKind,
  Data = unknown,
> implements Error {
  /** Identifies the error, and is the discriminant in a union of errors. */
  declare readonly code: Code;
  /** The category, which decides the HTTP status and whether a retry can help. */
  declare readonly kind: Kind;
  /** A human-readable description. */
  declare readonly message: string;
  /** Typed details of the failure. */
  declare readonly data: Data;
  /** The error or exception behind this one. Never serialised or sent. */
  declare readonly cause?: unknown;
  /** Extra fields for logs. Never serialised or sent. */
  declare readonly context?: Readonly<Record<string, unknown>>;
  /** How long to wait before trying again. */
  declare readonly retryAfterMs?: number;
  /** The HTTP status, when it differs from the default status of the `kind`. */
  declare readonly httpStatus?: number;
  /** Whether HTTP callers see `message` and `data`. Default: only when the status is below 500. */
  declare readonly expose?: boolean;
  /**
   * Present on an `unexpected` error without a cause, after `captureErrorStacks(true)`, and once
   * `unwrapOrThrow` has thrown the error.
   */
  declare readonly stack?: string;

  static {
    Object.setPrototypeOf(this.prototype, Error.prototype);
    // Both stay out of the type, where they would clash with a subclass's own of another type.
    derive(this.prototype, "status", statusOf);
    // Nest sends the message of whatever has a `statusCode`, so a withheld error has none.
    derive(this.prototype, "statusCode", (error: DomainError) =>
      (error.expose ?? !isServerError(error)) ? statusOf(error) : undefined,
    );
  }

  /** @internal */
  constructor(fields: ErrorFields, options?: DomainErrorOptions) {
    if (fields?.code === undefined) {
      throw new TypeError("Extend the class that defineError returns, not DomainError");
    }
    const self = this as Record<string, unknown>;
    self.code = fields.code;
    self.kind = fields.kind;
    self.message = fields.message;
    self.data = fields.data;
    if (fields.httpStatus !== undefined) self.httpStatus = fields.httpStatus;
    if (fields.expose !== undefined) self.expose = fields.expose;
    if (options !== undefined) {
      if (options.retryAfterMs !== undefined) self.retryAfterMs = options.retryAfterMs;
      hide(this, "cause", options.cause);
      hide(this, "context", options.context);
    }
    if (capturesStacks) ensureStack(this);
  }

  /** The name of the error's class, or its code when the class has none or has been minified. */
  get name(): string {
    const { name } = this.constructor;
    // Three letters may be a word, unless this class shows that a minifier was at work.
    return name.length > (DomainError.name.length > 3 ? 2 : 3) ? name : this.code;
  }

  // Test runners and error reporters assign to the name of any error they meet.
  set name(name: string) {
    hide(this, "name", name);
  }

  /** A copy of the error with these fields added to its `context`. */
  withContext(context: Readonly<Record<string, unknown>>): this {
    return copyWith(this, "context", { ...this.context, ...context });
  }

  /** A copy with this `cause`. */
  withCause(cause: unknown): this {
    return copyWith(this, "cause", cause);
  }

  /** The class, the code and the message, on one line. */
  toString(): string {
    const { name, code, message } = this;
    return name === code ? `${code}: ${message}` : `${name} [${code}]: ${message}`;
  }

  /** The stored form, which `errorFromJSON` reads. It has no stack, cause or context. */
  toJSON(): unknown {
    return encode(this);
  }

  /** @internal */
  get [BRAND](): string {
    return "error";
  }

  /** @internal */
  [INSPECT](...call: InspectArguments): string {
    return describeWith(this, showWithin(...call));
  }
}

/** Non-enumerable, like a native `cause`, so that spreading or cloning an error leaves it behind. */
function hide(error: object, key: string, value: unknown): void {
  if (value === undefined) return;
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

function copyWith<E extends object>(error: E, key: "cause" | "context", value: unknown): E {
  // Several times faster than copying every descriptor, and the HTTP client does it on each failure.
  const copy = { __proto__: Object.getPrototypeOf(error) as object, ...error };
  for (const name of Reflect.ownKeys(error)) {
    if (name === key || Object.hasOwn(copy, name)) continue;
    Object.defineProperty(copy, name, Object.getOwnPropertyDescriptor(error, name) as object);
  }
  hide(copy, key, value);
  return copy;
}

/** Gives an error the stack of the running call, unless it has one or is frozen. */
export function ensureStack(error: DomainError): void {
  if (Object.hasOwn(error, "stack")) return;
  const frames = new Error().stack?.replace(/^Error.*\n/, "") ?? "";
  // The heading is made on reading, because a subclass may set its message after this runs.
  derive(error, "stack", () => `${error.toString()}\n${frames}`, false);
}
