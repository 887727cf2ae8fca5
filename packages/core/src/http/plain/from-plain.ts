import { isObject, isThenable } from "../../base/shapes.js";
import type { ErrorClass, InstanceOf } from "../../errors/define-error.js";
import { err, ok } from "../../outcomes/result-runtime.js";
import type { Result } from "../../outcomes/result.js";
import { fromProblem } from "../reading/from-problem.js";
import type { HttpStatusError } from "../reading/http-status-error.js";

/** The options of `fromPlain`. */
export interface FromPlainOptions<Class extends ErrorClass = ErrorClass> {
  /** Error classes to revive, built-in ones too. Without a `schema`, `data` is not validated. */
  readonly errors?: readonly Class[] | undefined;
}

/** What `toPlain` made, once it has been sent. JSON drops a `value` that is `undefined`. */
type Received =
  { readonly ok: true; readonly value?: unknown } | { readonly ok: false; readonly error: object };

type ReceivedValue<Plain> = Plain extends { readonly ok: true }
  ? "value" extends keyof Plain
    ? Plain["value"]
    : undefined
  : never;

/**
 * Rebuilds the result that `toPlain` sent. The error is an instance of a class in `errors` when its
 * code and data match, and otherwise an `HttpStatusError` whose kind follows the problem's status.
 *
 * @example
 * const cancelled = fromPlain(await cancelOrder(id), { errors: [AlreadyShipped] });
 */
export function fromPlain<Plain extends Received, Class extends ErrorClass = never>(
  plain: Plain,
  options: FromPlainOptions<Class> = {},
): Result<ReceivedValue<Plain>, InstanceOf<Class> | HttpStatusError> {
  const { ok: succeeded, value, error }: Record<string, unknown> = isObject(plain) ? plain : {};
  if (succeeded === true) return ok(value as never);
  if (succeeded !== false || !isObject(error)) {
    const hint = isThenable(plain) ? "a promise: await it" : "something else";
    throw new TypeError(`fromPlain takes { ok, value } or { ok, error }, but was given ${hint}`);
  }
  const retryAfterMs = typeof error.retryAfterMs === "number" ? error.retryAfterMs : undefined;
  return err(fromProblem(error, { errors: options.errors, retryAfterMs }));
}
